package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.formats.internal.smt.AssertionStack;
import org.realqe.formats.internal.smt.Sexp;
import org.realqe.formats.internal.smt.SexpParser;
import org.realqe.logic.internal.Formula;

class SmtShorthandsTest {
    private static Formula read(String script, boolean abbreviates) {
        Source source = Source.of("script", script);
        AssertionStack stack = new AssertionStack(abbreviates);
        SexpParser parser = new SexpParser(source);
        for (Optional<Sexp> next = parser.next(); next.isPresent(); next = parser.next()) {
            stack.lowering().renew();
            stack.execute(source, next.get(), new Warnings(source));
        }
        return stack.functions().firstOrder(stack.conjunction()).formula();
    }

    /** In a link, t is the last link, and x and p are new constants. */
    private static String chain(String sort, String link, int length) {
        boolean real = sort.equals("Real");
        return "(define-const t0 " + sort + (real ? " 0)" : " false)")
                + IntStream.rangeClosed(1, length)
                        .mapToObj(i -> "(declare-const x" + i + " Real)(declare-const p" + i + " Bool)(define-const t"
                                + i + " " + sort + " (let ((t t" + (i - 1) + ") (x x" + i + ") (p p" + i + ")) " + link
                                + "))")
                        .collect(Collectors.joining())
                + (real ? "(assert (> t" + length + " 3))" : "(assert t" + length + ")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Bool ; (or t (< x 1))
            Bool ; (xor t p)
            Bool ; (and (or t p) (< x 1))
            Real ; (ite p (+ t 1) t)
            Real ; (+ t (ite p x 0))
            """)
    void aChainIsReadInLinearSteps(String sort, String link) {
        long[] steps = new long[2];
        for (int i = 0; i < 2; i++) {
            String script = chain(sort, link, 1000 << i);
            Budget budget = Budget.unlimited();
            assertTrue(budget.run(() -> read(script, true)).isQuantifierFree());
            steps[i] = budget.spent();
        }
        assertTrue(steps[1] < 2.6 * steps[0], steps[0] + " and then " + steps[1]);
    }

    @ParameterizedTest
    @CsvSource({"(xor t p), 12", "(or t (< x 1)), 500"})
    void whatKeepsTheLimitsIsWrittenOutAgain(String link, int length) {
        String script = chain("Bool", link, length);
        assertEquals(read(script, false), read(script, true));
    }
}

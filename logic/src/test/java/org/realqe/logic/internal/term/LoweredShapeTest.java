package org.realqe.logic.internal.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.testing.FormulaText;

/** What lowering costs, and what it tells of a term. */
class LoweredShapeTest {
    private final Lowering lowering = new Lowering();

    private Term term(String text) {
        return WrittenTerms.term(FormulaText.parse(text), lowering);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abs(x) < y                      ; x < y and -x < y
            max(a, b) >= c                  ; a >= c or b >= c
            x/y^2 > 1                       ; y != 0 and x > y^2
            x*y/y = 1                       ; y != 0 and x = 1
            sqrt(x) = y                     ; y >= 0 and x = y^2
            sqrt(x) > 2                     ; x > 4
            sqrt((x - y)^2 + 3*y^2) < 1     ; (x - y)^2 + 3*y^2 < 1
            sqrt(4) = x                     ; x = 2
            sqrt(8) = 2*sqrt(2)             ; true
            """)
    void simpleTermsNeedNoVariablesOrCases(String text, String lowered) {
        assertEquals(FormulaText.formula(lowered), WrittenTerms.lowered(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exists x: sqrt(x) + x > a and x*sqrt(x) < b + x",
                "forall x: sqrt(x) + x > a -> x*sqrt(x) < b + x"
            })
    void aSharedRadicalIsOneVariableInTheEnclosingBlock(String text) {
        Quantified block = assertInstanceOf(Quantified.class, WrittenTerms.lowered(text));
        assertEquals(2, block.variables().size(), block.toString());
        assertTrue(block.body().isQuantifierFree());
    }

    @Test
    void aLongSumOfAbsoluteValuesStaysSmall() {
        String sum = IntStream.range(0, 60).mapToObj(i -> "abs(x" + i + ")").collect(Collectors.joining(" + "));
        assertTrue(WrittenTerms.lowered(sum + " < 1").size() < 3000);
    }

    @Test
    void aTermIsAConstantOrAPolynomialOnlyIfItIsOneEverywhere() {
        assertEquals(Optional.of(new BigFraction(-3, 2)), term("6/(-4)").constant());
        assertEquals(
                Optional.of(new BigFraction(-3, 2)),
                Term.of(new BigFraction(3, -2)).constant());
        assertEquals(Optional.empty(), term("x").constant());
        assertEquals(Optional.of(Polynomial.parse("3*x - 2")), lowering.polynomial(term("x/2 - 1/3")));
        for (String text : List.of("x/x", "1/x", "if(x > 0, 1, 2)", "sqrt(2)", "0*sqrt(x)")) {
            assertEquals(Optional.empty(), term(text).constant(), text);
            assertEquals(Optional.empty(), lowering.polynomial(term(text)), text);
        }
    }

    @Test
    void aTermDependsOnTheVariablesOfItsDomainCasesAndRadicands() {
        Term term = term("a/a + if(b > 0, c, 1/d) + sqrt(e^2 + 1)");
        assertEquals("[a, b, c, d, e]", lowering.variables(term).toString());
        assertEquals(
                "[e, f]",
                lowering.variables(lowering.compare(term("sqrt(e^2 + 1)"), Relation.GT, term("f")))
                        .toString());
        assertEquals(FormulaText.formula("x != 0"), term("1/x").domain());
    }

    @Test
    void theSquareDivisorIsTheLargest() {
        for (int number = 1; number < 300; number++) {
            int whole = number;
            int largest = IntStream.rangeClosed(1, number)
                    .filter(root -> whole % (root * root) == 0)
                    .max()
                    .orElseThrow();
            assertEquals(BigInteger.valueOf(largest), Radicals.squareDivisor(BigInteger.valueOf(number)));
        }
        assertEquals(BigInteger.valueOf(2 * 1009), Radicals.squareDivisor(BigInteger.valueOf(12L * 1009 * 1009)));
        assertEquals(BigInteger.TWO, Radicals.squareDivisor(BigInteger.valueOf(4L * 1009 * 1013)));
        BigInteger huge = BigInteger.valueOf(1009).pow(501);
        assertEquals(BigInteger.ZERO, huge.mod(Radicals.squareDivisor(huge).pow(2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            x^10001                                   ; degree
            x^6000 * y^6000                           ; degree
            (1/x)^10001                               ; degree
            10^20100                                  ; digits
            10^15000 * 10^15000                       ; digits
            (a + b + c + d + e + f + g + h)^40        ; terms
            """)
    void whatWouldGrowTooLargeIsRefusedBeforeTheWork(String text, String limit) {
        String message = assertThrows(LimitExceeded.class, () -> Budget.attempt(1_000_000, () -> term(text)))
                .getMessage();
        assertTrue(message.contains(limit), message);
    }

    @Test
    void theRadicalsOfOneConjunctionShareOneBlock() {
        Quantified block = assertInstanceOf(
                Quantified.class,
                WrittenTerms.lowered("exists x: sqrt(x) + sqrt(x + 1) > a and sqrt(x)*sqrt(x + 1) < b"));
        assertEquals(3, block.variables().size(), block.toString());
        assertTrue(block.body().isQuantifierFree());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            sqrt(x) + sqrt(y) > 1 and sqrt(x) < z   ; true
            sqrt(2) + sqrt(3) + sqrt(5) > x         ; true
            sqrt(x) + sqrt(y) + sqrt(z) > 1         ; false
            sqrt(x)*sqrt(x) > y                     ; true
            sqrt(1/x)^2 = y                         ; true
            cbrt(2) > x + 1                         ; true
            x*cbrt(2) > 1                           ; false
            """)
    void aFewRadicalsInAnAtomNeedNoQuantifier(String text, boolean quantifierFree) {
        assertEquals(quantifierFree, WrittenTerms.lowered(text).isQuantifierFree());
    }

    /** Pieces of equal value are merged, and equal radicands share a variable. */
    @Test
    void rationalFunctionsAreEqualOnlyInAllTheirParts() {
        List<String> texts = List.of("x", "y", "x/2", "x/y", "x/y^2");
        for (String left : texts) {
            for (String right : texts) {
                assertEquals(
                        left.equals(right),
                        term(left)
                                .pieces
                                .get(0)
                                .value()
                                .equals(term(right).pieces.get(0).value()));
            }
        }
    }

    @Test
    void sharedPartsCountTowardsTheLimitOnAtomsEachTimeTheyOccur() {
        Formula parity = Stream.of("abcdefghijklmnopqrstuv".split(""))
                .map(name -> FormulaText.formula(name + " > 0"))
                .reduce(Formula::iff)
                .orElseThrow();
        assertThrows(LimitExceeded.class, () -> Lowering.bounded(parity).size());
    }
}

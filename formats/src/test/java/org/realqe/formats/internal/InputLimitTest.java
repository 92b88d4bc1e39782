package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.formats.internal.Syntax.REDLOG;
import static org.realqe.formats.internal.Syntax.SMT2;
import static org.realqe.formats.internal.Syntax.TEXT;

import java.util.Optional;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Truth;

/** Work is measured in steps, not in time. The build runs these tests under a heap of 512 MB. */
class InputLimitTest {
    private static final long AT_ONCE = 50_000_000;

    private static void assertRefusedAtOnce(String cause, Syntax syntax, String text) {
        assertTrue(Budget.attempt(AT_ONCE, () -> Reading.assertRefused(cause, syntax, text))
                .isPresent());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (x+y+z+w)^100000 > 0                    ; degree
            (x+y+z+w)^1000 > 0                      ; terms
            x^10000*x > 0                           ; degree
            1/x^9999/x^9999 = 1                     ; degree
            x^(10^30) > 0                           ; degree
            x > 1e999999999                         ; digits
            x > 1e-99999999999999999999             ; digits
            x > 9^9^9                               ; digits
            (x + 10^20)^9999 > 0                    ; digits
            (x + 30)^9999 > 0                       ; expansion
            x = root(x^5000 - x - 1, 1)             ; degree at most
            """)
    void whatWouldGrowTooLargeIsRefusedAtOnce(String text, String cause) {
        assertRefusedAtOnce(cause, TEXT, text);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OPENMATH")
    void deepNestingIsRefused(Syntax syntax) {
        assertRefusedAtOnce("nested deeper", syntax, "(".repeat(100_000) + "x" + ")".repeat(100_000) + " > 0");
    }

    @Test
    void nestingWithinTheLimitIsRead() {
        assertEquals(Formulas.parse("x > 0"), Formulas.parse("(".repeat(990) + "x" + ")".repeat(990) + " > 0"));
        assertRefusedAtOnce("nested deeper", TEXT, "not ".repeat(100_000) + "x > 0");
        assertRefusedAtOnce("nested deeper", TEXT, "x > 0 -> ".repeat(100_000) + "x > 0");
    }

    private static String letChain(int length, String first, String step, String last) {
        return "(declare-const x Real)(assert (let ((a " + first + ")) " + ("(let ((a " + step + ")) ").repeat(length)
                + last + ")".repeat(length + 2);
    }

    @Test
    void chainsThatDoubleAreRefused() {
        assertRefusedAtOnce("degree", SMT2, letChain(100, "x", "(* a a)", "(> a 0)"));
        assertRefusedAtOnce("digits", SMT2, letChain(100, "3", "(* a a)", "(> a x)"));
        assertRefusedAtOnce("atoms", SMT2, letChain(100, "(> x 0)", "(or (and a (> x 1)) (and a (< x 1)))", "a"));
        assertRefusedAtOnce("nested deeper", SMT2, letChain(5000, "(> x 0)", "(or (and a (> x 1)) (< x 1))", "a"));
        assertRefusedAtOnce("atoms", TEXT, "x > 0 <-> y > 0 <-> ".repeat(50) + "x > 1");
        assertRefusedAtOnce("atoms", REDLOG, "f := x > 0;" + "f := (f and x > 1) or (f and x < 1);".repeat(100));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¤', textBlock = """
            MATHEMATICA § Sum[x^i, {i, 10^9}] > 0                                              § subterms
            MATHEMATICA § And @@ Flatten[Table[x > i j k, {i, 900}, {j, 900}, {k, 900}]]       § subterms
            MATHEMATICA § f[x_] := f[x + 1]; f[y] > 0                                          § nested deeper
            MATHEMATICA § f := f + 1; f > 0                                                    § nested deeper
            MATHEMATICA § f[0] = x; f[n_] := f[n - 1] + f[n - 1]; f[90] > 0                    § subterms
            MATHEMATICA § f[0, y_] := y; f[n_, y_] := f[n - 1, y y]; f[90, x] > 0              § degree
            MATHEMATICA § f[0, y_] := y; f[n_, y_] := f[n - 1, {y, y}]; f[90, x > 0]           § subterms
            MATHEMATICA § (#[#] &)[#[#] &] > 0                                                 § nested deeper
            MATHEMATICA § D[x^2, {x, 10^8}] > 0                                                § subterms
            MATHEMATICA § Det[Table[x + i j, {i, 30}, {j, 30}]] > 0                            § subterms
            REDLOG      § for i := 1:10^20 mkand x > i;                                        § subterms
            REDLOG      § f := x; for i := 1:99 do f := f*f; f > 0;                            § degree
            REDLOG      § l := {x}; for i := 1:99 do l := append(l, l); x > 0;                 § subterms
            REDLOG      § procedure f(x); f(x); f(1) > 0;                                      § nested deeper
            SYNRAC      § And(seq(x > i, i = 1..10^12));                                       § subterms
            SYNRAC      § diff(x, x$100000000) > 0;                                            § subterms
            SYMPY       § v = symbols('x0:999999') + symbols('y0:999999')                      § subterms
            TARSKI      § (def (f F) (f F)) (f [x > 0])                                        § nested deeper
            LATEX       § \\sqrt[1000]{x} > 0                                                   § degree
            TEXT        § x^0.333333 > 0                                                       § degree
            """)
    void loopsAndDefinitionsThatRunAwayAreRefused(Syntax syntax, String text, String cause) {
        assertRefusedAtOnce(cause, syntax, text);
    }

    @Test
    void aLongLetChainThatStaysSmallIsRead() {
        assertEquals(
                Formulas.parse("x + 20000 > 0"), Reading.formula(SMT2, letChain(20_000, "x", "(+ a 1)", "(> a 0)")));
        assertEquals(Formulas.parse("2^200*x > 1"), Reading.formula(SMT2, letChain(200, "x", "(+ a a)", "(> a 1)")));
    }

    @Test
    void nestedCasesGrowLinearly() {
        String cases = letChain(300, "x", "(ite (> a 1) (- a 1) (* 2 a))", "(> a 0)");
        assertTrue(Reading.formula(SMT2, cases).size() < 300 * 500);
    }

    @Test
    void aFileAboveTheSizeLimitIsRefused() {
        InputError error = assertThrows(InputError.class, () -> Source.of("big", new byte[Source.MAX_BYTES + 1]));
        assertTrue(error.reason().contains("16 MiB"));
    }

    private static Formula wide(int atoms) {
        StringJoiner variables = new StringJoiner(", ", "exists ", ": ");
        StringJoiner text = new StringJoiner(" and ");
        int count = atoms / 10;
        for (int i = 0; i < atoms; i++) {
            text.add("x" + i % count + "^2 - 3*x" + (i + 1) % count + " < " + i);
        }
        for (int i = 0; i < count; i += 2) {
            variables.add("x" + i);
        }
        return Formulas.parse(variables + text.toString());
    }

    private static long steps(Syntax syntax, Formula formula) {
        Budget budget = Budget.unlimited();
        assertEquals(
                formula,
                budget.run(() -> Reading.formula(
                        syntax, syntax.writeScript(formula, Truth.TRUE).text())));
        return budget.spent();
    }

    @Test
    void tenThousandAtomsCostTenTimesOneThousand() {
        Formula small = wide(1_000);
        Formula large = wide(10_000);
        for (Syntax syntax : Syntax.values()) {
            boolean open = syntax == Syntax.SYMPY;
            assertTrue(
                    steps(syntax, open ? ((Quantified) large).body() : large)
                            < 12 * steps(syntax, open ? ((Quantified) small).body() : small),
                    syntax.label());
        }
    }

    @ParameterizedTest
    @EnumSource
    void readingAndWritingStopWhenTheBudgetEnds(Syntax syntax) {
        Formula formula = syntax == Syntax.SYMPY ? ((Quantified) wide(1_000)).body() : wide(1_000);
        String text = syntax.write(formula).text();
        assertEquals(Optional.empty(), Budget.attempt(20_000, () -> Reading.formula(syntax, text)));
        assertEquals(Optional.empty(), Budget.attempt(20_000, () -> syntax.write(formula)));
    }
}

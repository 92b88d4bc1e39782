package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class OptimumCommandTest {
    private static String mathematica(String script, String to) {
        return Run.of("solve", "--from", "mathematica", "-e", script, "--to", to)
                .out();
    }

    /** That an SMT-LIB term in a and value means the same as a formula. */
    private static void assertMeans(String expected, String term) {
        String script = "(declare-const a Real)(declare-const value Real)(assert " + term + ")";
        String text = Run.of("convert", "--from", "smt2", "--to", "text", "-e", script)
                .out();
        assertEquals("equivalent\n", Run.of("equiv", expected, text).out(), text);
    }

    private static void assertRefused(String message, String... arguments) {
        Run run = Run.of(arguments);
        assertEquals(2, run.status());
        assertTrue(run.err().contains(message), run.err());
    }

    @Test
    void aTermMayBeginWithAMinusSign() {
        assertEquals(
                "The maximum is a^2/4\n  at x = a/2\n",
                Run.of("maximize", "-x^2 + a*x", "--over", "x").out());
    }

    @Test
    void withoutOverEveryVariableIsChosen() {
        assertEquals(
                "The maximum is 2\n  at x = 2, y = 1\n",
                Run.of("maximize", "-e", "x*y", "--where", "x + 2*y = 4").out());
    }

    @Test
    void theFormulaIsFalseWhereNoExtremumIsAttained() {
        Run run = Run.of("minimize", "x^2 - 2*a*x", "--over", "x", "--where", "x > 0", "--to", "smt2");
        assertMeans("a > 0 and value = -a^2", run.out());
    }

    @Test
    void theValueYieldsItsNameToAVariable() {
        assertEquals(
                "value' = 1", Run.of("minimize", "value^2 + 1", "--json").out().split("\"")[3]);
    }

    @Test
    void anAssumptionRemovesCases() {
        Run run = Run.of("minimize", "(x - a)^2", "--over", "x", "--where", "x >= 0", "--assume", "a < 0");
        assertEquals("The minimum is a^2\n  at x = 0\n", run.out());
    }

    @Test
    void anAssumptionThatNeverHoldsLeavesNoCase() {
        Run run = Run.of("minimize", "(x - a)^2", "--over", "x", "--assume", "a^2 < 0");
        assertEquals("No values of the parameters satisfy the assumption.\n", run.out());
    }

    @Test
    void mistakesAreRefusedWithTheirPlace() {
        assertRefused("TERM:1:3: expected a number here", "minimize", "x > 1");
        assertRefused("--where:1:4:", "minimize", "x", "--where", "x >");
        assertRefused("--over names z", "minimize", "x", "--over", "z");
        assertRefused("--over takes names", "minimize", "x", "--over", "x,");
        assertRefused("give one term", "maximize");
        assertRefused("--bogus", "maximize", "--bogus");
        assertRefused("is a constraint, not an assumption", "minimize", "x", "--assume", "x > 0");
    }

    @Test
    void mathematicasMinimizeIsAnsweredAsTheCommandIs() {
        assertEquals(
                Run.of("maximize", "a*t - t^2", "--over", "t", "--where", "1 <= t <= 3")
                        .out(),
                mathematica("Maximize[{a t - t^2, 1 <= t <= 3}, t]", "text"));
        assertMeans("a > 0 and value = -a^2", mathematica("Minimize[{x^2 - 2 a x, x > 0}, {x}]", "smt2"));
        assertRefused("is not a formula", "solve", "--from", "mathematica", "-e", "Minimize[x^2, x]", "--verify");
    }

    @Test
    void minValueIsTheInfimumAndHasNoPoint() {
        String script = "MinValue[{x^2 - 2 a x, x > 0}, x]";
        assertMeans("(a > 0 and value = -a^2) or (a <= 0 and value = 0)", mathematica(script, "smt2"));
        assertFalse(mathematica(script, "text").contains("at x"));
    }

    @Test
    void findInstanceGivesAPointOrFalse() {
        assertEquals("x = 2 and y = 1\n", mathematica("FindInstance[x + y == 3 && x - y == 1, {x, y}, Reals]", "text"));
        assertEquals("False\n", mathematica("FindInstance[x^2 < 0, x, Reals]", "mathematica"));
        assertRefused("asks for points", "solve", "--from", "mathematica", "-e", "FindInstance[x > 0, x]", "--verify");
    }
}

package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolvedFormCommandTest {
    private static Run answered(String out) {
        return new Run(0, out + "\n", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "text; x > 0 and -sqrt(x) < y < sqrt(x)",
                "mathematica; x > 0 && -Sqrt[x] < y < Sqrt[x]",
                "sympy; And(x > 0, And(-sqrt(x) < y, y < sqrt(x)))",
                "latex; x > 0 \\land -\\sqrt{x} < y < \\sqrt{x}"
            })
    void eachSyntaxWithRadicalsWritesTheForm(String syntax, String expected) {
        assertEquals(answered(expected), Run.of("solve", "-e", "y^2 < x", "--for", "y", "--to", syntax));
    }

    @Test
    void aSyntaxWithoutTheRootsGetsTheUnsolvedAnswerAndANote() {
        Run run = Run.of("solve", "-e", "y^3 < x", "--for", "y", "--to", "sympy");
        assertEquals("x > y**3\n", run.out());
        assertTrue(run.err().contains("unsolved"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"z", "t", "y,y", "y,", ""})
    void onlyDistinctFreeVariablesCanBeSolvedFor(String names) {
        Run run = Run.of("solve", "-e", "exists t: y = x*t^2", "--for", names);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("--for"), run.err());
    }

    @Test
    void reduceIsSolvedInItsOwnSyntaxAlone() {
        String script = "Reduce[u*v > 1 && u > 0, {u, v}, Reals]";
        assertEquals(answered("u > 0 && v > 1/u"), Run.of("solve", "-e", script, "--to", "mathematica"));
        assertEquals(answered("u > 0 and u*v > 1"), Run.of("solve", "-e", script));
    }

    @Test
    void redlogsAnswersAreParametricWitnesses() {
        assertEquals(
                answered("k != 1\nk != 1 and w = 2 / (k - 1)"),
                Run.of("solve", "--from", "redlog", "-e", "rlqea ex(w, k*w = w + 2);"));
        assertEquals(
                answered("k > 0\nfails at k <= 0 and w = 0"),
                Run.of("solve", "--from", "redlog", "-e", "rlqea all(w, w^2 + k > 0);"));
    }

    @Test
    void aRenamedVariableHasOneNameOnAllLines() {
        Run run = Run.of("solve", "-e", "exists E1: E*E1 = 1", "--parametric-witness", "--to", "mathematica");
        assertEquals("E2 != 0\nE2 != 0 && E1 == 1/E2\n", run.out());
    }

    @Test
    void aGenericAnswerIsSolvedWhereItsAssumptionHolds() {
        assertEquals(
                answered("true\nassuming a != 0\nx = b/a"),
                Run.of("solve", "-e", "exists x: a*x = b", "--generic", "--parametric-witness"));
    }
}

package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Commands take their variables from the text, not from the formula that it is normalised to. */
class StatedVariablesTest {
    private static final String X_SQUARED_IS_ONE = "(= (* x x) 1)";

    @Test
    void nestedLeadingQuantifiersAllNameUnknowns() {
        counts("4 solutions", "text", "exists x: exists y: x^2 = 1 and y^2 = 1");
        counts("4 solutions", "synrac", "F := Ex([y], And(x^2 = 1, y^2 = 1)): qe(Ex([x], F));");
        counts("4 solutions", "redlog", "rlqe ex(x, ex(y, x^2 = 1 and y^2 = 1));");
        counts("4 solutions", "tarski", "[ex x [ex y [x^2 = 1 /\\ y^2 = 1]]]");
        counts("4 solutions", "qepcad", "(E x)(E y)[x^2 = 1 /\\ y^2 = 1].");
        counts("4 solutions", "mathematica", "Exists[x, Element[x, Reals], Exists[y, x^2 == 1 && y^2 == 1]]");
        counts("4 solutions", "smt2", "(exists ((x Real)) (let ((u x)) (exists ((y Real)) (= (* u u) (* y y) 1))))");
    }

    @Test
    void aQuantifierThatOnlyNormalisationBringsToTheFrontIsNotCounted() {
        counts("2 solutions", "text", "exists x: true and exists y: x^2 = 1 and y^2 = 1");
        counts("2 solutions", "synrac", "Ex([x], Not(All([y], Or(x^2 <> 1, y^2 <> 1))))");
        counts("2 solutions", "qepcad", "(E x)(A z)(E y)[x^2 = 1 /\\ y^2 = 1].");
    }

    @Test
    void aVariableThatCancelsOrIsOnlyDeclaredIsAnUnknown() {
        String many = "infinitely many solutions";
        counts(many, "text", "(x-y)^2 - y^2 + 2*x*y = 4");
        counts(many, "smt2", "(declare-const x Real)(declare-const y Real)(assert " + X_SQUARED_IS_ONE + ")");
        counts(many, "smt2", "(= (* x x) (+ 1 (- y y)))");
        counts(many, "qepcad", "[] (x, y) 2 [x^2 = 1].");
        counts(many, "mathematica", "Reduce[x^2 == 1, {x, y}, Reals]");
        counts(
                many,
                "text",
                "<OMOBJ><OMBIND><OMS cd='quant1' name='exists'/><OMBVAR><OMV name='x'/><OMV name='y'/></OMBVAR>"
                        + "<OMA><OMS cd='relation1' name='eq'/><OMV name='x'/><OMI>1</OMI></OMA></OMBIND></OMOBJ>");
        assertEquals(List.of("everywhere: dimension 1", "  x^2 - 1"), lines("cgs", "-e", "Ex([x,y], x^2 = 1)"));
    }

    @Test
    void aQuantifierHidesADeclaredConstant() {
        String script = "(declare-const x Real)(assert (exists ((x Real)) " + X_SQUARED_IS_ONE + "))";
        counts("2 solutions", "smt2", script);
        assertEquals(List.of("true", "x = -1"), lines("solve", "--witness", "-e", script));
    }

    @Test
    void variablesOfOneNameAreKeptApart() {
        counts("infinitely many solutions", "text", "exists x: exists x: x^2 = 1");
        assertEquals(
                List.of("everywhere: dimension 0", "  x'^2 - x"),
                lines("cgs", "-e", "(declare-const x Real)(assert (let ((c x)) (exists ((x Real)) (= (* x x) c))))"));
    }

    @Test
    void theVariablesOfRadicalsAreNoUnknowns() {
        counts("1 solution", "text", "x = sqrt(2) + root(t^3 - 2, 1)");
        counts("1 solution", "mathematica", "x == Root[#^3 - 2 &, 1]");
        assertEquals(
                List.of("0 solutions where a < 0", "1 solution where a = 0", "2 solutions where a > 0"),
                lines("count", "-e", "exists x: x^2 = sqrt(a) and x < sqrt(a) + 5"));
    }

    @Test
    void aBooleanUnknownHasTwoValues() {
        counts(
                "3 solutions",
                "smt2",
                "(declare-const p Bool)(declare-const x Real)(assert (or p (> x 0)))(assert " + X_SQUARED_IS_ONE + ")");
    }

    @Test
    void aQuotientKeepsTheComplexSolutionsOfItsEquation() {
        assertEquals(
                List.of("where a != 0: dimension 0", "  x^2 + 1"),
                lines("cgs", "-e", "(exists ((x Real)) (and (distinct a 0) (= (/ (+ (* x x) 1) a) 0)))"));
    }

    @Test
    void aParameterThatCancelsIsListed() {
        assertTrue(lines("count", "--json", "-e", "exists x: x + a = a").get(0).contains("\"parameters\":[\"a\"]"));
    }

    @Test
    void pointsAndPicturesHaveTheVariablesThatCancel() {
        assertEquals(List.of("x = 0 and y = 1"), lines("sample", "-e", "x - x + y = 1"));
        assertEquals(
                List.of("true", "a = 3 and x = 1 and y = 0"),
                lines("solve", "--at", "a=3", "-e", "exists x, y: x + a = 1 + a and y = y"));
        assertEquals(List.of("true", "x = 5"), lines("solve", "--at", "x=5", "-e", "x = x and exists x: x = 1"));
        assertEquals(lines("plot", "--axes", "x,y", "-e", "x > 0"), lines("plot", "-e", "x + y > y"));
    }

    @Test
    void onlyAVariableThatIsNotWrittenIsSaidNeverToOccur() {
        for (String input : List.of(
                "exists x: a + x > x",
                "exists x: a > 0 or x/0 = 1",
                "(E x)[a + x > x].",
                "(exists ((x Real)) (> (+ a x) x))",
                "(exists ((x Real)) (or (> a 0) (and false (= (/ x 0) 1))))",
                "(exists ((x Real)) (> a (* 0 x)))")) {
            assertFalse(Run.of("solve", "-e", input).err().contains("never occurs"), input);
        }
        for (String input : List.of(
                "exists x: a > 0 and exists x: x > 0",
                "(E x)[a > 0].",
                "f := a > 0: Ex([x], And(f, f));",
                "(exists ((x Real)) (let ((x 1)) (> a x)))")) {
            assertTrue(Run.of("solve", "-e", input).err().contains("'x' is quantified but never occurs"), input);
        }
    }

    private static void counts(String expected, String syntax, String input) {
        assertEquals(List.of(expected), lines("count", "--from", syntax, "-e", input), input);
    }

    private static List<String> lines(String... arguments) {
        Run run = Run.of(arguments);
        assertEquals(0, run.status(), run.err());
        return run.out().lines().toList();
    }
}

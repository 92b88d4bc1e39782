package org.realqe.geometry.internal.conic;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

class ConicWordsTest {
    private static final Engine ENGINE = new Engine(Settings.DEFAULT);

    private static Inquiry inquiry(String text) {
        return new Inquiry(Script.read(Source.of("q.geo", text)), Settings.DEFAULT);
    }

    private static void answers(String question, String expected) {
        Budget.unlimited().run(() -> {
            Formula actual = inquiry(question).formula();
            Formula same = Formula.iff(Formulas.parse(expected), actual);
            assertTrue(ENGINE.decide(Formula.forall(same.freeVariables(), same)), question + " gave " + actual);
            return actual;
        });
    }

    @Test
    void aLineHasNoFocusBecauseItIsNoConic() {
        String text = Budget.unlimited()
                .run(() -> AnswerText.plain(inquiry("find focus(curve(y = x))").answer()));
        assertTrue(text.contains("It cannot be that curve(y = x) is a conic"), text);
    }

    @Test
    void aKindIsAConditionOnTheParameters() {
        answers("let G = ellipse(x^2/(7 - k) + y^2/(k - 1) = 1); find k", "1 < k < 7 and k != 4");
        answers("let G = hyperbola(x^2/(7 - k) + y^2/(k - 1) = 1); find k", "k < 1 or k > 7");
        answers("let G = parabola(k*x^2 + y^2 = 2*x); find k", "k = 0");
        answers("let G = hyperbola(x^2 - y^2 = k); find k", "k != 0");
        answers("let G = ellipse(x^2 + 2*y^2 = k); find k", "k > 0");
    }

    @Test
    void theFociTurnWithTheParameter() {
        answers(
                "find focus(curve(x^2/4 + y^2/m = 1)) in terms of m",
                "m != 0 and m != 4 and x*y = 0 and x^2 - y^2 = 4 - m");
        answers("let F = right_focus(ellipse(x^2/4 + y^2/m = 1)); find m", "0 < m < 4");
        answers("given eccentricity(ellipse(x^2/4 + y^2/m = 1)) = 1/2; find m", "m = 3 or m = 16/3");
    }

    @Test
    void aCurveThatMayBeAParabolaHasAFocusEitherWay() {
        answers("given focus(curve(k*x^2 + y^2 = 2*x)) = (1/2, 0); find k", "k = 0");
        answers(
                "let e = eccentricity(curve(k*x^2 + y^2 = 2*x)); given k <= 1; find e in terms of k",
                "e >= 0 and e^2 = 1 - k");
    }

    @Test
    void turnedAndShiftedConicsHaveTheirParts() {
        answers("find focus(curve(x*y = 2))", "x = y and x^2 = 4");
        answers("find asymptote(curve(x*y - x = 2))", "x = 0 or y = 1");
        answers("find left_vertex(curve(x*y = -1))", "x = -1 and y = 1");
        answers("find directrix(parabola((x - y)^2 = 8*(x + y)))", "x + y = -2");
        answers("find vertex(parabola(y = 2*x^2 - 4*x + 5))", "x = 1 and y = 3");
        answers("find vertex(ellipse((x - 1)^2/4 + y^2/9 = 1))", "(x = 1 and y^2 = 9) or ((x - 1)^2 = 4 and y = 0)");
        answers("find upper_directrix(hyperbola(y^2/9 - x^2/16 = 1))", "y = 9/5");
    }

    @Test
    void aPartThatTheConicLacksDoesNotExist() {
        for (String part : List.of(
                "left_focus(ellipse(x^2 + y^2/4 = 1))",
                "upper_vertex(hyperbola(x^2 - y^2 = 1))",
                "asymptote(curve(y = x^2))",
                "centre(curve(y = x^2))",
                "focus(curve(x^2 + y^2 = 1))",
                "focus(curve(x^2 = y^2))",
                "vertex(curve(x^2 + 2*y^2 = -1))")) {
            answers("find " + part, "false");
        }
    }

    @Test
    void aConicInStandardPositionMayLieEitherWay() {
        answers("let G = standard_parabola((0, 0)); given on((2, -4), G); find G", "y^2 = 8*x or x^2 = -y");
        answers(
                "let G = standard_ellipse((0, 0)); given major_axis(G) = 6 and minor_axis(G) = 2; find G",
                "x^2 + 9*y^2 = 9 or 9*x^2 + y^2 = 9");
        answers(
                "let G = standard_hyperbola((0, 0)); given asymptote(G) = line(y = 2*x); find eccentricity(G)",
                "value > 0 and (value^2 = 5 or value^2 = 5/4)");
    }

    @Test
    void aFocalDistanceNeedsNoRootAndKnowsItsBranch() {
        String figure = "let G = hyperbola(x^2/9 - y^2/7 = 1), P = point_on(%s), d = dist(P, (4, 0)); range of d";
        answers(figure.formatted("G"), "d >= 1");
        answers(figure.formatted("left_branch(G)"), "d >= 7");
        Formula formula = Budget.unlimited()
                .run(() ->
                        inquiry(figure.formatted("G")).translations().getFirst().formula());
        assertFalse(formula.atoms().stream().anyMatch(atom -> atom.polynomial().contains(Variable.of("r"))));
    }

    @Test
    void theFocalTheoremIsNotUsedOfAPointThatMayBeOffTheConic() {
        answers(
                "let G = parabola(y^2 = 4*x), P = (t, 2); given on(P, G) or t = 0; find dist(P, focus(G))",
                "value = 2 or (value > 0 and value^2 = 5)");
    }

    @Test
    void aChordHasTwoEnds() {
        answers("let s = chord(line(y = k*x + 1), curve(y^2 = 4*x)); find k", "k < 1 and k != 0");
        answers("let s = chord(line(y = k*x + 1), right_branch(curve(x^2 - y^2 = 1))); find k", "k < -1 and k^2 < 2");
        answers("let G = parabola(y^2 = 6*x); range of length(chord(line_through(focus(G)), G))", "value >= 6");
        answers("find contact(line(y = x + m), curve(x^2 + 3*y^2 = 3))", "x = -3*y and y^2 = 1/4");
    }

    @Test
    void anInclinationIsBelowAStraightAngle() {
        answers("given inclination(line(y = k*x)) < 45°; find k", "0 <= k < 1");
        answers("let l = line_through((1, 1)); given inclination(l) = 90°; find l", "x = 1");
        answers("given in_quadrant((t, 1 - t), 4); find t", "t > 1");
    }

    @Test
    void aCurveHasAMirrorImage() {
        answers("find focus(reflect(curve(y = x^2), line(y = x - 1)))", "x = 5/4 and y = -1");
    }

    @Test
    void aCubicIsRefusedWhereItIsWritten() {
        InputError error = assertThrows(InputError.class, () -> answers("find focus(curve(y = x^3))", "false"));
        assertTrue(error.getMessage().startsWith("q.geo:1:6: the equation of a conic must be of degree 2"));
    }
}

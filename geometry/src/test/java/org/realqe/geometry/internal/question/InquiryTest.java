package org.realqe.geometry.internal.question;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.language.Placement;
import org.realqe.geometry.internal.language.Script;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

class InquiryTest {
    private static final Engine ENGINE = new Engine(Settings.DEFAULT);

    private static Inquiry inquiry(String text) {
        return new Inquiry(Script.read(Source.of("q.geo", text)), Settings.DEFAULT);
    }

    private static String text(String question) {
        return Budget.unlimited().run(() -> AnswerText.plain(inquiry(question).answer()));
    }

    private static void assertSame(String expected, Formula actual, String message) {
        Formula same = Formula.iff(Formulas.parse(expected), actual);
        assertTrue(ENGINE.decide(Formula.forall(same.freeVariables(), same)), message + " gave " + actual);
    }

    /** Every translation, and the one that places nothing, has this answer. */
    private static void always(String question, String expected) {
        Budget.unlimited().run(() -> {
            List<Translation> all = new ArrayList<>(inquiry(question).translations());
            all.add(Translation.of(Script.read(Source.of("q.geo", question)), Placement.GENERAL));
            all.forEach(t -> assertSame(expected, ENGINE.eliminate(t.formula()), question + " by " + t.placement()));
            return all;
        });
    }

    @Test
    void placingAFigureKeepsItsDegenerateCases() {
        always("points A, B, C; given dist(A, B) = 2 and dist(A, C) = 1; range of dist(B, C)", "1 <= value <= 3");
        always("points A, B; range of dist(A, B)", "value >= 0");
        always("points A, B, P; given on(P, segment(A, B)); range of dist(A, B)", "value >= 0");
        always("points A, B, P; given on(P, line(A, B)); range of dist(A, B)", "value > 0");
        always("points A, B, C; given not triangle(A, B, C) or dist(A, B) > 1; range of area(A, B, C)", "value >= 0");
    }

    @Test
    void anUnknownAngleHasNoHiddenRange() {
        String turned = "given t = angle((1,0), (0,0), (cos(t),sin(t))) - 2*pi; ";
        always("given sin(t) > 0; " + turned + "range of cos(t)", "-1 < value < 1");
        always(turned + "given sin(t) > 0; range of cos(t)", "-1 < value < 1");
        always("given 0 <= t <= 2*pi; given s = 3*t; given sin(s) = 0; find sin(t)", "value = 0 or 4*value^2 = 3");
        always("given s = 3*t; minimum of sin(t)", "-1 <= value <= 1");
        always("given 10*pi < t < 21*pi/2; range of sin(t) - cos(t)", "-1 < value < 1");
        always(
                "let r = region(exists t: 4*pi <= t <= 5*pi and x = cos(t) and y = sin(t)); find intersections(r, line(x = 0))",
                "value = 1");
    }

    @Test
    void aRelationBetweenAnglesThatCannotBeAnsweredExactlyIsRefused() {
        for (String question : List.of(
                "given pi < a < b < c < d < e < f < g < h < i < j; find cos(j)",
                "find intersections(region(t > pi and y = x), line(x = 0))")) {
            InputError refusal = assertThrows(InputError.class, () -> inquiry(question), question);
            assertTrue(refusal.getMessage().contains("unknown angle"), refusal.getMessage());
        }
    }

    @Test
    void boundVariablesAreFresh() {
        always(
                "let k = circle((0,0),1); let r = region(intersections(segment((x,y),(x+5,y)),k) = 1);"
                        + " let n = intersections(r, line(x = -2)); find n",
                "n = 2");
        always("find intersections(line(y = 0), region(1/x = 1 + dist((0, 0), line(x = 0))))", "value = 1");
        always("given t > 7 and (exists t: cos(t) = 1); range of t", "t > 7");
    }

    @Test
    void aSegmentWhoseEndsCoincideIsAPoint() {
        String segment = "let P = intersection(segment((1,0),(a,0)), ";
        always(segment + "circle((0,0),1)); condition on a", "true");
        always(segment + "line(x = 1)); condition on a", "true");
        always(segment + "segment((0,0),(3,0))); condition on a", "a = 1");
    }

    @Test
    void aCurveHasATangentWhereItIsSmoothWhateverItsEquation() {
        String slope = "let m = slope(tangent(curve(%s), (0,0))); find m";
        always(slope.formatted("y^3 = x^3"), "m = 1");
        always(slope.formatted("(y - x^2 - 2*x)^2 = 0"), "m = 2");
        always(slope.formatted("y^3 = x^4"), "m = 0");
        always("let m = slope(normal(curve(y^5 = x^3), (0,0))); find m", "m = 0");
        always(slope.formatted("(y - x)*(y - a*x) = 0") + " in terms of a", "m = 1 and a = 1");
        always(slope.formatted("(y - x^2)*(y - a*x^2) = 0") + " in terms of a", "m = 0 and a = 1");
        always("let m = slope(normal(curve(y^2 = a*x), (0,0))); condition on a", "a != 0");
        always("let m = slope(tangent(curve(x^2 = a*y), (0,0))); condition on a", "a != 0");
        for (String singular : List.of("y^3 = x^2", "y^3 = x^2*y", "y^2 = x^4", "x^4 + y^4 = 0", "y^4 = x^5")) {
            always(slope.formatted(singular), "false");
        }
    }

    @Test
    void aFigureIsMovedOnlyAsFarAsItsQuestionCannotTell() {
        always("points A, B, C; given triangle(A, B, C); range of signed_area(A, B, C)", "value != 0");
        always("points A, B; given dist(A, B) = 1; range of B.y - A.y", "-1 <= value <= 1");
        always("points A, B; given dist(A, B) = 1; range of dot(A, B)", "value >= -1/4");
        always("points A; given on(A, line(A.x*x + A.y*y = 1)); locus of A", "x^2 + y^2 = 1");
        always("points A, B; range of slope(line(A, B))", "true");
        always("points A, B; given A != B; locus of midpoint(A, B)", "true");
        always("points A, B; given dist(A, B) = 1; locus of B - A", "x^2 + y^2 = 1");
    }

    @Test
    void everyDescriptionOfATriangleHasTheSameFigures() {
        String question = "points A, B, C; given triangle(A, B, C) and dist(A, B) = 2; let r = inradius(A, B, C);"
                + " given cos(angle(A, C, B)) = 0; range of r";
        Script script = Script.read(Source.of("q.geo", question));
        for (Placement.Shape shape : Placement.Shape.values()) {
            Formula formula = Translation.of(script, new Placement(List.of("B", "C", "A"), shape, true))
                    .formula();
            assertSame("0 < r <= sqrt(2) - 1", Budget.unlimited().run(() -> ENGINE.eliminate(formula)), shape.name());
        }
    }

    @Test
    void theNamesXAndYOfTheFigureAreNotThoseOfItsLocus() {
        always("given x^2 = y and x > 0; locus of (y, x)", "y^2 = x and y > 0");
    }

    @Test
    void anUnknownAngleHasAFullTurnBeyondItsBounds() {
        always("given t < -2*pi; range of sin(t)", "-1 <= value <= 1");
        always("given t > 2*pi; range of sin(t)", "-1 <= value <= 1");
        always("given -2*pi <= t < -pi; range of sin(t)", "0 <= value <= 1");
    }

    @Test
    void anObjectIsFoundAsTheSetOfItsPoints() {
        assertEquals(
                "y = -2*x + 10\nThe locus is a straight line.", text("find perpendicular_bisector((1, 3), (5, 5))"));
        always("given 1 < r <= 2; locus of circle((0, 0), r)", "1 < x^2 + y^2 <= 4");
    }

    @Test
    void anExtremumIsAttainedApproachedOrAbsentByCases() {
        String answer = text("given 0 < t < 1; let S = a/t - t; maximum of S in terms of a");
        assertTrue(answer.startsWith("The maximum is S = -2*sqrt(-a)  for -1 < a < 0\nIt is attained"), answer);
        assertTrue(answer.contains("the supremum S = a - 1 is not attained  for a <= -1"), answer);
        assertTrue(answer.endsWith("S is unbounded above  for a > 0"), answer);
    }

    @Test
    void closedFormsReadBackAsTheSameSet() {
        for (String given : List.of(
                "a*S^2 + S = 1",
                "S^2 < a^2*(a + 1)",
                "S^4 - 2*a*S^2 + 1 = 0",
                "S^4 - 2*a*S^2 + 2 <= 0",
                "a*S > 1 - a^2")) {
            Formula read = Formula.or(text("given " + given + "; find S in terms of a")
                    .lines()
                    .map(line -> Formulas.parse("(" + line.replace("  for ", ") and (") + ")"))
                    .toList());
            assertSame(given, read, given);
        }
    }

    @Test
    void aQuantityWithoutAClosedFormIsLeftAsAFormula() {
        assertSame("t^5 - t = a", Formulas.parse(text("given t^5 - t = a; find t in terms of a")), "a quintic");
    }

    @Test
    void anAngleIsGivenAsAMultipleOfPiOnlyWhereItIsOne() {
        assertEquals(
                "pi/6 < t < 5*pi/6\nIn degrees: 30° < t < 150°", text("given 0 <= t <= pi, sin(t) > 1/2; range of t"));
        String nearly = text("given 0 <= t <= pi and cos(t) = 1/2 + 1/10^15; find t");
        assertTrue(nearly.startsWith("t = arccos("), nearly);
        String view = text("given t > 0; let v = angle((0, 1), (t, 0), (0, 3)); maximum of v");
        assertTrue(view.startsWith("The maximum is v = pi/6"), view);
    }

    @Test
    void theLeastSumOfDistancesMayLieAtAKinkOrAnEnd() {
        Map<String, String> least = new LinkedHashMap<>();
        least.put(
                "let P = point_on(segment((2, 0), (3, 0))); minimum of dist(P, (0, 1)) + dist(P, (1, 1))",
                "sqrt(5) + sqrt(2)");
        least.put("points P; minimum of 3*dist(P, (0, 0)) + dist(P, (3, 4))", "5");
        least.put("let P = (t, 0); minimum of dist(P, (0, 1)) + dist(P, (0, -1)) + 3*dist(P, (1, 0))", "2*sqrt(2)");
        least.put("let P = (t, 0); minimum of dist(P, (0, 1)) + dist(P, (2, 1))", "2*sqrt(2)");
        least.forEach((question, value) -> assertSame(
                "value = " + value,
                Budget.unlimited().run(() -> inquiry(question).formula()),
                question));
        String difference = text("let P = (t, 0); let S = dist(P, (0, 1)) - dist(P, (2, 1)); minimum of S");
        assertTrue(difference.contains("the infimum S = -2 is not attained"), difference);
    }

    @Test
    void overlappingObjectsHaveNoNumberOfIntersections() {
        always("let n = intersections(line(y = a*x), line(y = x)); find n in terms of a", "n = 1 and a != 1");
        always(
                "let n = intersections(curve(y = abs(x)), line(y = a)); find n in terms of a",
                "(a < 0 and n = 0) or (a = 0 and n = 1) or (a > 0 and n = 2)");
    }

    @Test
    void theExplainedFormulaIsInputForTheEngine() {
        Inquiry inquiry = inquiry("points A, B, C; given equilateral(A, B, C); range of area(A, B, C)/dist(A, B)^2");
        for (String line : inquiry.explanation()) {
            if (!line.startsWith("#")) {
                assertSame("value = sqrt(3)/4", Formulas.parse(line), line);
            }
        }
        assertTrue(inquiry.explanation().stream().anyMatch(line -> line.endsWith(" = (0, 0)")));
    }
}

package org.realqe.benchmarks.internal.conics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.realqe.Options;
import org.realqe.benchmarks.internal.conics.ConicTrial.Mark;
import org.realqe.benchmarks.internal.conics.ConicTrial.Marked;

class ConicTrialTest {
    private static final String ELLIPSE = "E: Ellipse;Expression(E) = (x^2/169 + y^2/25 = 1);";
    private static final String HYPERBOLA = "H: Hyperbola;Expression(H) = (x^2/144 - y^2/25 = 1);";
    private static final String PARABOLA = "K: Parabola;Expression(K) = (y^2 = 28*x);";

    private static void marks(Mark expected, String facts, String query, String label) {
        Marked marked = ConicTrial.run(facts, query, label, Options.DEFAULT);
        assertEquals(expected, marked.mark(), marked::toString);
    }

    private static void agrees(String facts, String query, String label) {
        marks(Mark.AGREES, facts, query, label);
    }

    @Test
    void labelsAreComparedByValue() {
        agrees(ELLIPSE, "Eccentricity(E)", "sqrt(144/169)");
        agrees(ELLIPSE, "Coordinate(Focus(E));Length(MinorAxis(E))", "(pm*12, 0)\n10");
        agrees(HYPERBOLA, "Expression(Asymptote(H))", "5*x + pm*12*y = 0");
        agrees("E: Ellipse;k: Real;Expression(E) = (x^2/k + y^2/11 = 1)", "Range(k)", "(0, 11) + (11, +oo)");
        agrees("E: Ellipse;k: Real;Expression(E) = (x^2/k + y^2/11 = 1)", "Range(k)", "(0, oo)&Negation(k = 11)");
        agrees("l: Line;Expression(l) = (x + y = 7)", "Inclination(l)", "ApplyUnit(135, degree)");
    }

    @Test
    void aLabelWithAValueMoreOrLessDiffers() {
        marks(Mark.DIFFERS, ELLIPSE, "Coordinate(Focus(E))", "(12, 0)");
        marks(Mark.DIFFERS, ELLIPSE, "Coordinate(LeftFocus(E))", "(pm*12, 0)");
        marks(Mark.DIFFERS, ELLIPSE + "PointOnCurve(P, E)", "Range(XCoordinate(P))", "[-13, 13)");
        marks(Mark.DIFFERS, "m: Number;K: Parabola;Expression(K) = (x^2 = 7*m*y)", "Coordinate(Focus(K))", "(0, m)");
    }

    @Test
    void aLocusThatDiffersInAFewPointsIsCountedApart() {
        String facts = "Coordinate(A) = (-7, 0);Coordinate(B) = (7, 0);"
                + "IsPerpendicular(LineSegmentOf(P, A), LineSegmentOf(P, B))";
        agrees(facts, "LocusEquation(P)", "(x^2 + y^2 = 49)&Negation(y = 0)");
        marks(Mark.AGREES_BUT_FOR_POINTS, facts, "LocusEquation(P)", "x^2 + y^2 = 49");
        marks(Mark.DIFFERS, facts, "LocusEquation(P)", "(x^2 + y^2 = 49)&(y > 0)");
    }

    @Test
    void theScriptDoesNotDependOnTheLabel() {
        String facts = "m: Number;K: Parabola;Expression(K) = (x^2 = 8*m*y)";
        assertEquals(
                ConicTrial.run(facts, "Coordinate(Focus(K))", "(0, 2*m)", Options.DEFAULT)
                        .scripts(),
                ConicTrial.run(facts, "Coordinate(Focus(K))", "", Options.DEFAULT)
                        .scripts());
        agrees(facts, "Coordinate(Focus(K))", "(0, 2*m)");
    }

    @Test
    void aSetNamesDifferentValues() {
        agrees(ELLIPSE + "Focus(E) = {F1, F2};PointOnCurve(P, E) = True;Distance(P, F1) = 9", "Distance(P, F2)", "17");
        agrees(PARABOLA + "l: Line;Expression(l) = (x = 7);Intersection(l, K) = {A, B}", "LineSegmentOf(A, B)", "28");
        agrees(
                HYPERBOLA + "l: Line;Expression(l) = (x = 24);Intersection(l, Asymptote(H)) = {A, B}",
                "Abs(LineSegmentOf(A, B))",
                "20");
        agrees(
                PARABOLA + "Coordinate(P) = (-7, 3);l1: Line;l2: Line;TangentOfPoint(P, K) = {l1, l2}",
                "Slope(l1)*Slope(l2)",
                "-1");
    }

    @Test
    void aConicWithoutAnEquationIsInStandardPositionIfItCanBe() {
        agrees("K: Parabola;Expression(Directrix(K)) = (y = 7)", "Expression(K)", "x^2 = -28*y");
        agrees(
                "K: Parabola;Expression(Directrix(K)) = (y = 7);Coordinate(Focus(K)) = (1, 9)",
                "Expression(K)",
                "(x - 1)^2 = 4*(y - 8)");
    }

    @Test
    void extremesMayStandInFactsAndInQueries() {
        agrees(ELLIPSE + "PointOnCurve(P, E);WhenMax(Distance(P, LeftFocus(E)))", "Coordinate(P)", "(13, 0)");
        agrees(
                "E: Ellipse;Expression(E) = (x^2/121 + y^2/n = 1);PointOnCurve(P, E);"
                        + "Max(Distance(P, LeftFocus(E))) = 18",
                "n",
                "72");
        agrees(ELLIPSE + "PointOnCurve(P, E)", "Max(YCoordinate(P)) - Min(XCoordinate(P))", "18");
    }

    @Test
    void aLocusThatHasANameIsACurve() {
        String facts = "T: Curve;Coordinate(A) = (0, -7);Coordinate(B) = (0, 7);"
                + "Perimeter(TriangleOf(A, B, P)) = 64;Locus(P) = T";
        agrees(facts, "Eccentricity(T);Coordinate(LowerFocus(T))", "7/25;(0, -7)");
    }

    @Test
    void circlesAreDrawnFromWhatIsSaidOfThem() {
        String triangle = "Coordinate(A) = (0, 0);Coordinate(B) = (14, 0);Coordinate(C) = (0, 48);W: Circle;";
        agrees(triangle + "IsCircumCircle(W, TriangleOf(A, B, C))", "Area(W);Diameter(W)", "625*pi;50");
        agrees(triangle + "IsInscribedCircle(W, TriangleOf(A, B, C))", "Coordinate(Center(W))", "(6, 6)");
        agrees(triangle + "IsDiameter(LineSegmentOf(A, B), W)", "Expression(W)", "x^2 - 14*x + y^2 = 0");
        agrees(triangle + "Eq(P, Circumcenter(TriangleOf(A, B, C)))", "Coordinate(P)", "(7, 24)");
        agrees(triangle + "And(Center(W) = B, IsTangent(yAxis, W))", "Radius(W)", "14");
    }

    @Test
    void whatHasNoWordIsRefused() {
        marks(Mark.NOT_TRANSLATED, "K: Curve;Expression(K) = (y = ln(x))", "Expression(K)", "y = 0");
        marks(Mark.NOT_TRANSLATED, "Distance(A, B", "Distance(A, B)", "1");
        marks(Mark.NOT_COMPARED, ELLIPSE, "Expression(E)", "an ellipse");
    }
}

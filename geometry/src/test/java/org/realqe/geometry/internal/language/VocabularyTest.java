package org.realqe.geometry.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.figure.Condition;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.vocabulary.Vocabulary;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** Every word, on figures whose values are known. */
class VocabularyTest {
    /** A 3-4-5 triangle with its right angle at A, a circle about A, and a parabola. */
    private static final String FIGURE = """
            let A = (0, 0), B = (4, 0), C = (0, 3), D = (4, 3)
            let k = circle(A, 5), p = curve(y = x^2)
            """;

    private static Figure figure(String text) {
        return Interpreter.run(Script.read(Source.of("test.geo", text)), Placement.GENERAL);
    }

    private static boolean isSatisfiable(Formula formula) {
        return Cad.eliminate(Formula.exists(formula.freeVariables(), formula), Truth.TRUE, 0) == Truth.TRUE;
    }

    private static void facts(String facts) {
        facts.lines()
                .forEach(fact -> Budget.unlimited().run(() -> {
                    Figure figure = figure(FIGURE + "prove " + fact);
                    assertTrue(isSatisfiable(figure.hypotheses()), "the figure exists: " + fact);
                    assertFalse(
                            isSatisfiable(Formula.and(
                                    figure.hypotheses(), figure.claim().negate())),
                            fact);
                    return figure;
                }));
    }

    @Test
    void pointsAreWhereTheyShouldBe() {
        facts("""
                midpoint(B, C) = (2, 3/2) and centroid(A, B, C) = (4/3, 1) and midpoint(segment(A, B)).x = 2
                divide(A, B, 1, 3) = (1, 0) and divide(A, B, 2, -1) = (8, 0) and (A + 3*B)/4 = (3, 0)
                circumcentre(B, C, A) = (2, 3/2) and orthocentre(B, C, A) = A and ninepoint_centre(A, B, C) = (1, 3/4)
                circumcentre((1, 1), (5, 1), (2, 4)) = (3, 2) and orthocentre((1, 1), (5, 1), (2, 4)) = (2, 2)
                incentre(A, B, C) = (1, 1) and excentre(A, B, C) = (6, 6) and centre(k) = A
                intersection(line(A, D), line(B, C)) = (2, 3/2) and intersection(line(B, D), segment(C, D)) = D
                foot(A, line(B, C)) = (36/25, 48/25) and foot(D, A, B) = B and invert(B, k) = (25/4, 0)
                reflect(D, line(A, B)) = (4, -3) and reflect(A, B) = (8, 0) and B + vector(A, C) = D
                rotate(B, A, 90°) = (0, 4) and rotate(B, A, -pi/3) = (2, -2*sqrt(3))
                rotate(B, A, 72°).x = sqrt(5) - 1
                abs(intersection(line(B, D), k).y) = 3 and intersection(ray(B, D), k) = D
                intersection(k, circle((8, 0), 5)).x = 4 and abs(intersection(p, line(y = 4)).x) = 2
                other_intersection(line(C, D), k, D) = (-4, 3) and other_intersection(k, circle((8, 0), 5), D) = (4, -3)
                other_intersection(p, line(y = x), A) = (1, 1) and dist(point_on(k), A) = 5
                """);
    }

    @Test
    void linesAndCirclesAreWhereTheyShouldBe() {
        facts("""
                line(B, C) = line(3*x + 4*y = 12) and line(B, C) = line(3, 4, -12) and line(B, C) = line(C, -3/4)
                parallel(D, line(A, B)) = line(C, D) and perpendicular(D, line(A, B)) = line(B, D)
                perpendicular_bisector(A, B) = line(x = 2) and altitude(C, A, B) = line(x = 0) and median(A, B, C) = line(A, D)
                bisector(B, A, C) = line(y = x) and external_bisector(B, A, C) = line(y = -x)
                bisector(B, A, (-1, 0)) = line(x = 0) and bisector(B, A, (1, 0)) = line(y = 0)
                trisector(B, A, C) = line(x = sqrt(3)*y) and trisector(C, A, B) = line(y = sqrt(3)*x)
                tangent(k, D) = line(4*x + 3*y = 25) and normal(k, D) = line(A, D) and tangent(p, (1, 1)) = line(y = 2*x - 1)
                abs(slope(tangent_from((0, -1), p))) = 2
                radical_axis(k, circle((8, 0), 5)) = line(x = 4) and reflect(line(A, D), line(x = 2)) = line(B, C)
                circle(B, C, D) = circle(x^2 + y^2 = 4*x + 3*y) and circle(A, D) = k and incircle(A, B, C) = circle((1, 1), 1)
                excircle(A, B, C) = circle((6, 6), 6) and radius(ninepoint_circle(A, B, C)) = 5/4
                reflect(k, line(B, D)) = circle((8, 0), 5) and on(B, reflect(segment(A, C), line(x = 2)))
                """);
    }

    @Test
    void measuresAreExact() {
        facts("""
                dist(B, C) = 5 and dist(A, line(B, C)) = 12/5 and length(D - A) = 5 and length(segment(A, C)) = 3
                dist((7, 4), segment(A, B)) = 5 and dist((-3, 4), ray(A, B)) = 5 and dist((2, 4), segment(A, B)) = 4
                area(A, C, B) = 6 and signed_area(A, C, B) = -6 and area(A, B, D, C) = 12 and perimeter(triangle(A, B, C)) = 12
                circumradius(A, B, C) = 5/2 and inradius(A, C, B) = 1 and exradius(A, B, C) = 6 and power(B, k) = -9
                dist(B, k) = 1 and dist((0, 7), k) = 2 and (B - A) + (C - D) = 0
                dot(B - A, D - A) = 16 and cross(B - A, D - A) = 12 and 8^(2/3) = 4 and min(1, -2, 3) + max(1, 5) = 3
                cos(angle(A, B, C)) = 4/5 and sin(angle(C, B, A)) = 3/5 and tan(angle(A, B, C)/2) = 1/3
                cot(angle(A, B, C)) = 4/3 and sin(2*angle(A, B, C)) = 24/25 and sin(15°) = (sqrt(6) - sqrt(2))/4
                8*cos(20°)^3 - 6*cos(20°) = 1 and 9/10 < cos(20°)
                intersections(p, k) = 2 and intersections(line(x = 5), k) = 1 and intersections(k, circle(A, 1)) = 0
                """);
    }

    @Test
    void anglesCompareAsRealNumbersAndNotUpToFullTurns() {
        facts("""
                angle(B, A, C) = 90° and angle(A, B, C) < pi/4 and angle(A, B, C) < angle(A, C, B)
                angle(B, A, C) + angle(A, B, C) + angle(A, C, B) = pi
                5*angle(B, A, C) != angle(A, B, D) and 5*angle(B, A, C) > 2*pi and 4*angle(B, A, C) = 2*pi
                angle(B, A, (-1, 0)) = pi and angle(B, A, (1, 0)) = 0 and angle(B, A, (-1, 1)) = 3*angle(B, A, (1, 1))
                angle(line(A, B), line(y = -x)) = 45 deg and angle(B - A, (-1, 1) - A) = degrees(135)
                (0 <= t <= pi -> sin(t) >= 0) and (-pi < t < 0 -> sin(t) < 0) and (t = 2*pi -> cos(t) = 1)
                """);
    }

    @Test
    void predicatesTreatTheirBoundariesAsDocumented() {
        facts("""
                on(B, segment(A, B)) and not on(B, segment(A, A)) and not between(A, B, B) and between(A, (1, 0), B)
                not on((-1, 0), ray(A, B)) and on((2, 3/2), polygon(A, B, C)) and not on(D, polygon(A, B, C))
                collinear(A, A, B) and not collinear(A, A, B, C) and distinct(A, B, C) and not distinct(A, B, A)
                parallel(A, B, C, D) and parallel(line(A, B), line(B, A)) and perpendicular(A, B, B, D)
                concurrent(line(A, D), line(B, C), line(x = 2)) and concyclic(A, B, C, D) and not concyclic(A, B, C, (1, 1))
                tangent(line(x = 5), k) and not tangent(segment((5, 1), (5, 2)), k) and tangent(p, circle((0, 1), 1))
                internally_tangent(k, circle(B, 1)) and not externally_tangent(k, circle(B, 1))
                externally_tangent(k, circle((6, 0), 1)) and meet(p, k) and not meet(segment(A, B), k)
                same_side(C, D, line(A, B)) and opposite_sides(A, D, line(B, C)) and not same_side(A, D, line(A, B))
                inside(B, k) and not inside(D, k) and not outside(D, k) and inside((1, 1), A, C, B) and outside(D, A, B, C)
                anticlockwise(A, B, C) and clockwise(A, C, B) and convex(A, B, D, C) and not convex(A, B, C, D)
                not acute(A, B, C) and not obtuse(A, B, C) and obtuse(A, B, (5, 1)) and not obtuse(A, B, (5, 0))
                rectangle(A, B, D, C) and not square(A, B, D, C) and equilateral(A, B, rotate(B, A, 60°))
                isosceles((0, 4), B, A) and not isosceles(A, B, C) and not isosceles(A, (2, 0), B)
                forall P: on(P, segment(B, C)) -> dist(P, A) <= 4
                forall X: X = D -> X != (4, 0)
                """);
    }

    @Test
    void schemeWordsFollowGeoProver() {
        facts("""
                varpoint(A, B, 2) = (8, 0) and par_point(B, A, C) = D and rotate_pi(A, B, 1/2) = (0, 4)
                line_slider(line(B, C), 8) = (8, -3) and line_slider(line(B, D), 7) = (4, 7) and circle_slider(A, B, 1) = (0, -4)
                other_cl_point(D, k, line(B, D)) = (4, -3) and other_cl_point(D, k, tangent(k, D)) = D
                other_incenter(incentre(A, B, C), B, C) = excentre(A, B, C) and circle(1, 0, 0, -25) = k
                sqrdist(B, C) = 25 and sqrdist_pl(D, line(A, B)) = 9 and circle_sqradius(k) = 25
                l2_angle(line(A, D), line(A, B)) = 3/4 and p3_angle(D, A, B) = 3/4 and angle_sum(1/2, 1/3) = 1
                trisects(-1, 1) and eq_dist(A, D, B, C) and eq_angle(B, A, D, C, D, A) and not eq_angle(B, A, D, A, D, C)
                on_bisector((1, 1), B, A, C) and on_bisector((-1, 1), B, A, C) and not on_bisector(D, B, A, C)
                is_concurrent(line(x = 1), line(x = 2), line(x = 3)) and is_concyclic(A, B, (1, 0), (2, 0))
                is_cl_tangent(k, line(x = 5)) and is_cc_tangent(k, circle(B, 1)) and is_equal(line(A, B), line(B, A))
                pappus_line(A, (1, 0), (2, 0), (0, 2), (1, 2), (2, 2)) = line(y = 1)
                """);
    }

    @Test
    void aConstructionThatDoesNotExistMakesItsAtomFalseAndItsLetImpossible() {
        for (String missing : List.of(
                "line(A, A)",
                "circle(A, 0)",
                "circumcircle(A, B, (1, 0))",
                "segment(A, intersection(line(A, B), line(C, D)))",
                "tangent(k, B)",
                "tangent(curve(y^2 = x^3), A)",
                "line(A, tan(90°))")) {
            assertFalse(
                    isSatisfiable(figure(FIGURE + "let o = " + missing + "; prove true")
                            .hypotheses()),
                    missing);
            assertTrue(
                    isSatisfiable(figure(FIGURE + "given not on(A, " + missing + "); prove true")
                            .hypotheses()),
                    missing);
        }
    }

    @Test
    void conditionsAreSaidInWords() {
        Figure figure = figure("points A, B, C; let O = circumcentre(A, B, C); prove dist(O, A) = dist(O, B)");
        assertEquals(
                List.of("A, B, C are not collinear"),
                figure.conditions().stream().map(Condition::words).toList());
        assertEquals(List.of(), figure.definitions());
        assertEquals(Truth.TRUE, figure.claim());
    }

    @Test
    void aSquareLeavesARootOnlyWhereThatKeepsItsDomain() {
        assertTrue(isSatisfiable(
                figure("given sqrt(t^2*(t - 1)) = 0 and t < 1; prove true").hypotheses()));
        facts("sqrt(t^2) = abs(t) and sqrt(t^2*(t^2 + 1)) >= 0");
    }

    @Test
    void theManualListsEveryWord() throws IOException {
        String manual = "";
        for (String page : List.of("questions", "conics")) {
            manual += Files.readString(Path.of("../docs", page + ".md"));
        }
        for (String name : Vocabulary.STANDARD.names()) {
            assertTrue(manual.contains("`" + name + "`") || manual.contains("`" + name + "("), name);
        }
    }
}

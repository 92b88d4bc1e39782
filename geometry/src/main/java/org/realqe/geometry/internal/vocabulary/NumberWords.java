package org.realqe.geometry.internal.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Trigonometry;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.LineSegment;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Polygon;
import org.realqe.geometry.internal.figure.Value.Ray;
import org.realqe.logic.internal.Signs;

/** The words whose value is a number or an angle. */
final class NumberWords {
    private NumberWords() {}

    static List<Word> all() {
        return List.of(
                Word.of(
                        "dist distance length",
                        "PP",
                        a -> Roots.length(a.c(), a.point(1).minus(a.point(0)))),
                Word.of("dist distance", "PL", NumberWords::distance),
                Word.of("dist distance", "LP", a -> distance(a.pick(1, 0))),
                Word.of("dist distance", "PC", NumberWords::distanceToCircle),
                Word.of("length abs", "V", a -> Roots.length(a.c(), a.arrow(0))),
                Word.of("dot", "VV", a -> a.arrow(0).dot(a.arrow(1))),
                Word.of("cross", "VV", a -> a.oriented().arrow(0).cross(a.arrow(1))),
                Word.of("area", "PPP+", a -> Roots.abs(a.c(), signedArea(a.points()))),
                Word.of(
                        "signed_area triangle_area",
                        "PPP+",
                        a -> signedArea(a.oriented().points())),
                Word.of("perimeter", "PPP+", NumberWords::perimeter),
                Word.of("circumradius", "PPP", a -> a.triangle().circumradius()),
                Word.of("inradius", "PPP", a -> a.triangle().touchingRadius(1)),
                Word.of("exradius", "PPP", a -> a.triangle().touchingRadius(-1)),
                Word.of("radius", "C", a -> Roots.sqrt(a.c(), a.circle(0).squaredRadius())),
                Word.of("power", "PC", a -> a.circle(1).power(a.point(0))),
                Word.of("slope", "L", NumberWords::slope),
                Word.of("intersections", "OO", Crossings::count),
                Word.of("angle", "PPP", NumberWords::angle),
                Word.of("angle", "LL", NumberWords::angleOfLines),
                Word.of("angle", "VV", NumberWords::angleOfVectors),
                Word.of(
                        "degrees",
                        "N",
                        a -> Arithmetic.multiply(a.c(), a.number(0).over(180), Angle.PI)),
                Word.of("cos", "A", a -> Trigonometry.unit(a.c(), a.angle(0)).x()),
                Word.of("sin", "A", a -> Trigonometry.unit(a.c(), a.angle(0)).y()),
                Word.of("tan", "A", a -> quotient(a, true)),
                Word.of("cot", "A", a -> quotient(a, false)),
                Word.of("sqrt", "N", a -> Arithmetic.power(a.c(), a.operands().get(0), Ratio.ONE.over(2))),
                Word.of("abs", "N", a -> Roots.abs(a.c(), a.number(0))),
                Word.of(
                        "max",
                        "NN+",
                        a -> numbers(a).reduce((p, q) -> Roots.max(a.c(), p, q)).orElseThrow()),
                Word.of(
                        "min",
                        "NN+",
                        a -> numbers(a).reduce((p, q) -> Roots.min(a.c(), p, q)).orElseThrow()));
    }

    private static Stream<Ratio> numbers(Call a) {
        return a.operands().stream().map(operand -> (Ratio) operand.value());
    }

    /** To the nearest point: on a segment or ray the foot of the perpendicular is moved back to the end it passed. */
    private static Ratio distance(Call a) {
        Construction c = a.c();
        Point point = a.point(0);
        if (a.value(1) instanceof Line line) {
            return Lines.distance(c, point, line);
        }
        Line line = a.line(1);
        Point from = a.value(1) instanceof Ray ray ? ray.from() : ((LineSegment) a.value(1)).from();
        Point arrow = (a.value(1) instanceof Ray ray ? ray.through() : ((LineSegment) a.value(1)).to()).minus(from);
        Ratio squaredLength = c.known(arrow.squaredLength(), Signs.POSITIVE);
        Ratio t = point.minus(from).dot(arrow).over(squaredLength);
        Ratio beyond = Roots.max(c, Ratio.ZERO, t.negate());
        if (a.value(1) instanceof LineSegment) {
            beyond = beyond.plus(Roots.max(c, Ratio.ZERO, t.minus(Ratio.ONE)));
        }
        return Roots.sqrt(
                c, Lines.squaredDistance(c, point, line).plus(beyond.squared().times(squaredLength)));
    }

    private static Ratio distanceToCircle(Call a) {
        Ratio toCentre = Roots.length(a.c(), a.point(0).minus(a.circle(1).centre()));
        return Roots.abs(a.c(), toCentre.minus(Roots.sqrt(a.c(), a.circle(1).squaredRadius())));
    }

    /** The shoelace formula. */
    private static Ratio signedArea(List<Point> vertices) {
        Ratio sum = Ratio.ZERO;
        Point first = vertices.get(0);
        for (int i = 2; i < vertices.size(); i++) {
            sum = sum.plus(
                    vertices.get(i - 1).minus(first).cross(vertices.get(i).minus(first)));
        }
        return sum.over(2);
    }

    private static Ratio perimeter(Call a) {
        Ratio sum = Ratio.ZERO;
        for (LineSegment edge : Incidence.edges(new Polygon(a.points()))) {
            sum = sum.plus(Roots.length(a.c(), edge.to().minus(edge.from())));
        }
        return sum;
    }

    private static Ratio slope(Call a) {
        Point normal = a.inFrame().line(0).normal();
        return a.c().divide(normal.x().negate(), normal.y(), a.notVertical(0));
    }

    private static Angle angle(Call a) {
        a.distinct(0, 1);
        a.distinct(2, 1);
        return Trigonometry.between(a.c(), a.point(0), a.point(1), a.point(2));
    }

    private static Angle angleOfVectors(Call a) {
        for (int i = 0; i < 2; i++) {
            a.c().require(a.c().coincide(a.arrow(i), Point.ORIGIN).negate(), a.text(i) + " is not the zero vector");
        }
        return Trigonometry.between(a.c(), a.arrow(0), Point.ORIGIN, a.arrow(1));
    }

    /** From 0 to pi/2. */
    private static Angle angleOfLines(Call a) {
        Point first = a.line(0).normal();
        Point second = a.line(1).normal();
        Angle.Arc arc = Trigonometry.between(a.c(), first, Point.ORIGIN, second)
                .parts()
                .get(0)
                .arc();
        Point acute =
                new Point(Roots.abs(a.c(), arc.direction().x()), arc.direction().y());
        return Angle.of(new Angle.Arc(acute, arc.length(), Optional.empty()));
    }

    private static Ratio quotient(Call a, boolean tangent) {
        Point direction = Trigonometry.direction(a.c(), a.angle(0)).direction();
        return tangent
                ? a.c().divide(direction.y(), direction.x(), "the cosine of " + a.text(0) + " is not zero")
                : a.c().divide(direction.x(), direction.y(), "the sine of " + a.text(0) + " is not zero");
    }
}

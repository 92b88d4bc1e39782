package org.realqe.geometry.internal.vocabulary;

import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Trigonometry;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.LineSegment;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Polygon;
import org.realqe.geometry.internal.figure.Value.Ray;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/** The words that construct lines, circles, curves and polygons. */
final class ObjectWords {
    private ObjectWords() {}

    static List<Word> all() {
        return List.of(
                Word.of("line pp_line", "PP", a -> a.join(0, 1)),
                Word.of("line", "K", Curves::asLine),
                Word.of(
                        "line",
                        "PN",
                        a -> Lines.withNormal(a.inFrame().c(), new Point(a.number(1), Ratio.of(-1)), a.point(0))),
                Word.of("line", "NNN", a -> Curves.line(a.inFrame(), new Point(a.number(0), a.number(1)), a.number(2))),
                Word.of("segment", "PP", a -> new LineSegment(a.point(0), a.point(1))),
                Word.of("ray", "PP", ObjectWords::ray),
                Word.of(
                        "parallel parallel_line par_line",
                        "PL",
                        a -> Lines.withNormal(a.c(), a.line(1).normal(), a.point(0))),
                Word.of(
                        "perpendicular perpendicular_line ortho_line",
                        "PL",
                        a -> Lines.withNormal(a.c(), a.line(1).normal().turned(), a.point(0))),
                Word.of(
                        "perpendicular_bisector p_bisector",
                        "PP",
                        a -> Lines.withNormal(
                                a.c(),
                                a.join(0, 1).normal().turned(),
                                a.point(0).midpoint(a.point(1)))),
                Word.of(
                        "altitude",
                        "PPP",
                        a -> Lines.withNormal(a.c(), a.join(1, 2).normal().turned(), a.point(0))),
                Word.of("median", "PPP", ObjectWords::median),
                Word.of(
                        "bisector angle_bisector",
                        "PPP",
                        a -> Lines.withNormal(a.c(), bisecting(a).turned(), a.point(1))),
                Word.of("external_bisector", "PPP", a -> Lines.withNormal(a.c(), bisecting(a), a.point(1))),
                Word.of("trisector", "PPP", ObjectWords::trisector),
                Word.of("tangent tangent_at", "OP", a -> atPoint(a, true)),
                Word.of("normal normal_at", "OP", a -> atPoint(a, false)),
                Word.of("tangent_from", "PO", ObjectWords::tangentFrom),
                Word.of("radical_axis", "CC", ObjectWords::radicalAxis),
                Word.of("reflect reflection sym_line", "LL", ObjectWords::reflect),
                Word.of(
                        "reflect reflection",
                        "CL",
                        a -> new Circle(
                                Lines.mirror(a.c(), a.circle(0).centre(), a.line(1)),
                                a.circle(0).squaredRadius())),
                Word.of("circle", "PN", ObjectWords::withRadius),
                Word.of("circle pc_circle", "PP", ObjectWords::throughPoint),
                Word.of(
                        "circle circumcircle p3_circle",
                        "PPP",
                        a -> a.triangle().circumcircle()),
                Word.of("circle", "K", Curves::asCircle),
                Word.of("incircle", "PPP", a -> a.triangle().touchingCircle(1)),
                Word.of("excircle", "PPP", a -> a.triangle().touchingCircle(-1)),
                Word.of("ninepoint_circle p9_circle", "PPP", a -> a.triangle().ninePointCircle()),
                Word.of("curve region", "K", a -> a.curve(0)),
                Word.of("polygon", "PPP+", a -> new Polygon(List.copyOf(a.points()))));
    }

    private static Ray ray(Call a) {
        a.distinct(0, 1);
        return new Ray(a.point(0), a.point(1));
    }

    private static Line median(Call a) {
        Point middle = a.point(1).midpoint(a.point(2));
        a.c().require(
                        a.c().coincide(a.point(0), middle).negate(),
                        a.text(0) + " is not the midpoint of " + a.text(1) + " and " + a.text(2));
        return Lines.through(a.c(), a.point(0), middle);
    }

    /** Along the diagonal of the rhombus on the arms; at a straight angle that has no length, so half the angle is turned. */
    private static Point bisecting(Call a) {
        Construction c = a.c();
        a.distinct(0, 1);
        a.distinct(2, 1);
        Point first = a.point(0).minus(a.point(1));
        Point second = a.point(2).minus(a.point(1));
        if (c.avoidsRoots()) {
            return Parametrisations.bisecting(c, first, second);
        }
        if (c.compare(first.cross(second), Relation.NE) == Truth.TRUE) {
            return first.times(Roots.length(c, second)).plus(second.times(Roots.length(c, first)));
        }
        return towardsSecondArm(a, new BigFraction(1, 2));
    }

    private static Line trisector(Call a) {
        a.triangle();
        return Lines.withNormal(
                a.c(), towardsSecondArm(a, new BigFraction(1, 3)).turned(), a.point(1));
    }

    /** The first arm, turned towards the second by a part of the angle. */
    private static Point towardsSecondArm(Call a, BigFraction part) {
        Construction c = a.c();
        Point first = a.point(0).minus(a.point(1));
        Angle angle = Trigonometry.between(c, a.point(0), a.point(1), a.point(2));
        Point turn = Trigonometry.direction(c, angle.times(part)).direction();
        Ratio sense = Roots.sign(c, first.cross(a.point(2).minus(a.point(1))));
        return first.complexTimes(new Point(turn.x(), turn.y().times(sense)));
    }

    private static Line atPoint(Call a, boolean tangent) {
        if (a.value(0) instanceof Polygon) {
            throw new Misuse("a polygon has no one tangent; name the side, as in segment(A, B)");
        }
        a.c().require(Incidence.on(a.c(), a.point(1), a.value(0)), a.text(1) + " lies on " + a.text(0));
        Point normal = Incidence.normal(a, 0, a.point(1), a.text(1));
        return Lines.withNormal(a.c(), tangent ? normal : normal.turned(), a.point(1));
    }

    private static Line tangentFrom(Call a) {
        Operand contact = new Operand(Incidence.anyPoint(a.c(), a.operands().get(1)), "the point of contact");
        Line line = atPoint(new Call(a.c(), List.of(a.operands().get(1), contact)), true);
        a.c().require(a.c().isZero(line.at(a.point(0))), "a tangent of " + a.text(1) + " passes through " + a.text(0));
        return line;
    }

    private static Line radicalAxis(Call a) {
        a.c().require(
                        a.c().coincide(a.circle(0).centre(), a.circle(1).centre())
                                .negate(),
                        a.text(0) + " and " + a.text(1) + " have different centres");
        return Lines.radicalAxis(a.c(), a.circle(0), a.circle(1));
    }

    private static Value reflect(Call a) {
        Construction c = a.c();
        Line axis = a.line(1);
        if (a.value(0) instanceof LineSegment segment) {
            return new LineSegment(Lines.mirror(c, segment.from(), axis), Lines.mirror(c, segment.to(), axis));
        }
        if (a.value(0) instanceof Ray ray) {
            return new Ray(Lines.mirror(c, ray.from(), axis), Lines.mirror(c, ray.through(), axis));
        }
        return Lines.mirror(c, a.line(0), axis);
    }

    private static Circle withRadius(Call a) {
        a.c().require(a.c().compare(a.number(1), Relation.GT), "the radius " + a.text(1) + " is positive");
        return new Circle(a.point(0), a.number(1).squared().within(Signs.POSITIVE));
    }

    private static Circle throughPoint(Call a) {
        a.c().noteRadius(a.point(1).minus(a.point(0)));
        a.distinct(0, 1);
        return new Circle(a.point(0), a.c().known(a.point(1).minus(a.point(0)).squaredLength(), Signs.POSITIVE));
    }
}

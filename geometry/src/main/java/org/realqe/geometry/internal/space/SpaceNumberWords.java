package org.realqe.geometry.internal.space;

import static org.realqe.geometry.internal.space.SpaceCall.eitherOrder;
import static org.realqe.geometry.internal.space.SpaceCall.word;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Spatial.Ball;
import org.realqe.geometry.internal.figure.Spatial.Plane;
import org.realqe.geometry.internal.figure.Spatial.SpaceCircle;
import org.realqe.geometry.internal.figure.Spatial.SpaceLine;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpacePolygon;
import org.realqe.geometry.internal.figure.Spatial.SpaceRay;
import org.realqe.geometry.internal.figure.Spatial.SpaceSegment;
import org.realqe.geometry.internal.vocabulary.Word;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** The words whose value is a distance, an area or an angle in space. */
final class SpaceNumberWords {
    private static final String DIST = "dist distance";

    private SpaceNumberWords() {}

    static List<Word> all() {
        return Stream.of(
                        sizes(),
                        angles(),
                        eitherOrder(word("intersections", "lb", SpaceNumberWords::crossings)),
                        eitherOrder(word(DIST, "pl", SpaceNumberWords::toLine)),
                        eitherOrder(word(DIST, "pe", a -> Flats.distance(a.c(), a.point(0), a.plane(1)))),
                        eitherOrder(word(DIST, "pb", SpaceNumberWords::toSphere)),
                        eitherOrder(word(DIST, "le", SpaceNumberWords::lineToPlane)),
                        eitherOrder(word(
                                "angle",
                                "le",
                                a -> Arrows.elevation(
                                        a.c(), a.line(0).direction(), a.plane(1).normal()))))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Word> sizes() {
        return List.of(
                word(
                        "dist distance length",
                        "pp",
                        a -> Arrows.length(a.c(), a.point(1).minus(a.point(0)))),
                word(DIST, "ll", a -> Flats.distance(a.c(), whole(a, 0), whole(a, 1))),
                word(DIST, "ee", SpaceNumberWords::planeToPlane),
                word(DIST, "pc", SpaceNumberWords::toCircle),
                word("length abs", "v", a -> Arrows.length(a.c(), a.arrow(0))),
                word("dot", "vv", a -> a.arrow(0).dot(a.arrow(1))),
                word("area", "ppp+", a -> Polygons.area(a.c(), a.polygon(0).vertices())),
                word("area", "g", a -> ofPolygon(a, Polygons::area)),
                word("perimeter", "ppp+", a -> Polygons.perimeter(a.c(), a.points())),
                word("perimeter", "g", a -> ofPolygon(a, Polygons::perimeter)),
                word(
                        "circumradius",
                        "ppp",
                        a -> Roots.sqrt(a.c(), a.triangle().circumcircle().squaredRadius())),
                word("inradius", "ppp", a -> a.triangle().touchingRadius(1)),
                word("exradius", "ppp", a -> a.triangle().touchingRadius(-1)),
                word("radius", "b", a -> Roots.sqrt(a.c(), a.sphere(0).squaredRadius())),
                word("radius", "c", a -> Roots.sqrt(a.c(), a.circle(0).squaredRadius())),
                word("power", "pb", a -> a.sphere(1).power(a.point(0))));
    }

    private static List<Word> angles() {
        return List.of(
                word("angle", "ppp", a -> Arrows.angle(a.c(), a.between(1, 0), a.between(1, 2))),
                word("angle", "vv", a -> Arrows.angle(a.c(), a.direction(0), a.direction(1))),
                word(
                        "angle",
                        "ll",
                        a -> Arrows.acuteAngle(
                                a.c(), a.line(0).direction(), a.line(1).direction())),
                word(
                        "angle",
                        "ee",
                        a -> Arrows.acuteAngle(
                                a.c(), a.plane(0).normal(), a.plane(1).normal())),
                word("dihedral dihedral_angle", "pppp", SpaceNumberWords::dihedral));
    }

    private static Ratio ofPolygon(SpaceCall a, BiFunction<Construction, List<SpacePoint>, Ratio> measure) {
        return PiecewiseNumbers.measure(
                a.c(), a.value(0), shape -> measure.apply(a.c(), ((SpacePolygon) shape).vertices()));
    }

    /** The distance of a segment is not that of its line, so neither stands for the other here. */
    private static SpaceLine whole(SpaceCall a, int index) {
        if (a.value(index) instanceof SpaceLine line) {
            return line;
        }
        throw new Misuse("this distance is for whole lines: write line(A, B), or ask for the minimum of dist(P, Q)"
                + " with P = point_on(" + a.text(index) + ")");
    }

    /** To the nearest point: on a segment or ray the foot of the perpendicular is moved back to the end it passed. */
    private static Ratio toLine(SpaceCall a) {
        Construction c = a.c();
        SpaceLine line = a.line(1);
        List<SpacePoint> ends = switch (a.value(1)) {
            case SpaceSegment(SpacePoint from, SpacePoint to) -> List.of(from, to);
            case SpaceRay(SpacePoint from, SpacePoint through) -> List.of(from, through);
            default -> List.of();
        };
        if (ends.isEmpty()) {
            return Flats.distance(c, a.point(0), line);
        }
        SpacePoint arrow = Polygons.edge(ends, 0);
        Ratio square = Arrows.square(c, arrow);
        Ratio t = a.point(0).minus(ends.getFirst()).dot(arrow).over(square);
        Ratio beyond = Roots.max(c, Ratio.ZERO, t.negate());
        if (a.value(1) instanceof SpaceSegment) {
            beyond = beyond.plus(Roots.max(c, Ratio.ZERO, t.minus(Ratio.ONE)));
        }
        return Roots.sqrt(
                c,
                Flats.squaredDistance(c, a.point(0), line).plus(beyond.squared().times(square)));
    }

    private static Ratio toSphere(SpaceCall a) {
        Construction c = a.c();
        Ratio excess = Arrows.length(c, a.point(0).minus(a.sphere(1).centre()))
                .minus(Roots.sqrt(c, a.sphere(1).squaredRadius()));
        return a.value(1) instanceof Ball ? Roots.max(c, Ratio.ZERO, excess) : Roots.abs(c, excess);
    }

    /** The nearest point lies in the plane through the axis of the circle and the point. */
    private static Ratio toCircle(SpaceCall a) {
        Construction c = a.c();
        SpaceCircle circle = a.circle(1);
        Ratio across = Flats.distance(c, a.point(0), new SpaceLine(circle.centre(), circle.normal()))
                .minus(Roots.sqrt(c, circle.squaredRadius()));
        Plane plane = Flats.plane(c, circle.centre(), circle.normal());
        return Roots.sqrt(c, across.squared().plus(Flats.squaredDistance(c, a.point(0), plane)));
    }

    /** A line has at most two points on a sphere. */
    private static Ratio crossings(SpaceCall a) {
        if (a.value(1) instanceof Ball) {
            throw new Misuse("a ball has a whole chord in common with a line; count the points on its sphere");
        }
        Construction c = a.c();
        Formula some = c.exists(() -> {
            SpaceIncidence.commonPoint(a);
            return Truth.TRUE;
        });
        Formula two =
                c.exists(() -> Arrows.isZero(c, SpaceIncidence.commonPoint(a).minus(SpaceIncidence.commonPoint(a)))
                        .negate());
        return PiecewiseNumbers.of(
                c,
                List.of(
                        new PiecewiseNumbers.Branch(some.negate(), () -> Ratio.ZERO),
                        new PiecewiseNumbers.Branch(Formula.and(some, two.negate()), () -> Ratio.ONE),
                        new PiecewiseNumbers.Branch(two, () -> Ratio.of(2))));
    }

    private static Ratio lineToPlane(SpaceCall a) {
        SpaceLine line = whole(a, 0);
        return PiecewiseNumbers.either(
                a.c(),
                a.c().isZero(line.direction().dot(a.plane(1).normal())),
                () -> Flats.distance(a.c(), line.through(), a.plane(1)),
                () -> Ratio.ZERO);
    }

    private static Ratio planeToPlane(SpaceCall a) {
        Construction c = a.c();
        return PiecewiseNumbers.either(
                c,
                Flats.parallel(c, a.plane(0).normal(), a.plane(1).normal()),
                () -> Flats.distance(c, Flats.foot(c, SpacePoint.ORIGIN, a.plane(0)), a.plane(1)),
                () -> Ratio.ZERO);
    }

    /** The normals of the two half-planes are their arms, turned by a right angle about the edge. */
    private static Angle dihedral(SpaceCall a) {
        return Arrows.angle(
                a.c(),
                a.pick(1, 2, 0).triangle().normal(),
                a.pick(1, 2, 3).triangle().normal());
    }
}

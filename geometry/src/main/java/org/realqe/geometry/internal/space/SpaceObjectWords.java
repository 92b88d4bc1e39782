package org.realqe.geometry.internal.space;

import static org.realqe.geometry.internal.space.SpaceCall.word;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.Ball;
import org.realqe.geometry.internal.figure.Spatial.Plane;
import org.realqe.geometry.internal.figure.Spatial.SpaceCircle;
import org.realqe.geometry.internal.figure.Spatial.SpaceLine;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpaceRay;
import org.realqe.geometry.internal.figure.Spatial.SpaceRegion;
import org.realqe.geometry.internal.figure.Spatial.SpaceSegment;
import org.realqe.geometry.internal.figure.Spatial.SpaceVector;
import org.realqe.geometry.internal.figure.Spatial.Sphere;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.vocabulary.Word;
import org.realqe.logic.internal.Relation;

/** The words that construct lines, planes, circles, spheres and regions in space. */
final class SpaceObjectWords {
    private SpaceObjectWords() {}

    static List<Word> all() {
        return Stream.of(lines(), planes(), round()).flatMap(List::stream).toList();
    }

    private static List<Word> lines() {
        return List.of(
                word("line pp_line", "pp", SpaceObjectWords::line),
                word("line", "k", SpaceEquations::line),
                word("segment", "pp", a -> new SpaceSegment(a.point(0), a.point(1))),
                word("ray", "pp", a -> new SpaceRay(a.point(0), a.point(0).plus(heading(a)))),
                word("polygon", "ppp+", a -> a.polygon(0)),
                word(
                        "parallel parallel_line",
                        "pl",
                        a -> new SpaceLine(a.point(0), a.line(1).direction())),
                word(
                        "perpendicular perpendicular_line",
                        "pe",
                        a -> Flats.line(a.c(), a.point(0), a.plane(1).normal())),
                word("perpendicular perpendicular_line", "pl", a -> dropped(a, a.line(1), a.text(1))),
                word("altitude", "ppp", a -> dropped(a, a.join(1, 2), "line(" + a.texts(1) + ")")),
                word("median", "ppp", SpaceObjectWords::median),
                word("bisector angle_bisector", "ppp", a -> bisector(a, 1)),
                word("external_bisector", "ppp", a -> bisector(a, -1)),
                word("common_perpendicular", "ll", SpaceObjectWords::commonPerpendicular),
                word("projection", "le", SpaceObjectWords::projection),
                word("reflect reflection", "ll", SpaceObjectWords::reflect),
                word("reflect reflection", "le", SpaceObjectWords::reflect),
                word("normal normal_at", "bp", a -> Flats.line(a.c(), a.point(1), radius(a, a.sphere(0)))),
                word("tangent tangent_at", "cp", SpaceObjectWords::tangentOfCircle));
    }

    private static List<Word> planes() {
        return List.of(
                word("plane", "ppp", a -> a.triangle().plane()),
                word("plane", "k", SpaceEquations::plane),
                word("plane", "NNNN", a -> SpaceEquations.plane(a, SpacePointWords.triple(a), a.number(3))),
                word("plane", "pv", SpaceObjectWords::withNormal),
                word("plane", "pl", a -> Flats.plane(a.c(), a.point(0), off(a, a.line(1), a.text(1)))),
                word(
                        "plane",
                        "c",
                        a -> Flats.plane(
                                a.c(), a.circle(0).centre(), a.circle(0).normal())),
                word(
                        "parallel parallel_plane",
                        "pe",
                        a -> Flats.plane(a.c(), a.point(0), a.plane(1).normal())),
                word(
                        "perpendicular_plane",
                        "pl",
                        a -> Flats.plane(a.c(), a.point(0), a.line(1).direction())),
                word("perpendicular_bisector", "pp", a -> Flats.plane(a.c(), Arrows.mean(a.points()), a.between(0, 1))),
                word("tangent tangent_at", "bp", a -> Flats.plane(a.c(), a.point(1), radius(a, a.sphere(0)))),
                word("radical_plane", "bb", a -> Flats.radicalPlane(a.c(), a.sphere(0), a.sphere(1), a.both())),
                word("surface curve region solid", "k", a -> a.value(0)),
                word("region solid", "o", SpaceObjectWords::filled));
    }

    private static List<Word> round() {
        return List.of(
                word(
                        "sphere",
                        "pN",
                        a -> new Sphere(a.point(0), a.size(1, "radius").squared())),
                word("sphere", "pp", a -> new Sphere(a.point(0), Arrows.square(a.c(), a.between(0, 1)))),
                word("sphere", "k", SpaceEquations::sphere),
                word("circle circumcircle", "ppp", a -> a.triangle().circumcircle()),
                word("circle_in", "epN", a -> circleInPlane(a.pick(1, 2, 0))),
                word("incircle", "ppp", a -> a.triangle().touchingCircle(1)),
                word("excircle", "ppp", a -> a.triangle().touchingCircle(-1)),
                word("ninepoint_circle", "ppp", a -> a.triangle().ninePointCircle()),
                word("reflect reflection", "cl", SpaceObjectWords::reflect),
                word("reflect reflection", "ce", SpaceObjectWords::reflect),
                word("reflect reflection", "bl", SpaceObjectWords::reflect),
                word("reflect reflection", "be", SpaceObjectWords::reflect),
                word("section", "be", a -> Flats.cut(a.c(), a.sphere(0), a.plane(1), a.both())));
    }

    private static SpaceLine line(SpaceCall a) {
        return Flats.line(a.c(), a.point(0), heading(a));
    }

    /** From the first operand towards the second if that is a point, and along it if it is a displacement. */
    private static SpacePoint heading(SpaceCall a) {
        return isDisplacement(a.value(1)) ? a.direction(1) : a.between(0, 1);
    }

    private static boolean isDisplacement(Value value) {
        return value instanceof SpaceVector vector && vector.weight().isZero();
    }

    private static Plane withNormal(SpaceCall a) {
        if (!isDisplacement(a.value(1))) {
            throw new Misuse("a plane needs three points, or a point and a normal such as vector(1, 2, 3) or B - A");
        }
        return Flats.plane(a.c(), a.point(0), a.direction(1));
    }

    /** A normal of the plane through the first operand and a line, which exists where it is not on the line. */
    private static SpacePoint off(SpaceCall a, SpaceLine line, String text) {
        SpacePoint moment = Flats.moment(a.point(0), line);
        a.c().require(Arrows.isZero(a.c(), moment).negate(), a.text(0) + " does not lie on " + text);
        return moment;
    }

    private static SpaceLine dropped(SpaceCall a, SpaceLine line, String text) {
        return Flats.line(a.c(), a.point(0), off(a, line, text).cross(line.direction()));
    }

    private static SpaceLine median(SpaceCall a) {
        SpacePoint along = a.point(1).midpoint(a.point(2)).minus(a.point(0));
        a.c().require(
                        Arrows.isZero(a.c(), along).negate(),
                        a.text(0) + " is not the midpoint of " + a.text(1) + " and " + a.text(2));
        return Flats.line(a.c(), a.point(0), along);
    }

    /** A diagonal of the rhombus on the arms. */
    private static SpaceLine bisector(SpaceCall a, int sense) {
        Construction c = a.triangle().c();
        SpacePoint first = a.point(0).minus(a.point(1));
        SpacePoint second = a.point(2).minus(a.point(1));
        return Flats.line(
                c,
                a.point(1),
                first.times(Arrows.positiveLength(c, second))
                        .plus(second.times(Arrows.positiveLength(c, first).times(sense))));
    }

    private static SpaceLine commonPerpendicular(SpaceCall a) {
        SpaceLine l = a.line(0);
        SpaceLine m = a.line(1);
        SpacePoint across = l.direction().cross(m.direction());
        a.c().require(Arrows.isZero(a.c(), across).negate(), a.both() + " are not parallel");
        return Flats.line(a.c(), Flats.nearest(a.c(), l, m), across);
    }

    /** That of a segment is a segment, which may be a point. */
    private static Value projection(SpaceCall a) {
        Construction c = a.c();
        if (!(a.value(0) instanceof SpaceSegment)) {
            c.require(
                    Flats.parallel(c, a.line(0).direction(), a.plane(1).normal())
                            .negate(),
                    a.both() + " are not perpendicular");
        }
        return image(a, point -> Flats.foot(c, point, a.plane(1)));
    }

    private static Value reflect(SpaceCall a) {
        UnaryOperator<SpacePoint> mirror = point -> SpacePointWords.mirror(a, point);
        return switch (a.value(0)) {
            case SpaceCircle(SpacePoint centre, Ratio square, SpacePoint normal) ->
                new SpaceCircle(
                        mirror.apply(centre),
                        square,
                        mirror.apply(centre.plus(normal)).minus(mirror.apply(centre)));
            case Sphere(SpacePoint centre, Ratio square) -> new Sphere(mirror.apply(centre), square);
            case Ball(Sphere(SpacePoint centre, Ratio square)) -> new Ball(new Sphere(mirror.apply(centre), square));
            default -> image(a, mirror);
        };
    }

    /** Of the first operand, under an affine map that does not make its line a point. */
    private static Value image(SpaceCall a, UnaryOperator<SpacePoint> map) {
        return switch (a.value(0)) {
            case SpaceSegment(SpacePoint from, SpacePoint to) -> new SpaceSegment(map.apply(from), map.apply(to));
            case SpaceRay(SpacePoint from, SpacePoint through) -> new SpaceRay(map.apply(from), map.apply(through));
            default -> {
                SpacePoint start = map.apply(a.line(0).through());
                yield Flats.line(
                        a.c(), start, map.apply(Flats.at(a.line(0), Ratio.ONE)).minus(start));
            }
        };
    }

    /** The arrow from the centre to the second operand, which must lie on the sphere. */
    private static SpacePoint radius(SpaceCall a, Sphere sphere) {
        a.c().require(a.c().isZero(sphere.power(a.point(1))), a.text(1) + " lies on " + a.text(0));
        return a.point(1).minus(sphere.centre());
    }

    private static SpaceLine tangentOfCircle(SpaceCall a) {
        SpaceCircle circle = a.circle(0);
        a.c().require(SpaceIncidence.on(a.c(), a.point(1), circle), a.text(1) + " lies on " + a.text(0));
        return Flats.line(a.c(), a.point(1), circle.normal().cross(a.point(1).minus(circle.centre())));
    }

    private static SpaceCircle circleInPlane(SpaceCall a) {
        a.c().require(a.c().isZero(a.plane(2).at(a.point(0))), a.text(0) + " lies on " + a.text(2));
        return new SpaceCircle(
                a.point(0), a.size(1, "radius").squared(), a.plane(2).normal());
    }

    /** The object with all that is inside it. */
    private static SpaceRegion filled(SpaceCall a) {
        Construction c = a.c();
        SpacePredicateWords.requireConvex(a, a.value(0), a.text(0));
        return SpaceRegion.of(c, point -> SpacePredicateWords.enclosed(c, point, a.value(0), Relation.GE));
    }
}

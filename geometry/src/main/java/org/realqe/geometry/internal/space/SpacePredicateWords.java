package org.realqe.geometry.internal.space;

import static org.realqe.geometry.internal.space.SpaceCall.eitherOrder;
import static org.realqe.geometry.internal.space.SpaceCall.predicate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Spatial.SpaceCircle;
import org.realqe.geometry.internal.figure.Spatial.SpaceLine;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpacePolygon;
import org.realqe.geometry.internal.figure.Spatial.Sphere;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Word;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** The words that make a statement in space. */
final class SpacePredicateWords {
    private SpacePredicateWords() {}

    static List<Word> all() {
        return Stream.of(
                        ofPoints(),
                        ofObjects(),
                        eitherOrder(predicate(
                                "parallel",
                                "le",
                                a -> a.c().isZero(heading(a, 0).dot(heading(a, 1))))),
                        eitherOrder(predicate(
                                "perpendicular", "le", a -> Flats.parallel(a.c(), heading(a, 0), heading(a, 1)))),
                        eitherOrder(predicate("tangent", "lb", a -> touches(a, a.sphere(1)))),
                        eitherOrder(predicate("tangent", "lc", SpacePredicateWords::touchesCircle)),
                        eitherOrder(predicate("tangent", "eb", SpacePredicateWords::planeTouches)))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Word> ofPoints() {
        return List.of(
                predicate("collinear", "ppp+", a -> Polygons.collinear(a.c(), a.points())),
                predicate("coplanar", "pppp+", a -> Polygons.coplanar(a.c(), a.points())),
                predicate("triangle", "ppp", a -> Polygons.isProper(a.c(), a.points())),
                predicate("distinct", "pp+", SpacePredicateWords::distinct),
                predicate("between", "ppp", SpacePredicateWords::between),
                predicate("concyclic", "pppp", SpacePredicateWords::concyclic),
                predicate("convex", "ppp+", a -> Polygons.convex(a.c(), a.points())),
                predicate("acute", "ppp", a -> Formula.and(corners(a, Relation.GT))),
                predicate("obtuse", "ppp", a -> inTriangle(a, corners(a, Relation.LT))),
                predicate("equilateral", "ppp", a -> Polygons.regular(a.c(), a.points())),
                predicate(
                        "isosceles",
                        "ppp",
                        a -> inTriangle(a, atCorners(i -> Polygons.equalArms(a.c(), a.points(), i)))),
                predicate("parallelogram", "pppp", a -> Polygons.parallelogram(a.c(), a.points())),
                predicate("rectangle", "pppp", a -> Polygons.rectangle(a.c(), a.points())),
                predicate("square", "pppp", a -> Polygons.regular(a.c(), a.points())),
                predicate("parallel", "pppp", a -> Flats.parallel(a.c(), a.between(0, 1), a.between(2, 3))),
                predicate(
                        "perpendicular",
                        "pppp",
                        a -> a.c().isZero(a.between(0, 1).dot(a.between(2, 3)))),
                predicate("inside", "pppp+", a -> inside(a, a.polygon(1), "polygon(" + a.texts(1) + ")")),
                predicate("outside", "pppp+", a -> outside(a, a.polygon(1), "polygon(" + a.texts(1) + ")")));
    }

    private static List<Word> ofObjects() {
        return List.of(
                predicate("on", "po", a -> SpaceIncidence.on(a.c(), a.point(0), a.value(1))),
                predicate("on", "le", SpacePredicateWords::liesIn),
                predicate("inside", "po", a -> inside(a, a.value(1), a.text(1))),
                predicate("outside", "po", a -> outside(a, a.value(1), a.text(1))),
                predicate("parallel", "ll", a -> Flats.parallel(a.c(), heading(a, 0), heading(a, 1))),
                predicate("parallel", "ee", a -> Flats.parallel(a.c(), heading(a, 0), heading(a, 1))),
                predicate("perpendicular", "ll", a -> a.c().isZero(heading(a, 0).dot(heading(a, 1)))),
                predicate("perpendicular", "ee", a -> a.c().isZero(heading(a, 0).dot(heading(a, 1)))),
                predicate("skew", "ll", a -> a.c().compare(Flats.twist(a.line(0), a.line(1)), Relation.NE)),
                predicate("coplanar", "ll", a -> a.c().isZero(Flats.twist(a.line(0), a.line(1)))),
                predicate("concurrent", "lll", SpacePredicateWords::concurrent),
                predicate("meet meets intersects", "oo", SpacePredicateWords::meet),
                predicate("same_side", "ppe", a -> sides(a, Relation.GT)),
                predicate("opposite_sides", "ppe", a -> sides(a, Relation.LT)),
                predicate("tangent", "bb", SpacePredicateWords::spheresTouch),
                predicate("externally_tangent", "bb", a -> touching(a, Relation.GT)),
                predicate("internally_tangent", "bb", a -> touching(a, Relation.LT)));
    }

    /** The direction of a line, or the normal of a plane. */
    private static SpacePoint heading(SpaceCall a, int index) {
        return Kind.PLANE.accepts(a.value(index))
                ? a.plane(index).normal()
                : a.line(index).direction();
    }

    private static Formula liesIn(SpaceCall a) {
        return Formula.and(
                a.c().isZero(heading(a, 0).dot(heading(a, 1))),
                a.c().isZero(a.plane(1).at(a.line(0).through())));
    }

    private static Formula distinct(SpaceCall a) {
        List<SpacePoint> points = a.points();
        List<Formula> all = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            for (SpacePoint earlier : points.subList(0, i)) {
                all.add(Arrows.isZero(a.c(), earlier.minus(points.get(i))).negate());
            }
        }
        return Formula.and(all);
    }

    private static Formula between(SpaceCall a) {
        return Formula.and(
                Polygons.collinear(a.c(), a.points()), a.c().compare(Polygons.corner(a.points(), 1), Relation.LT));
    }

    private static List<Formula> atCorners(IntFunction<Formula> statement) {
        return IntStream.range(0, 3).mapToObj(statement).toList();
    }

    private static List<Formula> corners(SpaceCall a, Relation relation) {
        return atCorners(i -> a.c().compare(Polygons.corner(a.points(), i), relation));
    }

    private static Formula inTriangle(SpaceCall a, List<Formula> alternatives) {
        return Formula.and(Polygons.isProper(a.c(), a.points()), Formula.or(alternatives));
    }

    /** Inversion in the first point takes a circle or line through it to a line; the products avoid dividing. */
    private static Formula concyclic(SpaceCall a) {
        Construction c = a.c();
        c.require(Polygons.collinear(c, a.points()).negate(), a.texts(0) + " are not all collinear");
        SpacePoint sum = SpacePoint.ORIGIN;
        for (int i = 0; i < 3; i++) {
            SpacePoint across = Arrows.normal(a.point(0), a.point(1 + (i + 1) % 3), a.point(1 + (i + 2) % 3));
            sum = sum.plus(across.times(a.point(1 + i).minus(a.point(0)).squaredLength()));
        }
        return Arrows.isZero(c, sum);
    }

    private static Formula concurrent(SpaceCall a) {
        Construction c = a.c();
        List<SpaceLine> lines = List.of(a.line(0), a.line(1), a.line(2));
        c.require(
                Formula.and(
                                Flats.parallel(c, heading(a, 0), heading(a, 1)),
                                Flats.parallel(c, heading(a, 0), heading(a, 2)))
                        .negate(),
                a.texts(0) + " are not all parallel");
        return c.exists(() -> {
            SpacePoint point = Flats.at(lines.getFirst(), c.choose("t"));
            return Formula.and(SpaceIncidence.on(c, point, lines.get(1)), SpaceIncidence.on(c, point, lines.get(2)));
        });
    }

    private static Formula meet(SpaceCall a) {
        return a.c().exists(() -> {
            SpaceIncidence.commonPoint(a);
            return Truth.TRUE;
        });
    }

    private static Formula sides(SpaceCall a, Relation relation) {
        return a.c().compare(a.plane(2).at(a.point(0)).times(a.plane(2).at(a.point(1))), relation);
    }

    /** Only a convex polygon has an inside here. A section by cases is convex in each. */
    static void requireConvex(SpaceCall a, Value object, String text) {
        if (object instanceof SpacePolygon(List<SpacePoint> vertices)) {
            a.c().require(Polygons.convex(a.c(), vertices), text + " is convex and not degenerate");
        }
    }

    /** That the point is in the object: strictly for {@code >}, and with the boundary for {@code >=}. */
    static Formula enclosed(Construction c, SpacePoint point, Value object, Relation relation) {
        return PiecewiseNumbers.holds(
                c,
                object,
                shape -> Formula.and(
                        SpaceIncidence.inPlaneOf(c, point, shape), SpaceIncidence.within(c, point, shape, relation)));
    }

    private static Formula inside(SpaceCall a, Value object, String text) {
        requireConvex(a, object, text);
        return enclosed(a.c(), a.point(0), object, Relation.GT);
    }

    private static Formula outside(SpaceCall a, Value object, String text) {
        Construction c = a.c();
        requireConvex(a, object, text);
        SpacePoint point = a.point(0);
        return PiecewiseNumbers.holds(
                c,
                object,
                shape -> Formula.and(
                        SpaceIncidence.inPlaneOf(c, point, shape),
                        SpaceIncidence.within(c, point, shape, Relation.GE).negate()));
    }

    /** The first operand is a line, segment or ray. */
    private static Formula touches(SpaceCall a, Sphere sphere) {
        Construction c = a.c();
        SpaceLine line = a.line(0);
        return Formula.and(
                c.isZero(Flats.squaredDistance(c, sphere.centre(), line).minus(sphere.squaredRadius())),
                SpaceIncidence.inExtent(c, Flats.foot(c, sphere.centre(), line), a.value(0)));
    }

    private static Formula touchesCircle(SpaceCall a) {
        SpaceCircle circle = a.circle(1);
        return Formula.and(
                a.c().isZero(circle.normal().dot(a.line(0).direction())),
                SpaceIncidence.inPlaneOf(a.c(), a.line(0).through(), circle),
                touches(a, new Sphere(circle.centre(), circle.squaredRadius())));
    }

    private static Formula planeTouches(SpaceCall a) {
        Sphere sphere = a.sphere(1);
        return a.c().isZero(Flats.squaredDistance(a.c(), sphere.centre(), a.plane(0))
                .minus(sphere.squaredRadius()));
    }

    /** {@code d^2 - r^2 - s^2}, which is {@code 2*r*s} where spheres touch from outside and {@code -2*r*s} from inside. */
    private static Ratio excess(SpaceCall a) {
        return a.sphere(0).power(a.sphere(1).centre()).minus(a.sphere(1).squaredRadius());
    }

    private static Formula apart(SpaceCall a) {
        return Arrows.isZero(a.c(), a.sphere(0).centre().minus(a.sphere(1).centre()))
                .negate();
    }

    private static Formula spheresTouch(SpaceCall a) {
        a.c().require(apart(a), a.both() + " have different centres");
        Ratio product = a.sphere(0).squaredRadius().times(a.sphere(1).squaredRadius());
        return a.c().isZero(excess(a).squared().minus(product.times(4)));
    }

    private static Formula touching(SpaceCall a, Relation side) {
        Construction c = a.c();
        Ratio radii =
                Roots.sqrt(c, a.sphere(0).squaredRadius().times(a.sphere(1).squaredRadius()));
        return side == Relation.GT
                ? c.compare(excess(a), Relation.EQ, radii.times(2))
                : Formula.and(c.compare(excess(a), Relation.EQ, radii.times(-2)), apart(a));
    }
}

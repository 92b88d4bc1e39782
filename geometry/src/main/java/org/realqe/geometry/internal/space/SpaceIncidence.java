package org.realqe.geometry.internal.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Spatial.Ball;
import org.realqe.geometry.internal.figure.Spatial.ByCases;
import org.realqe.geometry.internal.figure.Spatial.Cone;
import org.realqe.geometry.internal.figure.Spatial.Cylinder;
import org.realqe.geometry.internal.figure.Spatial.Plane;
import org.realqe.geometry.internal.figure.Spatial.Polyhedron;
import org.realqe.geometry.internal.figure.Spatial.SpaceCircle;
import org.realqe.geometry.internal.figure.Spatial.SpaceLine;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpacePolygon;
import org.realqe.geometry.internal.figure.Spatial.SpaceRay;
import org.realqe.geometry.internal.figure.Spatial.SpaceRegion;
import org.realqe.geometry.internal.figure.Spatial.SpaceSegment;
import org.realqe.geometry.internal.figure.Spatial.Sphere;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/** Points on and in the objects of space, and where objects meet. */
final class SpaceIncidence {
    private SpaceIncidence() {}

    static Formula on(Construction c, SpacePoint point, Value object) {
        return switch (object) {
            case SpaceLine line -> Arrows.isZero(c, Flats.moment(point, line));
            case SpaceSegment(SpacePoint from, SpacePoint to) ->
                Formula.and(Arrows.isZero(c, Arrows.normal(from, to, point)), inExtent(c, point, object));
            case SpaceRay(SpacePoint from, SpacePoint through) ->
                Formula.and(Arrows.isZero(c, Arrows.normal(from, through, point)), inExtent(c, point, object));
            case Plane plane -> c.isZero(plane.at(point));
            case Sphere sphere -> c.isZero(sphere.power(point));
            case Ball _ -> within(c, point, object, Relation.GE);
            case SpaceCircle circle -> Formula.and(inPlaneOf(c, point, circle), within(c, point, circle, Relation.EQ));
            case SpacePolygon(List<SpacePoint> v) ->
                Formula.or(IntStream.range(0, v.size())
                        .mapToObj(i -> on(c, point, new SpaceSegment(v.get(i), v.get((i + 1) % v.size()))))
                        .toList());
            case SpaceRegion region -> region.contains().apply(point);
            case ByCases _ -> PiecewiseNumbers.holds(c, object, shape -> on(c, point, shape));
            default ->
                Formula.and(
                        within(c, point, object, Relation.GE),
                        Formula.or(
                                bounds(c, point, object).stream().map(c::isZero).toList()));
        };
    }

    /** That a point of the line of a segment or ray belongs to it. */
    static Formula inExtent(Construction c, SpacePoint point, Value object) {
        return switch (object) {
            case SpaceSegment(SpacePoint from, SpacePoint to) ->
                c.compare(from.minus(point).dot(to.minus(point)), Relation.LE);
            case SpaceRay(SpacePoint from, SpacePoint through) ->
                c.compare(point.minus(from).dot(through.minus(from)), Relation.GE);
            default -> Truth.TRUE;
        };
    }

    /** That the point lies in the plane of a circle or a convex polygon; true for a solid. */
    static Formula inPlaneOf(Construction c, SpacePoint point, Value object) {
        return switch (object) {
            case SpaceCircle circle -> c.isZero(circle.normal().dot(point.minus(circle.centre())));
            case SpacePolygon(List<SpacePoint> v) -> c.isZero(Arrows.normal(v).dot(point.minus(v.getFirst())));
            default -> Truth.TRUE;
        };
    }

    /** That all the {@link #bounds} are so related to zero. */
    static Formula within(Construction c, SpacePoint point, Value object, Relation relation) {
        return Formula.and(bounds(c, point, object).stream()
                .map(bound -> c.compare(bound, relation))
                .toList());
    }

    /** Numbers that are all positive just inside a solid, or inside a circle or convex polygon within its plane. */
    private static List<Ratio> bounds(Construction c, SpacePoint point, Value object) {
        return switch (object) {
            case Sphere sphere -> List.of(sphere.power(point).negate());
            case Ball(Sphere surface) -> bounds(c, point, surface);
            case SpaceCircle circle -> bounds(c, point, new Sphere(circle.centre(), circle.squaredRadius()));
            case Polyhedron solid -> ConvexSolids.bounds(c, solid, point);
            case Cone(SpacePoint apex, SpacePoint centre, Ratio radius) ->
                aboutAxis(c, point.minus(apex), centre.minus(apex), radius::times);
            case Cylinder(SpacePoint from, SpacePoint to, Ratio radius) ->
                aboutAxis(c, point.minus(from), to.minus(from), _ -> radius);
            case SpacePolygon(List<SpacePoint> v) ->
                IntStream.range(0, v.size())
                        .mapToObj(i ->
                                Polygons.edge(v, i).cross(point.minus(v.get(i))).dot(Arrows.normal(v)))
                        .toList();
            default -> throw new Misuse(Kind.phrase(object) + " has no inside");
        };
    }

    /** For a solid of revolution, whose radius is a function of the fraction of its axis. */
    private static List<Ratio> aboutAxis(
            Construction c, SpacePoint arrow, SpacePoint axis, UnaryOperator<Ratio> radius) {
        Ratio square = Arrows.square(c, axis);
        Ratio t = arrow.dot(axis).over(square);
        return List.of(
                t,
                Ratio.ONE.minus(t),
                radius.apply(t)
                        .squared()
                        .minus(arrow.cross(axis).squaredLength().over(square)));
    }

    static SpacePoint freePoint(Construction c) {
        return new SpacePoint(c.choose("u"), c.choose("v"), c.choose("w"));
    }

    /** Any point of an operand, with as many new unknowns as it has dimensions where it has a parametrisation. */
    static SpacePoint anyPoint(SpaceCall a, int index) {
        Construction c = a.c();
        Value object = a.value(index);
        return switch (object) {
            case SpaceLine line -> Flats.at(line, c.choose("t"));
            case SpaceSegment(SpacePoint from, SpacePoint to) -> {
                Ratio t = c.choose("t");
                c.normalise(Formula.and(c.compare(t, Relation.GE), c.compare(t, Relation.LE, Ratio.ONE)));
                yield from.towards(to, t);
            }
            case SpaceRay(SpacePoint from, SpacePoint through) -> {
                Ratio t = c.choose("t");
                c.normalise(c.compare(t, Relation.GE));
                yield from.towards(through, t);
            }
            case Sphere(SpacePoint centre, Ratio square) -> {
                Ratio u = c.choose("u");
                Ratio v = c.choose("v");
                Ratio rest = square.minus(u.squared()).minus(v.squared());
                c.normalise(c.compare(rest, Relation.GE));
                yield centre.plus(new SpacePoint(u, v, Roots.eitherRoot(c, rest, "w")));
            }
            default -> {
                SpacePoint point = switch (object) {
                    case Plane plane -> nearPlane(c, plane);
                    case SpaceCircle circle -> nearPlane(c, Flats.plane(c, circle.centre(), circle.normal()));
                    default -> freePoint(c);
                };
                c.require(on(c, point, object), "the point lies on " + a.text(index));
                yield point;
            }
        };
    }

    /** Any point of the plane, if a coordinate can be solved for; and else any point at all. */
    private static SpacePoint nearPlane(Construction c, Plane plane) {
        List<Ratio> normal = plane.normal().coordinates();
        return Stream.of(2, 1, 0)
                .filter(axis -> (c.signs(normal.get(axis)) & Signs.ZERO) == 0)
                .min(Comparator.comparingInt(
                        axis -> normal.get(axis).variables().size()))
                .map(axis -> {
                    List<Ratio> point = new ArrayList<>(List.of(c.choose("u"), c.choose("v")));
                    point.add(axis, Ratio.ZERO);
                    point.set(
                            axis,
                            c.reduce(plane.at(SpacePoint.of(point))
                                    .over(normal.get(axis))
                                    .negate()));
                    return SpacePoint.of(point);
                })
                .orElseGet(() -> freePoint(c));
    }

    /** Any point of both operands, even where they overlap. */
    static SpacePoint commonPoint(SpaceCall a) {
        int first = ease(a.value(1)) > ease(a.value(0)) ? 1 : 0;
        SpacePoint point = anyPoint(a, first);
        a.c().require(on(a.c(), point, a.value(1 - first)), a.both() + " meet");
        return point;
    }

    /** How simple the coordinates of {@link #anyPoint} are. */
    private static int ease(Value object) {
        return Kind.SPACE_LINE.accepts(object) ? 2 : object instanceof Plane || object instanceof SpaceCircle ? 1 : 0;
    }

    /** The common line, circle or polygon of two surfaces that have one; for other objects, any common point. */
    static Value intersection(SpaceCall a) {
        Construction c = a.c();
        if (ease(a.value(1)) > ease(a.value(0))) {
            return intersection(a.pick(1, 0));
        }
        if (Kind.SPACE_LINE.accepts(a.value(0))) {
            return withLine(a);
        }
        return switch (a.value(0)) {
            case Plane p when a.value(1) instanceof Plane q -> Flats.meet(c, p, q, a.both());
            case Plane p when a.value(1) instanceof Sphere k -> Flats.cut(c, k, p, a.both());
            case Plane p when Kind.POLYHEDRON.accepts(a.value(1)) -> Slicing.section(c, a.value(1), p, a.both());
            case Sphere k
            when a.value(1) instanceof Sphere l -> Flats.cut(c, k, Flats.radicalPlane(c, k, l, a.both()), a.both());
            default -> commonPoint(a);
        };
    }

    private static SpacePoint withLine(SpaceCall a) {
        Construction c = a.c();
        SpaceLine line = a.line(0);
        SpacePoint point;
        if (Kind.SPACE_LINE.accepts(a.value(1))) {
            SpaceLine other = a.line(1);
            c.require(Flats.parallel(c, line.direction(), other.direction()).negate(), a.both() + " are not parallel");
            c.require(c.isZero(Flats.twist(line, other)), a.both() + " are not skew");
            point = Flats.nearest(c, line, other);
        } else if (a.value(1) instanceof Plane plane) {
            c.require(c.compare(plane.normal().dot(line.direction()), Relation.NE), a.both() + " are not parallel");
            point = Flats.meet(c, line, plane);
        } else if (a.value(1) instanceof Sphere sphere) {
            Ratio square = Arrows.square(c, line.direction());
            Ratio discriminant = sphere.squaredRadius()
                    .times(square)
                    .minus(Flats.moment(sphere.centre(), line).squaredLength());
            c.require(c.compare(discriminant, Relation.GE), a.both() + " meet");
            Ratio along = Roots.eitherRoot(c, discriminant, "w").over(square);
            point = Flats.foot(c, sphere.centre(), line).plus(line.direction().times(along));
        } else {
            return commonPoint(a);
        }
        c.require(Formula.and(inExtent(c, point, a.value(0)), inExtent(c, point, a.value(1))), a.both() + " meet");
        return point;
    }
}

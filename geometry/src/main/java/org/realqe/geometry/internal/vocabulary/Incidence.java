package org.realqe.geometry.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.geometry.internal.conic.ConicEquation;
import org.realqe.geometry.internal.conic.ConicPoints;
import org.realqe.geometry.internal.conic.FocalRadius;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.LineSegment;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Polygon;
import org.realqe.geometry.internal.figure.Value.Ray;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** Points on objects, and where objects meet or touch. */
final class Incidence {
    private Incidence() {}

    static Formula on(Construction c, Point point, Value object) {
        if (object instanceof Line line) {
            return c.isZero(line.at(point));
        }
        if (object instanceof Circle circle) {
            return c.isZero(circle.power(point));
        }
        if (object instanceof Curve curve) {
            Formula incidence = curve.contains().apply(point);
            FocalRadius.note(c, curve, point, incidence);
            return incidence;
        }
        if (object instanceof Polygon polygon) {
            return Formula.or(
                    edges(polygon).stream().map(edge -> on(c, point, edge)).toList());
        }
        Point from = object instanceof Ray ray ? ray.from() : ((LineSegment) object).from();
        Point to = object instanceof Ray ray ? ray.through() : ((LineSegment) object).to();
        return Formula.and(c.isZero(to.minus(from).cross(point.minus(from))), inExtent(c, point, object));
    }

    /** That a point of the line of a segment or ray belongs to it. */
    static Formula inExtent(Construction c, Point point, Value object) {
        if (object instanceof LineSegment segment) {
            return c.compare(segment.from().minus(point).dot(segment.to().minus(point)), Relation.LE);
        }
        if (object instanceof Ray ray) {
            return c.compare(point.minus(ray.from()).dot(ray.through().minus(ray.from())), Relation.GE);
        }
        return Truth.TRUE;
    }

    static List<LineSegment> edges(Polygon polygon) {
        List<Point> vertices = polygon.vertices();
        List<LineSegment> edges = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            edges.add(new LineSegment(vertices.get(i), vertices.get((i + 1) % vertices.size())));
        }
        return edges;
    }

    /** Any point of an object, with one new unknown where the object has a parametrisation. */
    static Point anyPoint(Construction c, Operand object) {
        Value value = object.value();
        String words = "the point lies on " + object.text();
        if (value instanceof Line line) {
            return Lines.at(c, line, c.choose("t"));
        }
        if (value instanceof LineSegment segment) {
            Ratio t = c.choose("t");
            c.normalise(Formula.and(c.compare(t, Relation.GE), c.compare(t, Relation.LE, Ratio.ONE)));
            return segment.from().towards(segment.to(), t);
        }
        if (value instanceof Ray ray) {
            Ratio t = c.choose("t");
            c.normalise(c.compare(t, Relation.GE));
            return ray.from().towards(ray.through(), t);
        }
        if (value instanceof Circle circle) {
            Optional<Point> rational = c.avoidsRoots() ? Parametrisations.onCircle(c, circle) : Optional.empty();
            if (rational.isPresent()) {
                return rational.get();
            }
            Ratio across = c.choose("u");
            Ratio rest = circle.squaredRadius().minus(across.squared());
            c.normalise(c.compare(rest, Relation.GE));
            return circle.centre().plus(new Point(across, Roots.eitherRoot(c, rest, "v")));
        }
        Optional<Point> onGraph = value instanceof Curve curve ? Curves.graphPoint(c, curve) : Optional.empty();
        Point point = onGraph.or(() -> ConicEquation.of(value).flatMap(conic -> ConicPoints.any(c, conic, words)))
                .orElseGet(() -> freePoint(c));
        c.require(on(c, point, value), words);
        return point;
    }

    private static Point freePoint(Construction c) {
        return new Point(c.choose("u"), c.choose("v"));
    }

    /** A common point. Where there may be several, each makes a figure of its own. */
    static Point intersection(Call call) {
        Construction c = call.c();
        String both = call.text(0) + " and " + call.text(1);
        boolean straight = Kind.LINE.accepts(call.value(0));
        Point point;
        if (mayBeAPoint(c, call.value(0)) || mayBeAPoint(c, call.value(1))) {
            if (straight && Kind.LINE.accepts(call.value(1))) {
                Point first = direction(call.value(0));
                Point second = direction(call.value(1));
                Formula parallel = Formula.and(
                        c.isZero(first.cross(second)),
                        c.coincide(first, Point.ORIGIN).negate(),
                        c.coincide(second, Point.ORIGIN).negate());
                c.require(parallel.negate(), both + " are not parallel");
            }
            return commonPoint(call);
        } else if (straight && Kind.LINE.accepts(call.value(1))) {
            Line l = call.line(0);
            Line m = call.line(1);
            c.require(Lines.parallel(c, l, m).negate(), both + " are not parallel");
            point = Lines.meet(c, l, m);
        } else if (Kind.LINE.accepts(call.value(1))) {
            return intersection(call.pick(1, 0));
        } else if (straight && call.value(1) instanceof Circle circle) {
            point = cut(c, call.line(0), circle, both);
        } else if (call.value(0) instanceof Circle k && call.value(1) instanceof Circle l) {
            c.require(c.coincide(k.centre(), l.centre()).negate(), both + " have different centres");
            point = cut(c, Lines.radicalAxis(c, k, l), k, both);
        } else {
            return commonPoint(call);
        }
        c.require(Formula.and(inExtent(c, point, call.value(0)), inExtent(c, point, call.value(1))), both + " meet");
        return point;
    }

    /** A segment whose ends coincide has no line, but it has a point. */
    private static boolean mayBeAPoint(Construction c, Value object) {
        if (!(object instanceof LineSegment segment)) {
            return false;
        }
        Formula apart = c.coincide(segment.from(), segment.to()).negate();
        return apart != Truth.TRUE && !c.assumptions().contains(apart);
    }

    private static Point direction(Value straight) {
        if (straight instanceof LineSegment segment) {
            return segment.to().minus(segment.from());
        }
        return straight instanceof Ray ray
                ? ray.through().minus(ray.from())
                : ((Line) straight).normal().turned();
    }

    /** Any point of both objects, even where they overlap. */
    static Point commonPoint(Call call) {
        int first = ease(call.value(1)) > ease(call.value(0)) ? 1 : 0;
        Point point = anyPoint(call.c(), call.operands().get(first));
        call.c().require(on(call.c(), point, call.value(1 - first)), call.text(0) + " and " + call.text(1) + " meet");
        return point;
    }

    /** How simple the coordinates of {@link #anyPoint} are. */
    private static int ease(Value object) {
        if (object instanceof Curve curve) {
            return Curves.isGraph(curve) ? 4 : ConicEquation.of(curve).isPresent() ? 3 : 0;
        }
        if (object instanceof Line line) {
            boolean solved = (line.a().isConstant() && !line.a().isZero())
                    || (line.b().isConstant() && !line.b().isZero());
            return solved ? 5 : 2;
        }
        return object instanceof Polygon ? 0 : object instanceof Circle ? 1 : 3;
    }

    private static Point cut(Construction c, Line line, Circle circle, String both) {
        Ratio normal = Lines.squaredNormal(c, line);
        Ratio discriminant = circle.squaredRadius()
                .times(normal)
                .minus(line.at(circle.centre()).squared());
        c.require(c.compare(discriminant, Relation.GE), both + " meet");
        Ratio along = Roots.eitherRoot(c, discriminant, "w").over(normal);
        return Lines.foot(c, circle.centre(), line).plus(line.normal().turned().times(along));
    }

    /** The second point of a circle on a line through one of its points; the same point on a tangent. */
    static Point otherPoint(Construction c, Point known, Circle circle, Line line) {
        return Lines.mirror(c, known, Lines.withNormal(c, line.normal().turned(), circle.centre()));
    }

    /** That two objects have a common point at which both are smooth and have the same tangent. */
    static Formula tangent(Call call) {
        Construction c = call.c();
        if (call.value(0) instanceof Polygon || call.value(1) instanceof Polygon) {
            throw new Misuse("a polygon has no one tangent; name the side, as in segment(A, B)");
        }
        if (call.value(0) instanceof Circle && Kind.LINE.accepts(call.value(1))) {
            return tangent(call.pick(1, 0));
        }
        if (call.value(1) instanceof Circle circle && Kind.LINE.accepts(call.value(0))) {
            Line line = call.line(0);
            Formula inExtent = call.value(0) instanceof Line
                    ? Truth.TRUE
                    : inExtent(c, Lines.foot(c, circle.centre(), line), call.value(0));
            return Formula.and(touches(c, line, circle), inExtent);
        }
        if (call.value(0) instanceof Circle k && call.value(1) instanceof Circle l) {
            c.require(
                    c.coincide(k.centre(), l.centre()).negate(),
                    call.text(0) + " and " + call.text(1) + " have different centres");
            return touches(c, k, l);
        }
        if (Kind.LINE.accepts(call.value(0)) && Kind.LINE.accepts(call.value(1))) {
            throw new Misuse("two lines cannot be tangent; one of the objects must be a circle or a curve");
        }
        if (call.value(1) instanceof Line
                && Curves.properConic(c, call.value(0)).isPresent()) {
            return tangent(call.pick(1, 0));
        }
        if (call.value(0) instanceof Line
                && Curves.properConic(c, call.value(1)).isPresent()) {
            return c.exists(() -> {
                ChordWords.contact(call);
                return Truth.TRUE;
            });
        }
        return c.exists(() -> {
            Point point = commonPoint(call);
            return c.isZero(normal(call, 0, point, "the point of contact")
                    .cross(normal(call, 1, point, "the point of contact")));
        });
    }

    static Formula touches(Construction c, Line line, Circle circle) {
        return c.isZero(line.at(circle.centre())
                .squared()
                .minus(circle.squaredRadius().times(line.normal().squaredLength())));
    }

    /** {@code d = r + s} or {@code d = |r - s|}, cleared of roots. */
    static Formula touches(Construction c, Circle k, Circle l) {
        Ratio excess = k.power(l.centre()).minus(l.squaredRadius());
        return c.isZero(excess.squared()
                .minus(k.squaredRadius().times(l.squaredRadius()).times(4)));
    }

    /** A normal of an object at one of its points, which exists where the object is smooth. */
    static Point normal(Call call, int index, Point point, String where) {
        if (call.value(index) instanceof Circle circle) {
            return point.minus(circle.centre());
        }
        Optional<ConicEquation> conic = Curves.properConic(call.c(), call.value(index));
        if (conic.isPresent()) {
            return conic.get().halfGradient(point);
        }
        if (call.value(index) instanceof Curve curve) {
            return Smoothness.normal(call.c(), curve, point, call.text(index) + " is smooth at " + where);
        }
        return call.line(index).normal();
    }
}

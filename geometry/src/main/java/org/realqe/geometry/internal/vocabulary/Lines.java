package org.realqe.geometry.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.geometry.internal.figure.Bearing;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.LineSegment;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Ray;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;

/** Lines in coordinates. */
final class Lines {
    private Lines() {}

    /** For a and b that the caller knows not both to be zero, so that no common factor of theirs is. */
    static Line of(Construction c, Ratio a, Ratio b, Ratio constant) {
        List<Ratio> row = List.of(c.reduce(a), c.reduce(b), c.reduce(constant));
        Polynomial below = Polynomial.ONE;
        for (Ratio entry : row) {
            below = below.multiply(entry.denominator().divideExact(Gcd.of(below, entry.denominator())));
        }
        List<Polynomial> whole = new ArrayList<>();
        Polynomial common = Polynomial.ZERO;
        for (Ratio entry : row) {
            Polynomial cleared = c.reduce(entry.numerator().multiply(below.divideExact(entry.denominator())));
            whole.add(cleared);
            common = cleared.isZero() ? common : common.isZero() ? cleared : Gcd.of(common, cleared);
        }
        Polynomial divisor = common.isZero() ? Polynomial.ONE : common;
        return new Line(
                whole.get(0).divideExact(divisor),
                whole.get(1).divideExact(divisor),
                whole.get(2).divideExact(divisor));
    }

    static Line withNormal(Construction c, Point normal, Point through) {
        return of(c, normal.x(), normal.y(), normal.dot(through).negate());
    }

    /** For distinct points. */
    static Line through(Construction c, Point first, Point second) {
        return withNormal(c, Bearing.ifLarge(second.minus(first)).direction().turned(), first);
    }

    /** The line that a line, segment or ray lies on. */
    static Line carrier(Construction c, Value value, String text) {
        if (value instanceof LineSegment segment) {
            c.require(c.coincide(segment.from(), segment.to()).negate(), "the ends of " + text + " are distinct");
            return through(c, segment.from(), segment.to());
        }
        return value instanceof Ray ray ? through(c, ray.from(), ray.through()) : (Line) value;
    }

    static Ratio squaredNormal(Construction c, Line line) {
        return c.known(line.normal().squaredLength(), Signs.POSITIVE);
    }

    static Point foot(Construction c, Point point, Line line) {
        return c.reduce(point.minus(line.normal().times(line.at(point).over(squaredNormal(c, line)))));
    }

    static Point mirror(Construction c, Point point, Line line) {
        return point.towards(foot(c, point, line), Ratio.of(2));
    }

    static Line mirror(Construction c, Line line, Line axis) {
        Ratio keep = squaredNormal(c, axis);
        Ratio turn = line.normal().dot(axis.normal()).times(2);
        Point normal = line.normal().times(keep).minus(axis.normal().times(turn));
        return of(c, normal.x(), normal.y(), keep.times(Ratio.of(line.c())).minus(turn.times(Ratio.of(axis.c()))));
    }

    static Ratio squaredDistance(Construction c, Point point, Line line) {
        return c.reduce(line.at(point)).squared().over(squaredNormal(c, line));
    }

    static Ratio distance(Construction c, Point point, Line line) {
        return Roots.abs(c, line.at(point)).over(c.known(Roots.length(c, line.normal()), Signs.POSITIVE));
    }

    static Formula parallel(Construction c, Line l, Line m) {
        return c.isZero(l.normal().cross(m.normal()));
    }

    static Formula same(Construction c, Line l, Line m) {
        Point rest = l.normal().times(Ratio.of(m.c())).minus(m.normal().times(Ratio.of(l.c())));
        return Formula.and(parallel(c, l, m), c.coincide(rest, Point.ORIGIN));
    }

    /** For lines that are not parallel. */
    static Point meet(Construction c, Line l, Line m) {
        Point scaled = l.normal().times(Ratio.of(m.c())).minus(m.normal().times(Ratio.of(l.c())));
        Ratio determinant = c.reduce(l.normal().cross(m.normal()));
        return c.reduce(
                c.reduce(scaled.turned()).times(Ratio.ONE.over(determinant)).times(Ratio.of(-1)));
    }

    /** Zero where three lines have a common point or are all parallel. */
    static Ratio determinant(Line l, Line m, Line n) {
        return Ratio.of(l.c())
                .times(m.normal().cross(n.normal()))
                .plus(Ratio.of(m.c()).times(n.normal().cross(l.normal())))
                .plus(Ratio.of(n.c()).times(l.normal().cross(m.normal())));
    }

    /** Runs through the line as t runs through the reals. */
    static Point at(Construction c, Line line, Ratio t) {
        Point normal = line.normal();
        boolean byX = (c.signs(normal.y()) & Signs.ZERO) == 0;
        boolean byY = (c.signs(normal.x()) & Signs.ZERO) == 0;
        if (byX && (!byY || line.b().totalDegree() <= line.a().totalDegree())) {
            return new Point(
                    t, line.at(new Point(t, Ratio.ZERO)).over(normal.y()).negate());
        }
        if (byY) {
            return new Point(line.at(new Point(Ratio.ZERO, t)).over(normal.x()).negate(), t);
        }
        return foot(c, Point.ORIGIN, line).plus(normal.turned().times(t));
    }

    /** The line of equal powers, for circles with different centres. */
    static Line radicalAxis(Construction c, Circle k, Circle l) {
        Point normal = l.centre().minus(k.centre()).times(Ratio.of(2));
        return of(c, normal.x(), normal.y(), k.power(Point.ORIGIN).minus(l.power(Point.ORIGIN)));
    }
}

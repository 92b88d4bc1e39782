package org.realqe.geometry.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;

/** What an expression of the {@code .geo} language stands for. A number is a {@link Ratio}. */
public sealed interface Value
        permits Ratio,
                Angle,
                Tract,
                Spatial,
                Value.Point,
                Value.Vector,
                Value.Line,
                Value.LineSegment,
                Value.Ray,
                Value.Circle,
                Value.Curve,
                Value.Polygon,
                Value.Assertion {

    /** A point, or in computations the arrow from the origin to it. */
    record Point(Ratio x, Ratio y) implements Value {
        public static final Point ORIGIN = new Point(Ratio.ZERO, Ratio.ZERO);

        public Point plus(Point other) {
            return new Point(x.plus(other.x), y.plus(other.y));
        }

        public Point minus(Point other) {
            return new Point(x.minus(other.x), y.minus(other.y));
        }

        public Point times(Ratio factor) {
            return new Point(x.times(factor), y.times(factor));
        }

        /** The point {@code this + t*(other - this)}. */
        public Point towards(Point other, Ratio t) {
            return plus(other.minus(this).times(t));
        }

        public Point midpoint(Point other) {
            return plus(other).times(Ratio.ONE.over(2));
        }

        /** Turned anticlockwise by a right angle. */
        public Point turned() {
            return new Point(y.negate(), x);
        }

        public Ratio dot(Point other) {
            return x.times(other.x).plus(y.times(other.y));
        }

        public Ratio cross(Point other) {
            return x.times(other.y).minus(y.times(other.x));
        }

        public Ratio squaredLength() {
            return x.squared().plus(y.squared());
        }

        /** The product as complex numbers. */
        public Point complexTimes(Point other) {
            return new Point(
                    x.times(other.x).minus(y.times(other.y)), x.times(other.y).plus(y.times(other.x)));
        }

        public Point conjugate() {
            return new Point(x, y.negate());
        }
    }

    /**
     * A linear combination of points whose coefficients add up to {@code weight}. With weight 0 it is a displacement
     * and with weight 1 a point; any other depends on where the origin is.
     */
    record Vector(Point arrow, Ratio weight) implements Value {}

    /** {@code a*x + b*y + c = 0}, where a and b are not both zero. */
    record Line(Polynomial a, Polynomial b, Polynomial c) implements Value {
        public Point normal() {
            return new Point(Ratio.of(a), Ratio.of(b));
        }

        /** The left side of the equation at a point. */
        public Ratio at(Point point) {
            return normal().dot(point).plus(Ratio.of(c));
        }
    }

    /** With both its ends, which may coincide. */
    record LineSegment(Point from, Point to) implements Value {}

    /** A half-line with its end; the two points differ. */
    record Ray(Point from, Point through) implements Value {}

    /** The squared radius is positive. */
    record Circle(Point centre, Ratio squaredRadius) implements Value {
        /** The power of a point: negative inside, zero on the circle. */
        public Ratio power(Point point) {
            return point.minus(centre).squaredLength().minus(squaredRadius);
        }
    }

    /**
     * The points that satisfy a formula in x and y.
     *
     * @param contains the formula at a point, in the current scope of the construction
     * @param shape the formula in {@link #X} and {@link #Y}
     * @param equation a polynomial in those that vanishes on the set, where the formula gives one without roots
     */
    record Curve(Function<Point, Formula> contains, Formula shape, Optional<Polynomial> equation) implements Value {
        public static final Variable X = Variable.of("%x");
        public static final Variable Y = Variable.of("%y");
    }

    /** The closed path through these vertices. */
    record Polygon(List<Point> vertices) implements Value {}

    /** What a predicate returns. */
    record Assertion(Formula formula) implements Value {}
}

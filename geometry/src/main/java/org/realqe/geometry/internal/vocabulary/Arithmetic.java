package org.realqe.geometry.internal.vocabulary;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.AngleOrder;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Vector;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** The operators, on numbers, angles and points. */
public final class Arithmetic {
    private static final int LARGEST_EXPONENT = 200;

    private Arithmetic() {}

    public static Value add(Construction c, Value left, Value right) {
        if (left instanceof Ratio a && right instanceof Ratio b) {
            return a.plus(b);
        }
        if (left instanceof Angle a && right instanceof Angle b) {
            return a.plus(b);
        }
        if (Kind.POINT.accepts(left) && Kind.POINT.accepts(right)) {
            Vector a = vector(left);
            Vector b = vector(right);
            return reduce(c, new Vector(a.arrow().plus(b.arrow()), a.weight().plus(b.weight())));
        }
        if (Kind.SPACE_POINT.accepts(left) && Kind.SPACE_POINT.accepts(right)) {
            return SpaceArithmetic.add(c, left, right);
        }
        refuseMixture(left, right);
        throw new Misuse("cannot add " + Kind.phrase(left) + " and " + Kind.phrase(right) + angleHint(left, right));
    }

    public static Value multiply(Construction c, Value left, Value right) {
        if (left instanceof Ratio factor) {
            if (right instanceof Ratio number) {
                return c.reduce(factor.times(number));
            }
            if (right instanceof Angle angle) {
                return angle.times(factor.constant()
                        .orElseThrow(() -> new Misuse("an angle can be multiplied only by a fixed rational number")));
            }
            if (Kind.POINT.accepts(right)) {
                Vector v = vector(right);
                return reduce(c, new Vector(v.arrow().times(factor), v.weight().times(factor)));
            }
            if (Kind.SPACE_POINT.accepts(right)) {
                return SpaceArithmetic.multiply(c, factor, right);
            }
        } else if (right instanceof Ratio) {
            return multiply(c, right, left);
        }
        String hint = Stream.of(Kind.POINT, Kind.SPACE_POINT).anyMatch(k -> k.accepts(left) && k.accepts(right))
                ? "; use dist(A, B) or dot(u, v)"
                : "";
        throw new Misuse("cannot multiply " + Kind.phrase(left) + " by " + Kind.phrase(right) + hint);
    }

    public static Ratio reciprocal(Construction c, Operand divisor) {
        if (divisor.value() instanceof Ratio number) {
            return c.divide(Ratio.ONE, number, divisor.text() + " is not zero");
        }
        throw new Misuse("cannot divide by " + Kind.phrase(divisor.value()));
    }

    public static Ratio power(Construction c, Operand base, Value exponent) {
        if (!(base.value() instanceof Ratio number)) {
            throw new Misuse("cannot raise " + Kind.phrase(base.value()) + " to a power");
        }
        BigFraction q = (exponent instanceof Ratio ratio ? ratio.constant() : Optional.<BigFraction>empty())
                .orElseThrow(() -> new Misuse("an exponent must be a fixed rational number"));
        BigInteger largest = q.getNumerator().abs().max(q.getDenominator());
        long degree =
                Math.max(number.numerator().totalDegree(), number.denominator().totalDegree());
        long bits =
                Math.max(number.numerator().bitLength(), number.denominator().bitLength());
        if (largest.bitLength() > 16
                || degree * largest.longValue() > LARGEST_EXPONENT
                || bits * largest.longValue() > 1_000_000) {
            throw new Misuse("this power is too large: the degree may be at most " + LARGEST_EXPONENT);
        }
        if (q.getDenominatorAsInt() % 2 == 0) {
            c.require(c.compare(number, Relation.GE), base.text() + " is not negative");
        }
        Ratio raised =
                c.reduce(Roots.nthRoot(c, number, q.getDenominatorAsInt()).power(Math.abs(q.getNumeratorAsInt())));
        return q.signum() < 0 ? c.divide(Ratio.ONE, raised, base.text() + " is not zero") : raised;
    }

    public static Formula compare(Construction c, Value left, Relation relation, Value right) {
        if (left instanceof Ratio a && right instanceof Ratio b) {
            return c.compare(a, relation, b);
        }
        if (Kind.ANGLE.accepts(left) && Kind.ANGLE.accepts(right)) {
            Call both = new Call(c, List.of(new Operand(left, ""), new Operand(right, "")));
            return AngleOrder.compare(c, both.angle(0), relation, both.angle(1));
        }
        Optional<Formula> same = same(c, left, right);
        if (same.isEmpty()) {
            refuseMixture(left, right);
            throw new Misuse(
                    "cannot compare " + Kind.phrase(left) + " with " + Kind.phrase(right) + angleHint(left, right));
        }
        if (relation != Relation.EQ && relation != Relation.NE) {
            throw new Misuse("only = and != apply to " + Kind.noun(left) + "s");
        }
        return relation == Relation.EQ ? same.get() : same.get().negate();
    }

    private static Optional<Formula> same(Construction c, Value left, Value right) {
        if (Kind.POINT.accepts(left) && Kind.POINT.accepts(right)) {
            Value difference = add(c, left, multiply(c, Ratio.of(-1), right));
            return Optional.of(c.coincide(arrow(c, difference), Point.ORIGIN));
        }
        if (left instanceof Vector && right instanceof Ratio zero && zero.isZero()) {
            return Optional.of(c.coincide(arrow(c, left), Point.ORIGIN));
        }
        if (left instanceof Line l && right instanceof Line m) {
            return Optional.of(Lines.same(c, l, m));
        }
        if (left instanceof Circle k && right instanceof Circle l) {
            return Optional.of(Formula.and(
                    c.coincide(k.centre(), l.centre()),
                    c.isZero(k.squaredRadius().minus(l.squaredRadius()))));
        }
        return SpaceArithmetic.same(c, left, right);
    }

    private static void refuseMixture(Value left, Value right) {
        Kind.mixture(List.of(new Operand(left, "the left side"), new Operand(right, "the right side")))
                .ifPresent(reason -> {
                    throw new Misuse(reason);
                });
    }

    private static String angleHint(Value left, Value right) {
        boolean mixed =
                (left instanceof Angle && right instanceof Ratio) || (left instanceof Ratio && right instanceof Angle);
        return mixed ? "; write a fixed angle as 60° or pi/3, or take its sin, cos or tan" : "";
    }

    private static Vector vector(Value value) {
        return value instanceof Vector vector ? vector : new Vector((Point) value, Ratio.ONE);
    }

    /** The point that a combination of points is, counted from the origin unless the weights add up to 1. */
    public static Point point(Construction c, Value value) {
        return ofWeight(c, value, Ratio.ONE);
    }

    static Point arrow(Construction c, Value value) {
        return ofWeight(c, value, Ratio.ZERO);
    }

    private static Point ofWeight(Construction c, Value value, Ratio weight) {
        Vector vector = vector(value);
        if (!vector.weight().equals(weight)) {
            c.restrict(Figure.Symmetry.NONE);
        }
        return vector.arrow();
    }

    static Value reduce(Construction c, Value value) {
        if (value instanceof Ratio number) {
            return c.reduce(number);
        }
        if (value instanceof Point point) {
            return c.reduce(point);
        }
        if (value instanceof Circle circle) {
            return new Circle(c.reduce(circle.centre()), c.reduce(circle.squaredRadius()));
        }
        if (value instanceof Vector vector) {
            Ratio weight = c.reduce(vector.weight());
            return weight.equals(Ratio.ONE) ? c.reduce(vector.arrow()) : new Vector(c.reduce(vector.arrow()), weight);
        }
        return SpaceArithmetic.reduce(c, value);
    }
}

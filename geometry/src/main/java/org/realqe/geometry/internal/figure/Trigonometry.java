package org.realqe.geometry.internal.figure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;

/** Sines and cosines of {@link Angle}s, by multiplying directions as complex numbers. */
public final class Trigonometry {
    private static final int LARGEST_DENOMINATOR = 360;
    private static final int LARGEST_MULTIPLE = 64;
    private static final BigFraction HALF = new BigFraction(1, 2);

    private Trigonometry() {}

    /** The angle at {@code vertex}, from 0 to pi. The caller has required that the arms are not of length zero. */
    public static Angle between(Construction c, Point from, Point vertex, Point to) {
        Point first = from.minus(vertex);
        Point second = to.minus(vertex);
        Point direction = new Point(c.reduce(first.dot(second)), Roots.abs(c, first.cross(second)));
        Supplier<Ratio> length = () ->
                c.known(Roots.length(c, first), Signs.POSITIVE).times(c.known(Roots.length(c, second), Signs.POSITIVE));
        return Angle.of(new Angle.Arc(direction, length, Optional.empty()));
    }

    /** An unknown angle of the current scope: any real number. */
    public static Angle unknown(Construction c, String name) {
        Ratio cosine = c.choose("cos_" + name);
        Ratio rest = Ratio.ONE.minus(cosine.squared());
        c.normalise(c.compare(rest, Relation.GE));
        Ratio sine = Roots.eitherRoot(c, rest, "sin_" + name);
        Variable turns = c.chooseTurns("turns_" + name);
        return Angle.of(new Angle.Arc(new Point(cosine, sine), () -> Ratio.ONE, Optional.of(turns)));
    }

    /** The point {@code (cos, sin)}. */
    public static Point unit(Construction c, Angle angle) {
        Angle.Arc arc = direction(c, angle);
        return c.reduce(
                arc.direction().times(Ratio.ONE.over(c.reduce(arc.length().get()))));
    }

    /** A positive multiple of {@code (cos, sin)}, and its length. */
    public static Angle.Arc direction(Construction c, Angle angle) {
        Point product = ofHalfTurns(c, angle.halfTurns());
        List<Supplier<Ratio>> lengths = new ArrayList<>();
        for (Angle.Part part : angle.parts()) {
            Angle.Arc arc = divided(c, part.arc(), small(part.multiple().getDenominator()));
            int times = small(part.multiple().getNumerator().abs());
            Point factor = part.multiple().signum() > 0
                    ? arc.direction()
                    : arc.direction().conjugate();
            for (int i = 0; i < times; i++) {
                product = product.equals(new Point(Ratio.ONE, Ratio.ZERO))
                        ? factor
                        : c.reduce(product.complexTimes(factor));
            }
            lengths.add(() -> arc.length().get().power(times));
        }
        Supplier<Ratio> length = () -> lengths.stream().map(Supplier::get).reduce(Ratio.ONE, Ratio::times);
        return new Angle.Arc(product, length, Optional.empty());
    }

    static int small(BigInteger n) {
        if (n.abs().compareTo(BigInteger.valueOf(LARGEST_MULTIPLE)) > 0) {
            throw new Misuse("an angle can be multiplied or divided by at most " + LARGEST_MULTIPLE);
        }
        return n.intValue();
    }

    private static Angle.Arc divided(Construction c, Angle.Arc arc, int n) {
        if (n == 1) {
            return arc;
        }
        if (arc.turns().isPresent()) {
            throw new Misuse("an unknown angle cannot be divided: name the part, and write the whole as its multiple");
        }
        return n % 2 == 0 ? divided(c, halved(c, arc), n / 2) : oddPart(c, arc, n);
    }

    /** The diagonal of a rhombus halves its angle, except a straight one; the half-angle formulas always do. */
    private static Angle.Arc halved(Construction c, Angle.Arc arc) {
        Ratio length = c.reduce(arc.length().get());
        Ratio x = arc.direction().x();
        if (c.signs(arc.direction().y()) == Signs.POSITIVE) {
            Ratio sum = c.known(length.plus(x), Signs.POSITIVE);
            Point diagonal = new Point(sum, arc.direction().y());
            return new Angle.Arc(diagonal, () -> Roots.sqrt(c, length.times(sum).times(2)), Optional.empty());
        }
        Ratio cosine = x.over(length);
        Point unit = new Point(
                Roots.sqrt(c, Ratio.ONE.plus(cosine).over(2)),
                Roots.sqrt(c, Ratio.ONE.minus(cosine).over(2)));
        return new Angle.Arc(unit, () -> Ratio.ONE, Optional.empty());
    }

    /** {@code (1 + i*t)^n} points along the arc, and no lower power has left the upper half-plane. */
    private static Angle.Arc oddPart(Construction c, Angle.Arc arc, int n) {
        Ratio tangent = c.shared(List.of("part", arc.direction(), n), () -> {
            Variable t = c.fresh("t");
            Point step = new Point(Ratio.ONE, Ratio.of(t));
            Point power = step;
            List<Formula> selection = new ArrayList<>();
            boolean proper = c.signs(arc.direction().y()) == Signs.POSITIVE;
            for (int k = 1; k < n; k++) {
                selection.add(c.compare(power.y(), proper ? Relation.GT : Relation.GE));
                power = power.complexTimes(step);
            }
            selection.add(
                    proper ? c.compare(power.y(), Relation.GT) : c.compare(power.dot(arc.direction()), Relation.GT));
            return c.define(t, c.reduce(power.cross(arc.direction())).numerator(), Formula.and(selection));
        });
        Point direction = new Point(Ratio.ONE, tangent);
        return new Angle.Arc(direction, () -> Roots.length(c, direction), Optional.empty());
    }

    /** {@code (cos(q*pi), sin(q*pi))}. */
    public static Point ofHalfTurns(Construction c, BigFraction q) {
        BigInteger quarters = floor(q.multiply(2));
        BigFraction rest = q.subtract(new BigFraction(quarters).divide(2));
        Point point = new Point(Ratio.ONE, Ratio.ZERO);
        if (rest.signum() != 0) {
            // The cosine and sine are alike under q -> 1/2 - q: start from the one of lower degree.
            BigFraction other = HALF.subtract(rest);
            int order = other.getDenominator().compareTo(rest.getDenominator());
            boolean swap = order < 0 || (order == 0 && other.compareTo(rest) < 0);
            Ratio first = cosine(c, swap ? other : rest);
            Ratio second = Roots.sqrt(c, Ratio.ONE.minus(first.squared()).within(Signs.POSITIVE));
            point = swap ? new Point(second, first) : new Point(first, second);
        }
        for (int i = quarters.mod(BigInteger.valueOf(4)).intValue(); i > 0; i--) {
            point = point.turned();
        }
        return point;
    }

    static BigInteger floor(BigFraction q) {
        return q.getNumerator()
                .subtract(q.getNumerator().mod(q.getDenominator()))
                .divide(q.getDenominator());
    }

    /** For q strictly between 0 and 1/2. */
    private static Ratio cosine(Construction c, BigFraction q) {
        if (q.getDenominator().compareTo(BigInteger.valueOf(LARGEST_DENOMINATOR)) > 0) {
            throw new Misuse("a fixed angle must be a multiple of pi/n for some n up to " + LARGEST_DENOMINATOR);
        }
        return c.shared(List.of("cos", q), () -> {
            RealAlgebraic value = cosine(q.getNumeratorAsInt(), q.getDenominatorAsInt());
            return constant(c, value, c.fresh("cosine")).within(Signs.POSITIVE);
        });
    }

    /** {@code cos(k*pi/n)} for k from 1 to n - 1. These are the roots of Chebyshev's polynomial U(n-1). */
    public static RealAlgebraic cosine(int k, int n) {
        Polynomial twice = Polynomial.of(Variable.of("x")).multiply(2);
        Polynomial previous = Polynomial.ZERO;
        Polynomial chebyshev = Polynomial.ONE;
        for (int i = 1; i < n; i++) {
            Polynomial next = chebyshev.multiply(twice).subtract(previous);
            previous = chebyshev;
            chebyshev = next;
        }
        return RealAlgebraic.roots(chebyshev).get(n - 1 - k);
    }

    private static Ratio constant(Construction c, RealAlgebraic value, Variable v) {
        if (value.isRational()) {
            return Ratio.of(value.rational());
        }
        Polynomial minimal = value.minimalPolynomial(v).normalized();
        if (minimal.degree(v) == 2) {
            List<Ratio> k = minimal.coefficients(v).stream().map(Ratio::of).toList();
            Ratio root = Roots.sqrt(
                    c, k.get(1).squared().minus(k.get(0).times(k.get(2)).times(4)));
            return (value.rootIndex() == 1 ? root.negate() : root)
                    .minus(k.get(1))
                    .over(k.get(2).times(2));
        }
        Ratio unknown = Ratio.of(v);
        return c.define(
                v,
                minimal,
                Formula.and(
                        c.compare(unknown, Relation.GT, Ratio.of(value.lower())),
                        c.compare(unknown, Relation.LT, Ratio.of(value.upper()))));
    }
}

package org.realqe.geometry.internal.figure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/** Square roots and absolute values, with a new unknown only where the known signs leave no other way. */
public final class Roots {
    private static final int LARGEST_SQUARE_SOUGHT = 1000;

    private Roots() {}

    /** {@code |q| = s*q} for an unknown s with {@code s^2 = 1} and {@code s*q >= 0}, which keeps degrees low. */
    public static Ratio abs(Construction c, Ratio value) {
        Ratio reduced = c.reduce(value);
        int signs = c.signs(reduced);
        int result = Signs.power(signs, 2);
        if (Signs.within(signs, Signs.NONNEGATIVE) || Signs.within(signs, Signs.NONPOSITIVE)) {
            return ((signs & Signs.NEGATIVE) == 0 ? reduced : reduced.negate()).within(result);
        }
        return c.reduce(reduced.times(sign(c, reduced))).within(result);
    }

    /** 1 or -1 as the value is positive or negative, and either where it is zero. */
    public static Ratio sign(Construction c, Ratio value) {
        Ratio reduced = c.reduce(value);
        if (reduced.isZero()) {
            return Ratio.ONE;
        }
        Factorization top = SignRules.factors(reduced.numerator());
        List<Factorization.Factor> factors = new ArrayList<>(top.factors());
        factors.addAll(SignRules.factors(reduced.denominator()).factors());
        Ratio sign = Ratio.of(top.unit().signum());
        Polynomial open = Polynomial.ONE;
        for (Factorization.Factor factor : factors) {
            int known = Signs.power(SignRules.ofFactor(c.scope(), factor.base()), factor.multiplicity());
            if (Signs.within(known, Signs.NONPOSITIVE)) {
                sign = sign.negate();
            } else if (!Signs.within(known, Signs.NONNEGATIVE)) {
                open = open.multiply(factor.base());
            }
        }
        return sign.times(signOf(c, open));
    }

    /** Either 1 or -1 where p vanishes, which is harmless as nothing made from it then depends on the choice. */
    private static Ratio signOf(Construction c, Polynomial p) {
        if (p.isOne()) {
            return Ratio.ONE;
        }
        return c.shared(List.of("sign", p), () -> {
            Variable s = c.fresh("s");
            return c.defineRoot(s, Polynomial.ONE, Formula.atom(p.multiply(Polynomial.of(s)), Relation.GE));
        });
    }

    /** The length of an arrow. A factor common to its components comes out of the root. */
    public static Ratio length(Construction c, Point arrow) {
        Point reduced = c.reduce(arrow);
        c.noteRadius(reduced);
        if (reduced.x().isZero() || reduced.y().isZero()) {
            return abs(c, reduced.x().plus(reduced.y()));
        }
        Optional<Ratio> byTheorem = byTheorem(c, reduced);
        if (byTheorem.isPresent()) {
            return byTheorem.get();
        }
        Bearing bearing = Bearing.of(reduced);
        Point rest = bearing.direction();
        boolean apart = c.coincide(rest, Point.ORIGIN) == Truth.FALSE;
        Ratio square = c.known(rest.squaredLength(), apart ? Signs.POSITIVE : Signs.NONNEGATIVE);
        return c.reduce(abs(c, bearing.scale()).times(sqrt(c, square)));
    }

    private static Optional<Ratio> byTheorem(Construction c, Point arrow) {
        return Stream.iterate(c.scope(), Objects::nonNull, scope -> scope.outer)
                .flatMap(scope -> scope.lengths.stream())
                .flatMap(theorem -> theorem.apply(arrow).stream())
                .findFirst();
    }

    /** The square root of a number that the caller knows not to be negative. */
    public static Ratio sqrt(Construction c, Ratio radicand) {
        Ratio value = c.reduce(radicand);
        int signs = c.signs(value) & Signs.NONNEGATIVE;
        if ((signs & Signs.POSITIVE) == 0) {
            return Ratio.ZERO;
        }
        // sqrt(n/d) = sqrt(n*d)/|d|
        Factorization top = SignRules.factors(value.numerator());
        Factorization bottom = SignRules.factors(value.denominator());
        BigInteger unit = top.unit().multiply(bottom.unit());
        BigInteger side = squareDivisor(unit.abs());
        Polynomial inside = Polynomial.of(unit.divide(side.pow(2)));
        Ratio outside = Ratio.of(Polynomial.of(side), value.denominator());
        Ratio earlier = Ratio.ONE;
        Polynomial doubtful = Polynomial.ONE;
        List<Factorization.Factor> factors = new ArrayList<>(top.factors());
        factors.addAll(bottom.factors());
        for (int i = 0; i < factors.size(); i++) {
            Polynomial base = factors.get(i).base();
            int multiplicity = factors.get(i).multiplicity();
            boolean nonzero = signs == Signs.POSITIVE
                    || i >= top.factors().size()
                    || (SignRules.ofFactor(c.scope(), base) & Signs.ZERO) == 0;
            if (nonzero) {
                outside = outside.times(Ratio.of(base.pow(multiplicity / 2)));
            } else {
                doubtful = doubtful.multiply(base.pow(multiplicity / 2));
            }
            if (multiplicity % 2 == 1) {
                Ratio root = nonzero ? c.scope().find(List.of("root", base)) : null;
                inside = root == null ? inside.multiply(base) : inside;
                earlier = root == null ? earlier : earlier.times(root);
            }
        }
        // q^2 * p >= 0 says nothing of p where q vanishes, so q leaves the root only if p is known not to be negative.
        if (Signs.within(SignRules.of(c.scope(), inside), Signs.NONNEGATIVE)) {
            outside = outside.times(Ratio.of(doubtful));
        } else {
            inside = inside.multiply(doubtful.pow(2));
        }
        Ratio root = root(c, inside);
        if (signs == Signs.POSITIVE) {
            root = c.known(root, Signs.POSITIVE);
        }
        return c.reduce(abs(c, outside).times(earlier).times(root)).within(signs);
    }

    private static Ratio root(Construction c, Polynomial square) {
        if (square.isOne()) {
            return Ratio.ONE;
        }
        return c.shared(List.of("root", square), () -> {
            Variable r =
                    c.fresh(square.isConstant() ? "sqrt" + square.constantTerm().abs() : "r");
            return c.defineRoot(r, square, Formula.atom(Polynomial.of(r), Relation.GE));
        });
    }

    /** Either square root of a number that the caller knows not to be negative. */
    public static Ratio eitherRoot(Construction c, Ratio radicand, String stem) {
        Ratio value = c.reduce(radicand);
        if (value.isZero()) {
            return value;
        }
        Optional<Ratio> rational = c.avoidsRoots() ? rationalRoot(value) : Optional.empty();
        if (rational.isPresent()) {
            return c.defineRoot(c.fresh(stem), Polynomial.ONE, Truth.TRUE).times(rational.get());
        }
        Polynomial inside = Polynomial.ONE;
        Polynomial outside = Polynomial.ONE;
        Factorization factors = SignRules.factors(value.numerator().multiply(value.denominator()));
        for (Factorization.Factor factor : factors.factors()) {
            boolean nonzero = value.denominator().tryDivide(factor.base()).isPresent()
                    || (SignRules.ofFactor(c.scope(), factor.base()) & Signs.ZERO) == 0;
            int half = nonzero ? factor.multiplicity() / 2 : 0;
            outside = outside.multiply(factor.base().pow(half));
            inside = inside.multiply(factor.base().pow(factor.multiplicity() - 2 * half));
        }
        BigInteger side = squareDivisor(factors.unit().abs());
        inside = c.reduce(inside.multiply(factors.unit().divide(side.pow(2))));
        return c.defineRoot(c.fresh(stem), inside, Truth.TRUE)
                .times(Ratio.of(outside.multiply(side), value.denominator()));
    }

    /** A rational function with this square, of either sign, if there is one. */
    public static Optional<Ratio> rationalRoot(Ratio square) {
        return polynomialRoot(square.denominator())
                .flatMap(below -> polynomialRoot(square.numerator()).map(above -> Ratio.of(above, below)));
    }

    private static Optional<Polynomial> polynomialRoot(Polynomial square) {
        Factorization factors = square.isConstant() ? SignRules.factors(square) : Factorization.squareFree(square);
        Polynomial root = Polynomial.of(factors.unit().abs().sqrt());
        for (Factorization.Factor factor : factors.factors()) {
            root = root.multiply(factor.base().pow(factor.multiplicity() / 2));
        }
        return Optional.of(root).filter(half -> half.pow(2).equals(square));
    }

    /** A number whose square divides n; the largest, unless it has two large prime factors. */
    public static BigInteger squareDivisor(BigInteger n) {
        BigInteger rest = n;
        BigInteger side = BigInteger.ONE;
        for (long p = 2; p < LARGEST_SQUARE_SOUGHT && rest.compareTo(BigInteger.valueOf(p * p)) >= 0; p++) {
            BigInteger square = BigInteger.valueOf(p * p);
            while (rest.mod(square).signum() == 0) {
                rest = rest.divide(square);
                side = side.multiply(BigInteger.valueOf(p));
            }
        }
        BigInteger last = rest.sqrt();
        return last.pow(2).equals(rest) && last.signum() > 0 ? side.multiply(last) : side;
    }

    public static Ratio max(Construction c, Ratio a, Ratio b) {
        return a.plus(b).plus(abs(c, a.minus(b))).over(2);
    }

    public static Ratio min(Construction c, Ratio a, Ratio b) {
        return a.plus(b).minus(abs(c, a.minus(b))).over(2);
    }

    /** The real n-th root of a number that is not negative, or of any number when n is odd. */
    public static Ratio nthRoot(Construction c, Ratio value, int n) {
        if (n % 2 == 0) {
            return nthRoot(c, sqrt(c, value), n / 2);
        }
        if (n == 1) {
            return value;
        }
        return c.shared(List.of("root", value, n), () -> {
            Variable r = c.fresh("r");
            return c.define(r, Ratio.of(r).power(n).minus(value).numerator(), Truth.TRUE)
                    .within(c.signs(value));
        });
    }
}

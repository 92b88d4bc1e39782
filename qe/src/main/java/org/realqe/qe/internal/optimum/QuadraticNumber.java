package org.realqe.qe.internal.optimum;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.term.Radicals;
import org.realqe.qe.internal.solved.Bound;

/**
 * {@code centre + spread*sqrt(radicand)}, over the rational functions of the parameters. The radicand is no square, and
 * is zero exactly if the spread is. Arithmetic is for numbers that {@link #meets meet}. Its identities hold at every real
 * value of the parameters at which all the numbers in them {@link #exists exist}.
 */
record QuadraticNumber(PolynomialFraction centre, PolynomialFraction spread, Polynomial radicand) {
    static final QuadraticNumber ZERO = of(Polynomial.ZERO);
    static final QuadraticNumber ONE = of(Polynomial.ONE);

    private static final int STEPS_FOR_OPERATION = 40;

    QuadraticNumber {
        Budget.spend(STEPS_FOR_OPERATION);
        radicand = spread.isZero() ? Polynomial.ZERO : radicand;
    }

    static QuadraticNumber of(Polynomial polynomial) {
        return of(PolynomialFraction.of(polynomial));
    }

    static QuadraticNumber of(PolynomialFraction value) {
        return new QuadraticNumber(value, PolynomialFraction.of(Polynomial.ZERO), Polynomial.ZERO);
    }

    boolean isRational() {
        return spread.isZero();
    }

    boolean isZero() {
        return isRational() && centre.isZero();
    }

    /** Whether one square root serves both. */
    boolean meets(QuadraticNumber other) {
        return isRational() || other.isRational() || radicand.equals(other.radicand);
    }

    private Polynomial radicandWith(QuadraticNumber other) {
        if (!meets(other)) {
            throw new IllegalArgumentException("the numbers have different square roots");
        }
        return isRational() ? other.radicand : radicand;
    }

    QuadraticNumber negate() {
        return new QuadraticNumber(centre.negate(), spread.negate(), radicand);
    }

    QuadraticNumber plus(QuadraticNumber other) {
        return new QuadraticNumber(centre.plus(other.centre), spread.plus(other.spread), radicandWith(other));
    }

    QuadraticNumber minus(QuadraticNumber other) {
        return other.isZero() ? this : plus(other.negate());
    }

    QuadraticNumber times(QuadraticNumber other) {
        if (isRational() && other.isRational()) {
            return isZero() ? this : of(centre.times(other.centre));
        }
        Polynomial common = radicandWith(other);
        return new QuadraticNumber(
                centre.times(other.centre).plus(spread.times(other.spread).times(PolynomialFraction.of(common))),
                centre.times(other.spread).plus(spread.times(other.centre)),
                common);
    }

    /** For a divisor other than zero. */
    QuadraticNumber over(QuadraticNumber divisor) {
        if (divisor.isRational()) {
            return times(of(divisor.centre.reciprocal()));
        }
        return times(new QuadraticNumber(divisor.centre, divisor.spread.negate(), divisor.radicand))
                .over(of(divisor.norm()));
    }

    private PolynomialFraction norm() {
        return centre.power(2).minus(spread.power(2).times(PolynomialFraction.of(radicand)));
    }

    /** The numbers of this kind whose square this is. */
    List<QuadraticNumber> squareRoots() {
        if (isZero()) {
            return List.of(this);
        }
        return (isRational() ? squareRoot(centre) : denested())
                .map(root -> List.of(root, root.negate()))
                .orElse(List.of());
    }

    private static Optional<QuadraticNumber> squareRoot(PolynomialFraction square) {
        if (square.isZero()) {
            return Optional.of(ZERO);
        }
        Factorization factors = Factorization.of(square.numerator().multiply(square.denominator()));
        BigInteger whole = Radicals.squareDivisor(factors.unit().abs());
        Polynomial outside = Polynomial.of(whole);
        Polynomial inside = Polynomial.of(factors.unit().divide(whole.pow(2)));
        for (Factorization.Factor factor : factors.factors()) {
            outside = outside.multiply(factor.base().pow(factor.multiplicity() / 2));
            inside = inside.multiply(factor.base().pow(factor.multiplicity() % 2));
        }
        PolynomialFraction spread = PolynomialFraction.of(outside, square.denominator());
        if (inside.isConstant() && inside.leadingSign() < 0) {
            return Optional.empty();
        }
        return Optional.of(inside.isOne() ? of(spread) : new QuadraticNumber(ZERO.centre, spread, inside));
    }

    /** If {@code (a + b*sqrt(d))^2} is this, then {@code a^2} is half the sum of the centre and a root of the norm. */
    private Optional<QuadraticNumber> denested() {
        return squareRoot(norm()).filter(QuadraticNumber::isRational).stream()
                .flatMap(gap -> Stream.of(centre.plus(gap.centre), centre.minus(gap.centre)))
                .flatMap(twice -> squareRoot(twice.half()).stream())
                .filter(a -> a.isRational() && !a.isZero())
                .map(a -> new QuadraticNumber(a.centre, spread.half().times(a.centre.reciprocal()), radicand))
                .findFirst();
    }

    /** Where it is a real number. */
    Formula exists() {
        return radical().exists();
    }

    /** That it stands in this relation to zero, wherever it exists. */
    Formula is(Relation relation) {
        return radical().compared(relation, Polynomial.ZERO);
    }

    private Bound.Radical radical() {
        return new Bound.Radical(centre, spread, radicand);
    }

    Bound bound() {
        return isRational() ? new Bound.Quotient(centre) : radical();
    }
}

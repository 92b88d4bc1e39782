package org.realqe.algebra.internal.gcd;

import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;

/** A quotient of polynomials in lowest terms, whose denominator has a positive leading sign. */
public final class PolynomialFraction {
    private static final PolynomialFraction ZERO = of(Polynomial.ZERO);

    private final Polynomial numerator;
    private final Polynomial denominator;

    private PolynomialFraction(Polynomial numerator, Polynomial denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static PolynomialFraction of(Polynomial polynomial) {
        return new PolynomialFraction(polynomial, Polynomial.ONE);
    }

    public static PolynomialFraction of(BigFraction value) {
        return of(Polynomial.of(value.getNumerator()), Polynomial.of(value.getDenominator()));
    }

    /** For a denominator other than zero. */
    public static PolynomialFraction of(Polynomial numerator, Polynomial denominator) {
        if (numerator.isZero() || denominator.isOne()) {
            return of(numerator);
        }
        Polynomial common = Gcd.of(numerator, denominator);
        if (denominator.leadingSign() < 0) {
            common = common.negate();
        }
        return new PolynomialFraction(numerator.divideExact(common), denominator.divideExact(common));
    }

    public Polynomial numerator() {
        return numerator;
    }

    public Polynomial denominator() {
        return denominator;
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    public PolynomialFraction negate() {
        return new PolynomialFraction(numerator.negate(), denominator);
    }

    public PolynomialFraction plus(PolynomialFraction other) {
        if (denominator.equals(other.denominator)) {
            return of(numerator.add(other.numerator), denominator);
        }
        // Henrici: only a factor of the denominators' gcd can cancel.
        Polynomial common = Gcd.of(denominator, other.denominator);
        Polynomial mine = denominator.divideExact(common);
        Polynomial theirs = other.denominator.divideExact(common);
        PolynomialFraction part = of(numerator.multiply(theirs).add(other.numerator.multiply(mine)), common);
        return part.isZero()
                ? part
                : new PolynomialFraction(
                        part.numerator, part.denominator.multiply(mine).multiply(theirs));
    }

    public PolynomialFraction minus(PolynomialFraction other) {
        return plus(other.negate());
    }

    public PolynomialFraction times(PolynomialFraction other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        PolynomialFraction first = of(numerator, other.denominator);
        PolynomialFraction second = of(other.numerator, denominator);
        return new PolynomialFraction(
                first.numerator.multiply(second.numerator), first.denominator.multiply(second.denominator));
    }

    public PolynomialFraction half() {
        return of(numerator, denominator.multiply(2));
    }

    /** For a fraction other than zero. */
    public PolynomialFraction reciprocal() {
        int sign = numerator.leadingSign();
        return new PolynomialFraction(denominator.multiply(sign), numerator.multiply(sign));
    }

    /** For an exponent that is not negative. */
    public PolynomialFraction power(int exponent) {
        return new PolynomialFraction(numerator.pow(exponent), denominator.pow(exponent));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PolynomialFraction that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        if (denominator.isOne()) {
            return numerator.toString();
        }
        String top = numerator.size() > 1 ? "(" + numerator + ")" : numerator.toString();
        String bottom = denominator.toString();
        return top + "/" + (denominator.size() > 1 || bottom.contains("*") ? "(" + bottom + ")" : bottom);
    }
}

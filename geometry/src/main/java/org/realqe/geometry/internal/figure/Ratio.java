package org.realqe.geometry.internal.figure;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Signs;

/**
 * A number of a figure: a rational function, and what is known of its sign. Whoever divides has made sure that the divisor is not zero, so the denominator
 * vanishes in no figure that exists.
 */
public final class Ratio implements Value {
    public static final Ratio ZERO = of(0);
    public static final Ratio ONE = of(1);

    private final PolynomialFraction fraction;
    private final int signs;

    private Ratio(PolynomialFraction fraction, int signs) {
        this.fraction = fraction;
        this.signs = numerator().isConstant() && denominator().isConstant()
                ? Signs.of(numerator().leadingSign())
                : signs;
    }

    public static Ratio of(long value) {
        return of(Polynomial.of(value));
    }

    public static Ratio of(BigFraction value) {
        return new Ratio(PolynomialFraction.of(value), Signs.ANY);
    }

    public static Ratio of(Variable variable) {
        return of(Polynomial.of(variable));
    }

    public static Ratio of(Polynomial polynomial) {
        return new Ratio(PolynomialFraction.of(polynomial), Signs.ANY);
    }

    /** Zero for a zero denominator: that arises only in a figure already known not to exist. */
    public static Ratio of(Polynomial numerator, Polynomial denominator) {
        return denominator.isZero() ? ZERO : new Ratio(PolynomialFraction.of(numerator, denominator), Signs.ANY);
    }

    public Polynomial numerator() {
        return fraction.numerator();
    }

    /** Of positive leading sign. */
    public Polynomial denominator() {
        return fraction.denominator();
    }

    /** The {@link Signs} that the way it was computed leaves possible: a sum of squares is not negative. */
    public int signs() {
        return signs;
    }

    /** The same number, known to have one of these signs. */
    public Ratio within(int known) {
        return new Ratio(fraction, signs & known);
    }

    public boolean isZero() {
        return fraction.isZero();
    }

    public Optional<BigFraction> constant() {
        return numerator().isConstant() && denominator().isConstant()
                ? Optional.of(new BigFraction(
                        numerator().constantTerm(), denominator().constantTerm()))
                : Optional.empty();
    }

    public Set<Variable> variables() {
        Set<Variable> all = new TreeSet<>(numerator().variables());
        all.addAll(denominator().variables());
        return all;
    }

    public Ratio negate() {
        return new Ratio(fraction.negate(), Signs.mirror(signs));
    }

    public Ratio plus(Ratio other) {
        return new Ratio(fraction.plus(other.fraction), signsOfSum(signs, other.signs));
    }

    static int signsOfSum(int left, int right) {
        if (Signs.within(left | right, Signs.NONNEGATIVE) || Signs.within(left | right, Signs.NONPOSITIVE)) {
            return ((left | right) & Signs.NONZERO) | (left & right & Signs.ZERO);
        }
        return Signs.ANY;
    }

    public Ratio minus(Ratio other) {
        return plus(other.negate());
    }

    public Ratio times(Ratio other) {
        return new Ratio(fraction.times(other.fraction), Signs.times(signs, other.signs));
    }

    public Ratio times(long factor) {
        return times(of(factor));
    }

    /** The quotient by a number that is known not to be zero. */
    public Ratio over(Ratio other) {
        return other.isZero() ? ZERO : times(new Ratio(other.fraction.reciprocal(), other.signs & Signs.NONZERO));
    }

    public Ratio over(long divisor) {
        return over(of(divisor));
    }

    public Ratio squared() {
        return power(2);
    }

    /** For an exponent that is not negative. */
    public Ratio power(int exponent) {
        return exponent == 0 ? ONE : new Ratio(fraction.power(exponent), Signs.power(signs, exponent));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ratio that && fraction.equals(that.fraction);
    }

    @Override
    public int hashCode() {
        return fraction.hashCode();
    }

    @Override
    public String toString() {
        return fraction.toString();
    }
}

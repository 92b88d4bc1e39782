package org.realqe.geometry.internal.figure;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Signs;

/**
 * A rational function in lowest terms. Whoever divides has made sure that the divisor is not zero, so the denominator
 * vanishes in no figure that exists.
 */
public final class Ratio implements Value {
    public static final Ratio ZERO = of(0);
    public static final Ratio ONE = of(1);

    private final Polynomial numerator;
    private final Polynomial denominator;
    private final int signs;

    private Ratio(Polynomial numerator, Polynomial denominator, int signs) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.signs = numerator.isConstant() && denominator.isConstant() ? Signs.of(numerator.leadingSign()) : signs;
    }

    public static Ratio of(long value) {
        return of(Polynomial.of(value));
    }

    public static Ratio of(BigFraction value) {
        return of(Polynomial.of(value.getNumerator()), Polynomial.of(value.getDenominator()));
    }

    public static Ratio of(Variable variable) {
        return of(Polynomial.of(variable));
    }

    public static Ratio of(Polynomial polynomial) {
        return new Ratio(polynomial, Polynomial.ONE, Signs.ANY);
    }

    /** Zero for a zero denominator: that arises only in a figure already known not to exist. */
    public static Ratio of(Polynomial numerator, Polynomial denominator) {
        if (numerator.isZero() || denominator.isZero()) {
            return of(Polynomial.ZERO);
        }
        if (denominator.isOne()) {
            return of(numerator);
        }
        Polynomial common = Gcd.of(numerator, denominator);
        if (denominator.leadingSign() < 0) {
            common = common.negate();
        }
        return new Ratio(numerator.divideExact(common), denominator.divideExact(common), Signs.ANY);
    }

    public Polynomial numerator() {
        return numerator;
    }

    /** Of positive leading sign. */
    public Polynomial denominator() {
        return denominator;
    }

    /** The {@link Signs} that the way it was computed leaves possible: a sum of squares is not negative. */
    public int signs() {
        return signs;
    }

    /** The same number, known to have one of these signs. */
    public Ratio within(int known) {
        return new Ratio(numerator, denominator, signs & known);
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    public Optional<BigFraction> constant() {
        return numerator.isConstant() && denominator.isConstant()
                ? Optional.of(new BigFraction(numerator.constantTerm(), denominator.constantTerm()))
                : Optional.empty();
    }

    public Set<Variable> variables() {
        Set<Variable> all = new TreeSet<>(numerator.variables());
        all.addAll(denominator.variables());
        return all;
    }

    public Ratio negate() {
        return new Ratio(numerator.negate(), denominator, Signs.mirror(signs));
    }

    public Ratio plus(Ratio other) {
        int known = signsOfSum(signs, other.signs);
        if (denominator.equals(other.denominator)) {
            return of(numerator.add(other.numerator), denominator).within(known);
        }
        // Henrici: only a factor of the denominators' gcd can cancel.
        Polynomial common = Gcd.of(denominator, other.denominator);
        Polynomial mine = denominator.divideExact(common);
        Polynomial theirs = other.denominator.divideExact(common);
        Ratio part = of(numerator.multiply(theirs).add(other.numerator.multiply(mine)), common);
        return part.isZero()
                ? part
                : new Ratio(part.numerator, part.denominator.multiply(mine).multiply(theirs), known);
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
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        Ratio first = of(numerator, other.denominator);
        Ratio second = of(other.numerator, denominator);
        return new Ratio(
                first.numerator.multiply(second.numerator),
                first.denominator.multiply(second.denominator),
                Signs.times(signs, other.signs));
    }

    public Ratio times(long factor) {
        return times(of(factor));
    }

    /** The quotient by a number that is known not to be zero. */
    public Ratio over(Ratio other) {
        if (other.isZero()) {
            return ZERO;
        }
        int sign = other.numerator.leadingSign();
        return times(new Ratio(
                other.denominator.multiply(sign), other.numerator.multiply(sign), other.signs & Signs.NONZERO));
    }

    public Ratio over(long divisor) {
        return over(of(divisor));
    }

    public Ratio squared() {
        return power(2);
    }

    /** For an exponent that is not negative. */
    public Ratio power(int exponent) {
        return exponent == 0
                ? ONE
                : new Ratio(numerator.pow(exponent), denominator.pow(exponent), Signs.power(signs, exponent));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ratio that && numerator.equals(that.numerator) && denominator.equals(that.denominator);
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

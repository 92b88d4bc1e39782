package org.realqe;

import java.math.BigDecimal;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.write.TextWriter;

/** An exact real algebraic number: one of the real roots of a polynomial with integer coefficients. */
public final class RealNumber implements Comparable<RealNumber> {
    private final RealAlgebraic value;

    RealNumber(RealAlgebraic value) {
        this.value = value;
    }

    /** A rational number. */
    public static RealNumber of(BigFraction value) {
        return new RealNumber(RealAlgebraic.of(value));
    }

    /** The number as a fraction, if it is rational. */
    public Optional<BigFraction> rational() {
        return value.isRational() ? Optional.of(value.rational()) : Optional.empty();
    }

    /** The irreducible polynomial with coprime integer coefficients, the leading one positive, of which it is a root. */
    public Polynomial minimalPolynomial(String variable) {
        return new Polynomial(value.minimalPolynomial(Names.variable(variable)));
    }

    /** Its place among the real roots of its minimal polynomial, counted upwards from 1. */
    public int rootIndex() {
        return value.rootIndex();
    }

    /**
     * The number rounded to so many significant digits.
     *
     * @throws IllegalArgumentException if that is less than one
     */
    public BigDecimal toBigDecimal(int digits) {
        if (digits < 1) {
            throw new IllegalArgumentException("the number of digits must be positive, not " + digits);
        }
        return value.decimal(digits);
    }

    /** An approximation. */
    public double doubleValue() {
        return value.doubleValue();
    }

    RealAlgebraic internal() {
        return value;
    }

    /** Compares exactly. */
    @Override
    public int compareTo(RealNumber other) {
        return value.compareTo(other.value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RealNumber that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    /** The exact number in the native syntax, such as {@code 12 + 8*sqrt(2)}. */
    @Override
    public String toString() {
        return TextWriter.exact(value);
    }
}

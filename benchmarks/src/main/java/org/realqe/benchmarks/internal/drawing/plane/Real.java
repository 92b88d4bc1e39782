package org.realqe.benchmarks.internal.drawing.plane;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A real number with 320 binary places, and a bound on its error.
 *
 * @param scaled the number times 2^320
 */
public record Real(BigInteger scaled, double error) implements Drawn {
    private static final int PLACES = 320;
    private static final double UNIT = Math.scalb(1.0, -PLACES);
    private static final double NEGLIGIBLE = 1e-55;
    private static final double SIGNIFICANT = 1e-40;

    public static final Real ZERO = of(0);
    public static final Real ONE = of(1);

    public static Real of(long whole) {
        return new Real(BigInteger.valueOf(whole).shiftLeft(PLACES), 0);
    }

    public static Real of(long numerator, long denominator) {
        return of(numerator).over(denominator);
    }

    public static Real of(BigDecimal decimal) {
        return new Real(decimal.multiply(new BigDecimal(ONE.scaled)).toBigInteger(), decimal.scale() <= 0 ? 0 : UNIT);
    }

    /** An exact number close to a double. */
    public static Real near(double value) {
        return of(new BigDecimal(value)).withError(0);
    }

    Real withError(double bound) {
        return new Real(scaled, bound);
    }

    public double approximately() {
        return scaled.doubleValue() * UNIT;
    }

    public double size() {
        return Math.abs(approximately());
    }

    /** Whether the error bound proves that this is not zero. */
    boolean isClearOfZero() {
        return size() > 2 * error;
    }

    /** Zero means zero to 55 decimal places. Between that and a clear sign lies a gap, which is {@link Unsettled}. */
    public int sign() {
        double size = size();
        if (size > SIGNIFICANT && size > 2 * error) {
            return scaled.signum();
        }
        Unsettled.unless(size <= 2 * error && error < NEGLIGIBLE, "too near zero");
        return 0;
    }

    public boolean isZero() {
        return sign() == 0;
    }

    public int compare(Real other) {
        return minus(other).sign();
    }

    public Real plus(Real other) {
        return new Real(scaled.add(other.scaled), error + other.error);
    }

    public Real minus(Real other) {
        return new Real(scaled.subtract(other.scaled), error + other.error);
    }

    public Real negated() {
        return new Real(scaled.negate(), error);
    }

    public Real abs() {
        return new Real(scaled.abs(), error);
    }

    public Real times(Real other) {
        return new Real(
                scaled.multiply(other.scaled).shiftRight(PLACES),
                size() * other.error + other.size() * error + error * other.error + UNIT);
    }

    public Real times(long factor) {
        return new Real(scaled.multiply(BigInteger.valueOf(factor)), error * Math.abs((double) factor));
    }

    public Real squared() {
        return times(this);
    }

    public Real over(long divisor) {
        return new Real(scaled.divide(BigInteger.valueOf(divisor)), error / Math.abs((double) divisor) + UNIT);
    }

    public Real over(Real divisor) {
        Undefined.unless(!divisor.isZero());
        return overNonZero(divisor);
    }

    Real overNonZero(Real divisor) {
        double size = divisor.size();
        return new Real(
                scaled.shiftLeft(PLACES).divide(divisor.scaled),
                (error + size() / size * divisor.error) / (size - divisor.error) + UNIT);
    }

    public Real power(int exponent) {
        Real product = ONE;
        for (int i = 0; i < Math.abs(exponent); i++) {
            product = i == 0 ? this : product.times(this);
        }
        return exponent < 0 ? ONE.over(product) : product;
    }

    public Real sqrt() {
        return root(2);
    }

    /** The real root of that index, by Newton's method. */
    public Real root(int index) {
        int sign = sign();
        Undefined.unless(sign >= 0 || index % 2 == 1);
        if (sign == 0) {
            return ZERO;
        }
        Real root = near(sign * Math.pow(size(), 1.0 / index));
        for (int i = 0; i < 3; i++) {
            root = root.times(index - 1L)
                    .plus(overNonZero(root.power(index - 1)))
                    .over(index)
                    .withError(0);
        }
        return root.withError(2 * root.power(index).minus(this).bound() * root.size() / size() + UNIT);
    }

    /** An upper bound of the absolute value. */
    public double bound() {
        return size() + error;
    }

    @Override
    public String toString() {
        return size() <= 2 * error
                ? "0"
                : new BigDecimal(approximately())
                        .round(new MathContext(12))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}

package org.realqe.qe.internal.simplex;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/** A fraction in lowest terms, in machine words whenever both parts fit. Nearly all numbers of a tableau do. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    /** Two numbers of so many bits have a sum that fits a word. */
    private static final int WORD_BITS = 62;

    private static final int WIDEST_ESTIMATE = 300;

    private record Wide(BigInteger numerator, BigInteger denominator) {}

    private final long numerator;
    private final long denominator;
    private final @Nullable Wide wide;

    private Rational(long numerator, long denominator, @Nullable Wide wide) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.wide = wide;
    }

    public static Rational of(int value) {
        return new Rational(value, 1, null);
    }

    public static Rational of(BigInteger value) {
        return reduced(value, BigInteger.ONE);
    }

    public static Rational powerOfTwo(int exponent) {
        Rational power = of(BigInteger.ONE.shiftLeft(Math.abs(exponent)));
        return exponent < 0 ? power.inverse() : power;
    }

    private static Rational reduced(BigInteger numerator, BigInteger denominator) {
        Budget.spend(8 + (numerator.bitLength() + denominator.bitLength()) / 24);
        return numerator.abs().bitLength() <= WORD_BITS && denominator.bitLength() <= WORD_BITS
                ? new Rational(numerator.longValue(), denominator.longValue(), null)
                : new Rational(numerator.signum(), 0, new Wide(numerator, denominator));
    }

    private static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
    }

    private static long gcd(long first, long second) {
        if (first == 1 || second == 1) {
            return 1;
        }
        Budget.spend(1 + Math.max(bits(first), bits(second)) / 6);
        return Integers.gcd(first, second);
    }

    private static BigInteger gcd(BigInteger first, BigInteger second) {
        if (first.equals(BigInteger.ONE) || second.equals(BigInteger.ONE)) {
            return BigInteger.ONE;
        }
        Budget.spend(20 + Math.min(first.bitLength(), second.bitLength()) / 3);
        return Integers.gcd(first, second);
    }

    /** The greatest common divisor of two integers. */
    Rational gcd(Rational other) {
        return wide == null && other.wide == null
                ? new Rational(gcd(numerator, other.numerator), 1, null)
                : of(gcd(numerator(), other.numerator()));
    }

    /** The quotient of an integer by one that divides it. */
    Rational divideExact(Rational divisor) {
        return wide == null && divisor.wide == null
                ? new Rational(numerator / divisor.numerator, 1, null)
                : of(numerator().divide(divisor.numerator()));
    }

    public BigInteger numerator() {
        return wide == null ? BigInteger.valueOf(numerator) : wide.numerator;
    }

    public BigInteger denominator() {
        return wide == null ? BigInteger.valueOf(denominator) : wide.denominator;
    }

    public int signum() {
        return Long.signum(numerator);
    }

    public boolean isOne() {
        return numerator == 1 && denominator == 1;
    }

    /** The bits of both parts together. */
    public int bitLength() {
        return wide == null
                ? bits(numerator) + bits(denominator)
                : wide.numerator.bitLength() + wide.denominator.bitLength();
    }

    public Rational negate() {
        return new Rational(
                -numerator, denominator, wide == null ? null : new Wide(wide.numerator.negate(), wide.denominator));
    }

    public Rational abs() {
        return numerator < 0 ? negate() : this;
    }

    public Rational inverse() {
        if (numerator == 0) {
            throw new ArithmeticException("division by zero");
        }
        return wide == null
                ? new Rational(signum() * denominator, Math.abs(numerator), null)
                : reduced(numerator < 0 ? wide.denominator.negate() : wide.denominator, wide.numerator.abs());
    }

    public Rational add(Rational other) {
        if (numerator == 0 || other.numerator == 0) {
            return numerator == 0 ? other : this;
        }
        if (fitsCrosswise(other) && bits(denominator) + bits(other.denominator) <= WORD_BITS) {
            long sum = numerator * other.denominator + other.numerator * denominator;
            long below = denominator * other.denominator;
            long common = denominator == 1 || other.denominator == 1 ? 1 : gcd(sum, below);
            return common == 1 ? new Rational(sum, below, null) : new Rational(sum / common, below / common, null);
        }
        if (denominator().equals(other.denominator())) {
            BigInteger sum = numerator().add(other.numerator());
            BigInteger common = gcd(sum, denominator());
            return reduced(over(sum, common), over(denominator(), common));
        }
        BigInteger shared = gcd(denominator(), other.denominator());
        BigInteger own = over(denominator(), shared);
        BigInteger sum = numerator()
                .multiply(over(other.denominator(), shared))
                .add(other.numerator().multiply(own));
        BigInteger common = gcd(sum, shared);
        return reduced(over(sum, common), own.multiply(over(other.denominator(), common)));
    }

    private static BigInteger over(BigInteger multiple, BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? multiple : multiple.divide(divisor);
    }

    private boolean fitsCrosswise(Rational other) {
        return wide == null
                && other.wide == null
                && bits(numerator) + bits(other.denominator) < WORD_BITS
                && bits(other.numerator) + bits(denominator) < WORD_BITS;
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (numerator == 0 || other.isOne()) {
            return this;
        }
        if (other.numerator == 0 || isOne()) {
            return other;
        }
        if (wide == null
                && other.wide == null
                && bits(numerator) + bits(other.numerator) <= WORD_BITS
                && bits(denominator) + bits(other.denominator) <= WORD_BITS) {
            long above = numerator * other.numerator;
            long below = denominator * other.denominator;
            long common = gcd(above, below);
            return common == 1 ? new Rational(above, below, null) : new Rational(above / common, below / common, null);
        }
        BigInteger first = gcd(numerator(), other.denominator());
        BigInteger second = gcd(other.numerator(), denominator());
        Budget.spend((long) bitLength() * other.bitLength() / 8000);
        return reduced(
                over(numerator(), first).multiply(over(other.numerator(), second)),
                over(denominator(), second).multiply(over(other.denominator(), first)));
    }

    public Rational divide(Rational other) {
        return multiply(other.inverse());
    }

    public Rational pow(int exponent) {
        return exponent == 1
                ? this
                : reduced(numerator().pow(exponent), denominator().pow(exponent));
    }

    /** The greatest multiple of {@code 2^-bits} that is not greater. */
    public Rational floor(int bits) {
        BigInteger scaled = numerator().shiftLeft(bits);
        return of(scaled.subtract(scaled.mod(denominator())).divide(denominator()))
                .multiply(powerOfTwo(-bits));
    }

    public Rational ceiling(int bits) {
        return negate().floor(bits).negate();
    }

    /** Within a relative error of {@code 2^-50}; not a number if a product of two such could leave the normal range. */
    public double estimate() {
        if (wide == null) {
            return (double) numerator / (double) denominator;
        }
        int above = Math.max(0, wide.numerator.bitLength() - WORD_BITS);
        int below = Math.max(0, wide.denominator.bitLength() - WORD_BITS);
        double leading = wide.numerator.shiftRight(above).doubleValue()
                / wide.denominator.shiftRight(below).doubleValue();
        return Math.abs(above - below) > WIDEST_ESTIMATE ? Double.NaN : Math.scalb(leading, above - below);
    }

    public BigFraction toFraction() {
        return new BigFraction(numerator(), denominator());
    }

    @Override
    public int compareTo(Rational other) {
        if (signum() != other.signum()) {
            return Integer.compare(signum(), other.signum());
        }
        if (fitsCrosswise(other)) {
            return Long.compare(numerator * other.denominator, other.numerator * denominator);
        }
        Budget.spend(10 + (bitLength() + other.bitLength()) / 24);
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator == that.numerator
                && denominator == that.denominator
                && (wide == null || wide.equals(that.wide));
    }

    @Override
    public int hashCode() {
        return wide == null ? Long.hashCode(numerator * 8191 + denominator) : wide.hashCode();
    }

    @Override
    public String toString() {
        return numerator() + (denominator().equals(BigInteger.ONE) ? "" : "/" + denominator());
    }
}

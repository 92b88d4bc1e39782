package org.realqe.algebra.internal.real;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** The interval from low / 2^scale to high / 2^scale; the scale is not negative. */
record Bracket(BigInteger low, BigInteger high, int scale) {
    /** Takes a scale of either sign. */
    static Bracket of(BigInteger low, BigInteger high, int scale) {
        return scale >= 0
                ? new Bracket(low, high, scale)
                : new Bracket(low.shiftLeft(-scale), high.shiftLeft(-scale), 0);
    }

    /** Exactly the interval between two normal doubles. */
    static Bracket of(double low, double high) {
        int scale = 52 - Math.min(Math.getExponent(low), Math.getExponent(high));
        return of(scaled(low, scale), scaled(high, scale), scale);
    }

    private static BigInteger scaled(double value, int scale) {
        int own = 52 - Math.getExponent(value);
        return BigInteger.valueOf((long) Math.scalb(value, own)).shiftLeft(scale - own);
    }

    static BigFraction fraction(BigInteger numerator, int scale) {
        return new BigFraction(numerator, BigInteger.ONE.shiftLeft(scale));
    }

    BigFraction lower() {
        return fraction(low, scale);
    }

    BigFraction upper() {
        return fraction(high, scale);
    }

    Bracket negate() {
        return new Bracket(high.negate(), low.negate(), scale);
    }

    /** The width is below 2^-accuracy. */
    int accuracy() {
        return scale - high.subtract(low).bitLength();
    }

    /** About how many leading bits its numbers share. */
    int relativeAccuracy() {
        return Math.min(low.bitLength(), high.bitLength()) - high.subtract(low).bitLength();
    }

    boolean isBelow(Bracket other) {
        int common = Math.max(scale, other.scale);
        return high.shiftLeft(common - scale).compareTo(other.low.shiftLeft(common - other.scale)) < 0;
    }

    boolean contains(Bracket other) {
        int own = Math.max(0, other.scale - scale);
        int theirs = Math.max(0, scale - other.scale);
        return low.shiftLeft(own).compareTo(other.low.shiftLeft(theirs)) <= 0
                && high.shiftLeft(own).compareTo(other.high.shiftLeft(theirs)) >= 0;
    }

    /** Whether the number lies strictly inside. */
    boolean holds(BigFraction x) {
        BigInteger scaled = x.getNumerator().shiftLeft(scale);
        return low.multiply(x.getDenominator()).compareTo(scaled) < 0
                && scaled.compareTo(high.multiply(x.getDenominator())) < 0;
    }

    /** From the upper end of this to the lower end of another. */
    Bracket gapTo(Bracket other) {
        int common = Math.max(scale, other.scale);
        return new Bracket(high.shiftLeft(common - scale), other.low.shiftLeft(common - other.scale), common);
    }

    boolean changesSign(Polynomial p, Variable v, SamplePoint base) {
        return base.signAt(p, v, low, scale) != base.signAt(p, v, high, scale);
    }

    double lowDouble() {
        return below(low, scale);
    }

    double highDouble() {
        return -below(high.negate(), scale);
    }

    private static double below(BigInteger numerator, int scale) {
        int dropped = Math.max(0, numerator.bitLength() - 53);
        return Math.nextDown(Math.scalb(numerator.shiftRight(dropped).doubleValue(), dropped - scale));
    }

    Ball ball(int precision) {
        BigInteger from = low.shiftLeft(precision - scale);
        BigInteger to = high.shiftLeft(precision - scale).add(BigInteger.ONE);
        return new Ball(from, to.subtract(from));
    }
}

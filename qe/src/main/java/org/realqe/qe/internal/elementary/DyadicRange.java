package org.realqe.qe.internal.elementary;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.real.RealAlgebraic;

/**
 * The numbers from {@code low} to {@code high}, in units of 2^-bits. Each operation rounds outwards, so its result holds
 * the exact result for all numbers of its operands, which have the same unit.
 */
public record DyadicRange(BigInteger low, BigInteger high, int bits) {
    /** The operand reaches a point where the operation has no finite value. */
    public static final class Singular extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Singular() {
            super("the range holds a singular point", null, false, false);
        }
    }

    public static DyadicRange of(long value, int bits) {
        return of(BigInteger.valueOf(value), bits);
    }

    public static DyadicRange of(BigInteger value, int bits) {
        return new DyadicRange(value.shiftLeft(bits), value.shiftLeft(bits), bits);
    }

    public static DyadicRange of(BigFraction value, int bits) {
        BigInteger top = value.getNumerator().shiftLeft(bits);
        return new DyadicRange(floor(top, value.getDenominator()), ceiling(top, value.getDenominator()), bits);
    }

    /** A rounded decimal is within one unit of its last digit. */
    public static DyadicRange of(RealAlgebraic value, int bits) {
        int digits = bits / 3 + 2;
        BigDecimal near = value.decimal(digits);
        BigDecimal unit = near.abs().movePointLeft(digits - 1);
        return of(fraction(near.subtract(unit)), bits).hull(of(fraction(near.add(unit)), bits));
    }

    public static BigFraction fraction(BigDecimal value) {
        BigDecimal scaled = value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
        return new BigFraction(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale()));
    }

    public static DyadicRange pi(int bits) {
        return Budget.memo(DyadicRange.class, bits, _ -> of(1, bits).arctan().times(4));
    }

    private static BigInteger floor(BigInteger top, BigInteger bottom) {
        BigInteger[] division = top.divideAndRemainder(bottom);
        return division[1].signum() * bottom.signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
    }

    private static BigInteger ceiling(BigInteger top, BigInteger bottom) {
        return floor(top.negate(), bottom).negate();
    }

    public BigFraction lower() {
        return new BigFraction(low, BigInteger.ONE.shiftLeft(bits));
    }

    public BigFraction upper() {
        return new BigFraction(high, BigInteger.ONE.shiftLeft(bits));
    }

    /** The same numbers in another unit. */
    public DyadicRange inBits(int other) {
        return new DyadicRange(
                low.shiftLeft(other - bits),
                high.negate().shiftLeft(other - bits).negate(),
                other);
    }

    DyadicRange at(BigInteger units) {
        return new DyadicRange(units, units, bits);
    }

    DyadicRange middle() {
        return at(low.add(high).shiftRight(1));
    }

    /** In units. */
    public BigInteger width() {
        return high.subtract(low);
    }

    /** In units. */
    BigInteger magnitude() {
        return low.abs().max(high.abs());
    }

    /** The sign of all its numbers; 0 if it holds zero. */
    public int sign() {
        return low.signum() > 0 ? 1 : high.signum() < 0 ? -1 : 0;
    }

    public DyadicRange hull(DyadicRange other) {
        return new DyadicRange(low.min(other.low), high.max(other.high), bits);
    }

    DyadicRange widened(BigInteger units) {
        return new DyadicRange(low.subtract(units), high.add(units), bits);
    }

    public DyadicRange negate() {
        return new DyadicRange(high.negate(), low.negate(), bits);
    }

    public DyadicRange plus(DyadicRange other) {
        return new DyadicRange(low.add(other.low), high.add(other.high), bits);
    }

    public DyadicRange minus(DyadicRange other) {
        return plus(other.negate());
    }

    public DyadicRange times(long factor) {
        BigInteger a = low.multiply(BigInteger.valueOf(factor));
        BigInteger b = high.multiply(BigInteger.valueOf(factor));
        return new DyadicRange(a.min(b), a.max(b), bits);
    }

    public DyadicRange times(DyadicRange other) {
        Budget.spend(20 + bits / 4);
        BigInteger a = low.multiply(other.low);
        BigInteger b = low.multiply(other.high);
        BigInteger c = high.multiply(other.low);
        BigInteger d = high.multiply(other.high);
        return new DyadicRange(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)), 2 * bits).inBits(bits);
    }

    /** For a positive divisor. */
    public DyadicRange over(long divisor) {
        BigInteger bottom = BigInteger.valueOf(divisor);
        return new DyadicRange(floor(low, bottom), ceiling(high, bottom), bits);
    }

    public DyadicRange over(DyadicRange other) {
        if (other.sign() == 0) {
            throw new Singular();
        }
        if (other.sign() < 0) {
            return negate().over(other.negate());
        }
        Budget.spend(40 + bits / 2);
        return new DyadicRange(
                floor(low.shiftLeft(bits), low.signum() < 0 ? other.low : other.high),
                ceiling(high.shiftLeft(bits), high.signum() < 0 ? other.high : other.low),
                bits);
    }

    /** Of a number that is known not to be negative. */
    public DyadicRange sqrt() {
        Budget.spend(200 + 2L * bits);
        return new DyadicRange(
                low.max(BigInteger.ZERO).shiftLeft(bits).sqrt(),
                high.max(BigInteger.ZERO).shiftLeft(bits).sqrt().add(BigInteger.ONE),
                bits);
    }

    /** It increases, so the ends suffice. Each of three steps {@code t/(1 + sqrt(1 + t^2))} halves the arc. */
    DyadicRange arctan() {
        if (!low.equals(high)) {
            return at(low).arctan().hull(at(high).arctan());
        }
        DyadicRange one = of(1, bits);
        DyadicRange t = this;
        for (int i = 0; i < 3; i++) {
            t = t.over(one.plus(one.plus(t.times(t)).sqrt()));
        }
        return t.oddSeries(-1).times(8);
    }

    /** Of a number that is known to lie from -1 to 1: {@code pi/2 - 2*arctan(c/(1 + sqrt(1 - c^2)))}. */
    DyadicRange arccos() {
        DyadicRange one = of(1, bits);
        BigInteger from = low.max(one.low.negate()).min(one.low);
        BigInteger to = high.min(one.low).max(from);
        if (!from.equals(to)) {
            return at(from).arccos().hull(at(to).arccos());
        }
        DyadicRange c = at(from);
        DyadicRange half = c.over(one.plus(one.minus(c.times(c)).sqrt())).arctan();
        return pi(bits).over(2).minus(half.times(2));
    }

    /** With {@code x = 2^k*m} and m from 1 to 2, it is {@code k*log(2) + 2*artanh((m - 1)/(m + 1))}. */
    DyadicRange log() {
        if (sign() <= 0) {
            throw new Singular();
        }
        if (!low.equals(high)) {
            return at(low).log().hull(at(high).log());
        }
        DyadicRange one = of(1, bits);
        DyadicRange m = new DyadicRange(low, low, low.bitLength() - 1).inBits(bits);
        DyadicRange rest = m.minus(one).over(m.plus(one)).oddSeries(1);
        return one.over(3)
                .oddSeries(1)
                .times(low.bitLength() - 1L - bits)
                .plus(rest)
                .times(2);
    }

    /** {@code t + sign*t^3/3 + t^5/5 + ...} for |t| below 1/2, where the tail is at most twice its first power. */
    private DyadicRange oddSeries(int sign) {
        DyadicRange ratio = times(this).times(sign);
        DyadicRange sum = of(0, bits);
        DyadicRange power = this;
        for (int k = 1; power.magnitude().bitLength() > 3; k += 2) {
            sum = sum.plus(power.over(k));
            power = power.times(ratio);
        }
        return sum.widened(power.magnitude().shiftLeft(1));
    }

    /** The rounding to so many significant digits, if all its numbers have the same. */
    public Optional<BigDecimal> decimal(int digits) {
        MathContext context = new MathContext(digits, RoundingMode.HALF_UP);
        BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(bits));
        BigDecimal first = new BigDecimal(low).divide(unit, context);
        return first.compareTo(new BigDecimal(high).divide(unit, context)) == 0 ? Optional.of(first) : Optional.empty();
    }
}

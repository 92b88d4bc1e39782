package org.realqe.algebra.internal.real;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** Choosing and enclosing rational numbers. */
final class Rationals {
    private Rationals() {}

    /** The fraction of least denominator, then of least magnitude, strictly between two different ones. */
    static BigFraction simplestBetween(BigFraction low, BigFraction high) {
        if (low.signum() < 0) {
            return high.signum() > 0
                    ? BigFraction.ZERO
                    : simplestBetween(high.negate(), low.negate()).negate();
        }
        BigInteger a = low.getNumerator();
        BigInteger b = low.getDenominator();
        BigInteger c = high.getNumerator();
        BigInteger d = high.getDenominator();
        BigInteger[] numerators = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] denominators = {BigInteger.ONE, BigInteger.ZERO};
        while (true) {
            Budget.spend(40 + a.bitLength() / 16);
            BigInteger[] split = a.divideAndRemainder(b);
            BigInteger rest = c.subtract(split[0].multiply(d));
            boolean last = rest.compareTo(d) > 0;
            BigInteger quotient = last ? split[0].add(BigInteger.ONE) : split[0];
            advance(numerators, quotient);
            advance(denominators, quotient);
            if (last) {
                return new BigFraction(numerators[1], denominators[1]);
            }
            a = d;
            c = b;
            b = rest;
            d = split[1];
        }
    }

    /** Likewise in machine words; null if the interval is empty, or too narrow or too far out for them. */
    static @Nullable BigFraction simplestBetween(double low, double high) {
        if (low < 0) {
            BigFraction mirrored = high > 0 ? BigFraction.ZERO : simplestBetween(Math.abs(high), -low);
            return mirrored == null ? null : mirrored.negate();
        }
        if (!(low < high && high < 0x1p50)) {
            return null;
        }
        int scale = 60 - Math.max(0, Math.getExponent(high));
        long a = (long) Math.ceil(Math.scalb(low, scale));
        long b = 1L << scale;
        long c = (long) Math.scalb(high, scale);
        long d = b;
        long[] convergents = {0, 1, 1, 0};
        for (boolean last = a >= c; !last; ) {
            Budget.spend(2);
            long whole = a / b;
            long rest = c - whole * d;
            last = rest > d;
            long quotient = last ? whole + 1 : whole;
            convergents = new long[] {
                convergents[2],
                convergents[3],
                convergents[2] * quotient + convergents[0],
                convergents[3] * quotient + convergents[1]
            };
            long remainder = a % b;
            a = d;
            c = b;
            b = rest;
            d = remainder;
        }
        return convergents[3] == 0 ? null : new BigFraction(convergents[2], convergents[3]);
    }

    private static void advance(BigInteger[] convergents, BigInteger quotient) {
        BigInteger next = convergents[1].multiply(quotient).add(convergents[0]);
        convergents[0] = convergents[1];
        convergents[1] = next;
    }

    static BigInteger floor(BigFraction x) {
        return x.getNumerator()
                .subtract(x.getNumerator().mod(x.getDenominator()))
                .divide(x.getDenominator());
    }

    /** A bracket two units wide with the number strictly inside. */
    static Bracket around(BigFraction x, int scale) {
        BigInteger near = x.getNumerator().shiftLeft(scale).divide(x.getDenominator());
        return new Bracket(near.subtract(BigInteger.ONE), near.add(BigInteger.ONE), scale);
    }

    static Polynomial linear(BigFraction root, Variable v) {
        return Polynomial.of(v).multiply(root.getDenominator()).subtract(Polynomial.of(root.getNumerator()));
    }
}

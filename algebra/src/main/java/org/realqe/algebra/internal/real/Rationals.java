package org.realqe.algebra.internal.real;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.Budget;
import org.realqe.algebra.internal.Polynomial;
import org.realqe.algebra.internal.Variable;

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

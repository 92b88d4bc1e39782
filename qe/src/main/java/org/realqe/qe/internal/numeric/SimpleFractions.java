package org.realqe.qe.internal.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;

/** Guesses the fraction that a double stands for. */
public final class SimpleFractions {
    private SimpleFractions() {}

    /** The first convergent of a finite number's continued fraction that is within the tolerance. */
    public static BigFraction near(double value, double tolerance) {
        BigInteger[] numerators = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] denominators = {BigInteger.ONE, BigInteger.ZERO};
        double rest = value;
        while (true) {
            Budget.spend(40);
            double whole = Math.rint(rest);
            BigInteger quotient = new BigDecimal(whole).toBigInteger();
            advance(numerators, quotient);
            advance(denominators, quotient);
            rest = 1 / (rest - whole);
            double error = Math.abs(numerators[1].doubleValue() / denominators[1].doubleValue() - value);
            if (!(error > Math.max(tolerance, 4 * Math.ulp(value))) || !Double.isFinite(rest)) {
                return new BigFraction(numerators[1], denominators[1]);
            }
        }
    }

    private static void advance(BigInteger[] pair, BigInteger quotient) {
        BigInteger next = pair[1].multiply(quotient).add(pair[0]);
        pair[0] = pair[1];
        pair[1] = next;
    }
}

package org.realqe.formats.internal.input;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.logic.internal.term.Expansion;

/** Reads decimal numerals exactly. */
public final class Numerals {
    private Numerals() {}

    /** The value of digits with an optional point, and an optional exponent after {@code e}. */
    public static BigFraction parse(String numeral) {
        int mark = numeral.indexOf('e');
        String mantissa = mark < 0 ? numeral : numeral.substring(0, mark);
        int point = mantissa.indexOf('.');
        String digits = mantissa.replace(".", "");
        long exponent =
                mark < 0 ? 0 : numeral.length() - mark > 12 ? 1L << 40 : Long.parseLong(numeral.substring(mark + 1));
        if (digits.length() + Math.abs(exponent) > Expansion.MAX_DIGITS) {
            throw new LimitExceeded("this number passes the limit of " + Expansion.MAX_DIGITS + " digits");
        }
        int shift = (int) exponent - (point < 0 ? 0 : mantissa.length() - point - 1);
        long length = digits.length() + (long) Math.abs(shift);
        Budget.spend(length + length * length / 1000);
        BigInteger value = new BigInteger(digits);
        return shift >= 0
                ? new BigFraction(shift == 0 ? value : value.multiply(BigInteger.TEN.pow(shift)))
                : new BigFraction(value, BigInteger.TEN.pow(-shift));
    }
}

package org.realqe.algebra.internal.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/** Recovers a vector of integers from its images modulo primes, by Garner's mixed radix with balanced digits. */
public final class ChineseRemainders {
    private final List<PrimeField> fields = new ArrayList<>();
    private final List<long[]> digits = new ArrayList<>();

    /** Takes over the array, which holds elements of the field. */
    public void add(PrimeField field, long[] image) {
        long radix = field.one;
        for (int k = 0; k < fields.size(); k++) {
            Budget.spend(1 + image.length / 6);
            long weight = field.of(radix);
            long[] earlier = digits.get(k);
            for (int i = 0; i < image.length; i++) {
                image[i] = field.subtract(image[i], field.multiply(earlier[i], weight));
            }
            radix = field.multiply(radix, field.of(fields.get(k).prime));
        }
        long inverse = field.inverse(radix);
        for (int i = 0; i < image.length; i++) {
            image[i] = field.balanced(field.multiply(image[i], inverse));
        }
        fields.add(field);
        digits.add(image);
    }

    /** The integer of least magnitude with the images at this index. */
    public BigInteger value(int index) {
        BigInteger value = BigInteger.ZERO;
        for (int k = fields.size() - 1; k >= 0; k--) {
            if (value.signum() != 0) {
                value = Integers.multiply(value, BigInteger.valueOf(fields.get(k).prime));
            }
            value = value.add(BigInteger.valueOf(digits.get(k)[index]));
        }
        return value;
    }
}

package org.realqe.algebra.internal.modular;

import java.math.BigInteger;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;

/**
 * Integers held as one element of each of some fields. Garner's mixed radix with balanced digits gives the one of least
 * magnitude, or a bound on it without any long arithmetic.
 */
public final class ResidueSystem {
    private final PrimeField[] fields;
    /** In field j, the weights of digits 0 to j - 1 as elements, and then 1 as a plain number, all over that of j. */
    private final long[][] weights;
    /** The bit length of the product of the primes before each. */
    private final int[] lengths;

    private final BigInteger modulus;

    public ResidueSystem(List<PrimeField> primes) {
        fields = primes.toArray(new PrimeField[0]);
        weights = new long[fields.length][];
        lengths = new int[fields.length];
        BigInteger product = BigInteger.ONE;
        for (int j = 0; j < fields.length; j++) {
            Budget.spend(40 + j);
            PrimeField field = fields[j];
            long[] row = new long[j + 1];
            long weight = field.one;
            for (int i = 0; i < j; i++) {
                row[i] = weight;
                weight = field.multiply(weight, field.of(fields[i].prime));
            }
            long inverse = field.inverse(weight);
            for (int i = 0; i < j; i++) {
                row[i] = field.multiply(row[i], inverse);
            }
            row[j] = field.multiply(inverse, 1);
            weights[j] = row;
            lengths[j] = product.bitLength();
            product = product.multiply(BigInteger.valueOf(field.prime));
        }
        modulus = product;
    }

    public int size() {
        return fields.length;
    }

    public PrimeField field(int index) {
        return fields[index];
    }

    public BigInteger modulus() {
        return modulus;
    }

    /** An integer of at most so many bits is the least with its residues. */
    public int capacity() {
        return modulus.bitLength() - 2;
    }

    public long[] residues(BigInteger value) {
        long[] words = PrimeField.words(value);
        Budget.spend(5 + fields.length * (2L + words.length) / 3);
        long[] residues = new long[fields.length];
        for (int j = 0; j < residues.length; j++) {
            residues[j] = fields[j].of(words);
        }
        return residues;
    }

    /** Writes the digits of the least integer with these residues, and returns a b with its magnitude below 2^b. */
    public int digits(long[] residues, long[] digits) {
        Budget.spend(2 + fields.length * (8L + fields.length) / 24);
        int top = 0;
        for (int j = 0; j < fields.length; j++) {
            PrimeField field = fields[j];
            long[] row = weights[j];
            long digit = field.multiply(residues[j], row[j]);
            for (int i = 0; i < j; i++) {
                digit = field.subtract(digit, field.multiply(digits[i], row[i]));
            }
            digits[j] = digit > field.prime >> 1 ? digit - field.prime : digit;
            top = digit == 0 ? top : j;
        }
        return lengths[top] + 64 - Long.numberOfLeadingZeros(Math.abs(digits[top]));
    }

    /** The integer with these digits. */
    public BigInteger fromDigits(long[] digits) {
        BigInteger value = BigInteger.ZERO;
        for (int j = fields.length - 1; j >= 0; j--) {
            if (value.signum() != 0) {
                Budget.spend(5 + value.bitLength() / 100);
                value = value.multiply(BigInteger.valueOf(fields[j].prime));
            }
            value = digits[j] == 0 ? value : value.add(BigInteger.valueOf(digits[j]));
        }
        return value;
    }
}

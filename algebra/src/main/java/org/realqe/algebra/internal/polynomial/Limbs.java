package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.modular.PrimeField;

/** Coefficients cut into signed limbs of 56 bits, whose products can be summed in 128 bits before any carry. */
final class Limbs {
    static final int BITS = 56;
    private static final int BYTES = BITS / 8;

    /** The limbs of one coefficient. */
    final int count;
    /** By term, lowest limb first, each with the sign of the whole. */
    final long[] words;

    private final int size;

    Limbs(PackedTerms terms) {
        this.size = terms.size;
        this.count = Math.max(1, count(terms.bitLength()));
        this.words = Accumulator.grown(new long[0], (long) size * count);
        Budget.spend((long) size * count / 4);
        for (int t = 0; t < size; t++) {
            if (terms.small[t] == PackedTerms.BIG) {
                cut(terms.big[t], words, t * count);
            } else {
                words[t * count] = terms.small[t] % (1L << BITS);
                words[t * count + Math.min(1, count - 1)] += terms.small[t] / (1L << BITS);
            }
        }
    }

    static int count(int bits) {
        return (bits + BITS - 1) / BITS;
    }

    static void cut(BigInteger value, long[] words, int offset) {
        Budget.spend(3 + value.bitLength() / 64);
        byte[] bytes = value.abs().toByteArray();
        int first = bytes[0] == 0 ? 1 : 0;
        for (int end = bytes.length, at = offset; end > first; end -= BYTES, at++) {
            long limb = 0;
            for (int k = Math.max(first, end - BYTES); k < end; k++) {
                limb = limb << 8 | (bytes[k] & 0xFF);
            }
            words[at] = value.signum() * limb;
        }
    }

    /** The coefficients as elements of the field. */
    long[] modulo(PrimeField field) {
        Budget.spend(2 + count + (long) size * (count + 2) / 7);
        long[] weights = field.powers(field.of(1L << BITS), count - 1);
        for (int k = 0; k < count; k++) {
            weights[k] = field.of(field.of(weights[k]));
        }
        long[] values = new long[size];
        long[] sum = new long[2];
        for (int t = 0; t < size; t++) {
            for (int k = 0; k < count; k += 128) {
                sum[0] = 0;
                sum[1] = 0;
                ProductSums.addDot(sum, 0, words, t * count + k, weights, k, Math.min(128, count - k));
                values[t] = field.add(values[t], field.reduce(sum[1], sum[0]));
            }
        }
        return values;
    }

    /** The number whose limbs are the 128-bit cells from the offset on, each below 2^126. Clears the cells. */
    static BigInteger carry(long[] cells, int offset, int limbs) {
        Budget.spend(4 + 2L * limbs);
        byte[] bytes = new byte[(limbs + 2) * BYTES];
        long low = 0;
        long high = 0;
        for (int k = 0; k < limbs + 2; k++) {
            if (k < limbs) {
                long cell = cells[offset + 2 * k];
                low += cell;
                high += cells[offset + 2 * k + 1] + (Long.compareUnsigned(low, cell) < 0 ? 1 : 0);
                cells[offset + 2 * k] = 0;
                cells[offset + 2 * k + 1] = 0;
            }
            for (int place = 0; place < BYTES; place++) {
                bytes[bytes.length - 1 - k * BYTES - place] = (byte) (low >>> (8 * place));
            }
            low = low >>> BITS | high << (64 - BITS);
            high >>= BITS;
        }
        return new BigInteger(bytes);
    }
}

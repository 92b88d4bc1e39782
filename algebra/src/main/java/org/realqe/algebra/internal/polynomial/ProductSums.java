package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.integer.Integers;

/** Numbered sums of products of coefficients, each held in 128 bits with a {@link BigInteger} for what spills over. */
final class ProductSums {
    private long[] cells;
    private @Nullable BigInteger[] spills = {};

    ProductSums(int capacity) {
        cells = new long[2 * capacity];
    }

    void reserve(int count) {
        if (2 * count > cells.length) {
            cells = Arrays.copyOf(cells, Math.max(2 * count, 2 * cells.length));
        }
    }

    /** Adds {@code x * y} to the 128-bit number whose low word is at the index. */
    static void multiplyAdd(long[] cells, int index, long x, long y) {
        long low = x * y;
        long old = cells[index];
        long sum = old + low;
        cells[index] = sum;
        cells[index + 1] += Math.multiplyHigh(x, y) + (((old & low) | ((old | low) & ~sum)) >>> 63);
    }

    /** Adds the dot product of two runs of words to the 128-bit number whose low word is at the index. */
    static void addDot(long[] cells, int index, long[] x, int xFrom, long[] y, int yFrom, int length) {
        long low = cells[index];
        long high = cells[index + 1];
        for (int k = 0; k < length; k++) {
            long product = x[xFrom + k] * y[yFrom + k];
            long sum = low + product;
            high += Math.multiplyHigh(x[xFrom + k], y[yFrom + k])
                    + (((low & product) | ((low | product) & ~sum)) >>> 63);
            low = sum;
        }
        cells[index] = low;
        cells[index + 1] = high;
    }

    /** Adds the product of term {@code i} of {@code a} and term {@code j} of {@code b}. */
    void add(int slot, PackedTerms a, int i, PackedTerms b, int j) {
        long x = a.small[i];
        long y = b.small[j];
        if (x == PackedTerms.BIG || y == PackedTerms.BIG) {
            spill(slot, Integers.multiply(a.coefficient(i), b.coefficient(j)));
            return;
        }
        multiplyAdd(cells, 2 * slot, x, y);
        long high = cells[2 * slot + 1];
        // A product is below 2^124, so a sum below 2^126 can take another.
        if ((high ^ high << 1) < 0) {
            spill(slot, Integers.of(high, cells[2 * slot]));
            cells[2 * slot] = 0;
            cells[2 * slot + 1] = 0;
        }
    }

    private void spill(int slot, BigInteger value) {
        if (slot >= spills.length) {
            spills = Arrays.copyOf(spills, cells.length / 2);
        }
        BigInteger old = spills[slot];
        spills[slot] = old == null ? value : old.add(value);
    }

    /** The sum if it plainly fits a word, or else {@link PackedTerms#BIG}. */
    long small(int slot) {
        long low = cells[2 * slot];
        return cells[2 * slot + 1] == low >> 63 && (slot >= spills.length || spills[slot] == null)
                ? low
                : PackedTerms.BIG;
    }

    /** The sum, which must not be asked for again. */
    BigInteger take(int slot) {
        BigInteger value = Integers.of(cells[2 * slot + 1], cells[2 * slot]);
        BigInteger spilled = slot < spills.length ? spills[slot] : null;
        if (spilled == null) {
            return value;
        }
        spills[slot] = null;
        return spilled.add(value);
    }
}

package org.realqe.algebra.internal;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The coefficients of a product while it is formed, in numbered slots. The sizes of the operands bound every sum, which
 * lets the narrowest arithmetic be chosen beforehand and run without checks.
 */
abstract class Accumulator {
    /** An accumulator for {@code a * b}, where {@code a} has no more terms than {@code b}. */
    static Accumulator of(Terms a, Terms b) {
        int aBits = a.bitLength();
        int bBits = b.bitLength();
        int bits = aBits + bBits + 32 - Integer.numberOfLeadingZeros(a.size);
        if (bits <= 63) {
            return new Narrow(a.small, b.small, b.size);
        }
        if (bits <= 127 && a.allSmall() && b.allSmall()) {
            return new Wide(a.small, b.small, b.size);
        }
        return LimbAccumulator.suits(a, aBits, bBits) ? new LimbAccumulator(a, aBits, b, bBits) : new Unbounded(a, b);
    }

    /** The words of memory that a slot takes. */
    abstract int slotWords();

    /** Makes room for this many slots. */
    abstract void reserve(int slots);

    /** Adds the product of term {@code i} of a and each term {@code j} of b to slot {@code base + slots[j]}. */
    abstract void addRow(int i, int base, int[] slots);

    /** True only if the slot is zero. */
    abstract boolean isEmpty(int slot);

    /** Appends the slot's sum, on the given monomial. */
    abstract void emit(int slot, Terms out, long[] monomials, int index);

    static long[] grown(long[] cells, long length) {
        if (length > 1 << 29) {
            throw new LimitExceeded("a polynomial has too many terms");
        }
        return length <= cells.length ? cells : Arrays.copyOf(cells, (int) Math.max(length, 2L * cells.length));
    }

    /** Sums that fit one word. */
    private static final class Narrow extends Accumulator {
        private final long[] a;
        private final long[] b;
        private final int count;
        private long[] cells = {};

        Narrow(long[] a, long[] b, int count) {
            this.a = a;
            this.b = b;
            this.count = count;
        }

        @Override
        int slotWords() {
            return 1;
        }

        @Override
        void reserve(int slots) {
            cells = grown(cells, slots);
        }

        @Override
        void addRow(int i, int base, int[] slots) {
            Budget.spend(1 + count / 6);
            long x = a[i];
            for (int j = 0; j < count; j++) {
                cells[base + slots[j]] += x * b[j];
            }
        }

        @Override
        boolean isEmpty(int slot) {
            return cells[slot] == 0;
        }

        @Override
        void emit(int slot, Terms out, long[] monomials, int index) {
            out.add(monomials, index, cells[slot]);
        }
    }

    /** Sums that fit two words. */
    private static final class Wide extends Accumulator {
        private final long[] a;
        private final long[] b;
        private final int count;
        private long[] cells = {};

        Wide(long[] a, long[] b, int count) {
            this.a = a;
            this.b = b;
            this.count = count;
        }

        @Override
        int slotWords() {
            return 2;
        }

        @Override
        void reserve(int slots) {
            cells = grown(cells, 2L * slots);
        }

        @Override
        void addRow(int i, int base, int[] slots) {
            Budget.spend(1 + count / 3);
            long x = a[i];
            for (int j = 0; j < count; j++) {
                ProductSums.multiplyAdd(cells, 2 * (base + slots[j]), x, b[j]);
            }
        }

        @Override
        boolean isEmpty(int slot) {
            return (cells[2 * slot] | cells[2 * slot + 1]) == 0;
        }

        @Override
        void emit(int slot, Terms out, long[] monomials, int index) {
            long low = cells[2 * slot];
            if (cells[2 * slot + 1] == low >> 63) {
                out.add(monomials, index, low);
            } else {
                Budget.spend(5);
                out.add(monomials, index, Integers.of(cells[2 * slot + 1], low));
            }
        }
    }

    /** Sums of any size. */
    private static final class Unbounded extends Accumulator {
        private final Terms a;
        private final BigInteger[] b;
        private BigInteger[] cells = {};

        Unbounded(Terms a, Terms b) {
            this.a = a;
            this.b = new BigInteger[b.size];
            for (int j = 0; j < b.size; j++) {
                this.b[j] = b.coefficient(j);
            }
        }

        @Override
        int slotWords() {
            return 1;
        }

        @Override
        void reserve(int slots) {
            int old = cells.length;
            if (slots > old) {
                cells = Arrays.copyOf(cells, Math.max(slots, 2 * old));
                Arrays.fill(cells, old, cells.length, BigInteger.ZERO);
            }
        }

        @Override
        void addRow(int i, int base, int[] slots) {
            BigInteger x = a.coefficient(i);
            for (int j = 0; j < b.length; j++) {
                cells[base + slots[j]] = cells[base + slots[j]].add(Integers.multiply(x, b[j]));
            }
        }

        @Override
        boolean isEmpty(int slot) {
            return cells[slot].signum() == 0;
        }

        @Override
        void emit(int slot, Terms out, long[] monomials, int index) {
            out.add(monomials, index, cells[slot]);
        }
    }
}

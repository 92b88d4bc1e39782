package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.integer.Integers;

/**
 * The coefficients of a product while it is formed, in numbered slots. The sizes of the operands bound every sum, which
 * lets the cheapest arithmetic be chosen beforehand and run without checks.
 */
abstract class Accumulator {
    /** The words of a slot. */
    final int width;

    long[] cells = {};

    Accumulator(int width) {
        this.width = width;
    }

    /** An accumulator for {@code a * b}, which has at most so many terms. The shorter operand comes first. */
    static Accumulator of(PackedTerms a, PackedTerms b, long productSize) {
        int aBits = a.bitLength();
        int bBits = b.bitLength();
        int bits = aBits + bBits + 32 - Integer.numberOfLeadingZeros(a.size);
        if (bits <= 63) {
            return new Narrow(a.small, b.small);
        }
        if (bits <= 127 && a.allSmall() && b.allSmall()) {
            return new Wide(a.small, b.small);
        }
        double pairs = (double) a.size * b.size;
        double byLimbs = LimbAccumulator.steps(a, aBits, b, bBits, productSize);
        double byResidues = ResidueAccumulator.steps(a, b, bits, productSize);
        if (pairs * Integers.productSteps(aBits, bBits) < Math.min(byLimbs, byResidues)) {
            return new Unbounded(a, b);
        }
        return byLimbs < byResidues ? new LimbAccumulator(a, aBits, b, bBits) : new ResidueAccumulator(a, b, bits);
    }

    /** The cost of that product, where some coefficient is longer than a word. */
    static double steps(PackedTerms a, PackedTerms b, long productSize) {
        int aBits = a.bitLength();
        int bBits = b.bitLength();
        double byLimbs = LimbAccumulator.steps(a, aBits, b, bBits, productSize);
        double byResidues = ResidueAccumulator.steps(a, b, aBits + bBits, productSize);
        return Math.min((double) a.size * b.size * Integers.productSteps(aBits, bBits), Math.min(byLimbs, byResidues));
    }

    /** Makes room for this many slots. */
    void reserve(int slots) {
        cells = grown(cells, (long) width * slots);
    }

    /** Adds the product of term {@code i} of a and each term {@code j} of b in a range to slot {@code base + slots[j]}. */
    abstract void addRow(int i, int base, int[] slots, int from, int to);

    /** True only if the slot is zero. */
    boolean isEmpty(int slot) {
        for (int k = 0; k < width; k++) {
            if (cells[slot * width + k] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Appends the slot's sum, on the given monomial, and empties the slot. */
    abstract void emit(int slot, PackedTerms out, long[] monomials, int index);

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

        Narrow(long[] a, long[] b) {
            super(1);
            this.a = a;
            this.b = b;
        }

        @Override
        void addRow(int i, int base, int[] slots, int from, int to) {
            Budget.spend(1 + (to - from) / 10);
            long x = a[i];
            for (int j = from; j < to; j++) {
                cells[base + slots[j]] += x * b[j];
            }
        }

        @Override
        boolean isEmpty(int slot) {
            return cells[slot] == 0;
        }

        @Override
        void emit(int slot, PackedTerms out, long[] monomials, int index) {
            out.add(monomials, index, cells[slot]);
            cells[slot] = 0;
        }
    }

    /** Sums that fit two words. */
    private static final class Wide extends Accumulator {
        private final long[] a;
        private final long[] b;

        Wide(long[] a, long[] b) {
            super(2);
            this.a = a;
            this.b = b;
        }

        @Override
        void addRow(int i, int base, int[] slots, int from, int to) {
            Budget.spend(1 + (to - from) / 5);
            long x = a[i];
            for (int j = from; j < to; j++) {
                ProductSums.multiplyAdd(cells, 2 * (base + slots[j]), x, b[j]);
            }
        }

        @Override
        boolean isEmpty(int slot) {
            return (cells[2 * slot] | cells[2 * slot + 1]) == 0;
        }

        @Override
        void emit(int slot, PackedTerms out, long[] monomials, int index) {
            long low = cells[2 * slot];
            if (cells[2 * slot + 1] == low >> 63) {
                out.add(monomials, index, low);
            } else {
                Budget.spend(5);
                out.add(monomials, index, Integers.of(cells[2 * slot + 1], low));
            }
            cells[2 * slot] = 0;
            cells[2 * slot + 1] = 0;
        }
    }

    /** Sums of any size. */
    private static final class Unbounded extends Accumulator {
        private final PackedTerms a;
        private final BigInteger[] b;
        private BigInteger[] sums = {};

        Unbounded(PackedTerms a, PackedTerms b) {
            super(1);
            this.a = a;
            this.b = new BigInteger[b.size];
            for (int j = 0; j < b.size; j++) {
                this.b[j] = b.coefficient(j);
            }
        }

        @Override
        void reserve(int slots) {
            int old = sums.length;
            if (slots > old) {
                sums = Arrays.copyOf(sums, Math.max(slots, 2 * old));
                Arrays.fill(sums, old, sums.length, BigInteger.ZERO);
            }
        }

        @Override
        void addRow(int i, int base, int[] slots, int from, int to) {
            BigInteger x = a.coefficient(i);
            for (int j = from; j < to; j++) {
                sums[base + slots[j]] = sums[base + slots[j]].add(Integers.multiply(x, b[j]));
            }
        }

        @Override
        boolean isEmpty(int slot) {
            return sums[slot].signum() == 0;
        }

        @Override
        void emit(int slot, PackedTerms out, long[] monomials, int index) {
            out.add(monomials, index, sums[slot]);
            sums[slot] = BigInteger.ZERO;
        }
    }
}

package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/**
 * Terms in flat arrays: a buffer while it is filled, and never changed once a {@link Polynomial} holds it. A
 * coefficient is in {@code small} exactly if its magnitude is below 2^62, so that two of them add without overflow.
 */
final class PackedTerms {
    /** Stands in {@code small} for a coefficient that is in {@code big}. */
    static final long BIG = Long.MIN_VALUE;

    private static final long LIMIT = 1L << 62;
    private static final BigInteger[] NO_BIG = {};

    final ExponentLayout layout;
    long[] monomials;
    long[] small;
    BigInteger[] big = NO_BIG;
    int size;

    PackedTerms(ExponentLayout layout, int capacity) {
        this.layout = layout;
        this.monomials = layout.allocate(capacity);
        this.small = new long[capacity];
    }

    /** The coefficients of the source, shared, on other monomials. */
    PackedTerms(ExponentLayout layout, long[] monomials, PackedTerms source) {
        this.layout = layout;
        this.monomials = monomials;
        this.small = source.small;
        this.big = source.big;
        this.size = source.size;
    }

    boolean allSmall() {
        return big.length == 0;
    }

    BigInteger coefficient(int term) {
        return small[term] == BIG ? big[term] : BigInteger.valueOf(small[term]);
    }

    int signum(int term) {
        return small[term] == BIG ? big[term].signum() : Long.signum(small[term]);
    }

    /** The bit length of the largest magnitude. */
    int bitLength() {
        long union = 0;
        int bits = 0;
        for (int t = 0; t < size; t++) {
            if (small[t] == BIG) {
                bits = Math.max(bits, big[t].abs().bitLength());
            } else {
                union |= Math.abs(small[t]);
            }
        }
        return Math.max(bits, 64 - Long.numberOfLeadingZeros(union));
    }

    /** Appends a term, unless it is zero, with monomial number {@code index} of the source. */
    void add(long[] source, int index, long value) {
        if (value >= LIMIT || value <= -LIMIT) {
            addBig(source, index, BigInteger.valueOf(value));
        } else if (value != 0) {
            push(source, index, value);
        }
    }

    void add(long[] source, int index, BigInteger value) {
        if (value.bitLength() < 64) {
            add(source, index, value.longValue());
        } else {
            addBig(source, index, value);
        }
    }

    /** Appends a term whose coefficient is that of a term of {@code from}. */
    void copy(long[] source, int index, PackedTerms from, int term) {
        if (from.small[term] == BIG) {
            addBig(source, index, from.big[term]);
        } else {
            push(source, index, from.small[term]);
        }
    }

    /** Appends a term whose coefficient is the product of two others. */
    void addProduct(long[] source, int index, PackedTerms a, int i, PackedTerms b, int j) {
        long x = a.small[i];
        long y = b.small[j];
        if (x != BIG && y != BIG && Math.multiplyHigh(x, y) == (x * y) >> 63) {
            add(source, index, x * y);
        } else {
            addBig(source, index, Integers.multiply(a.coefficient(i), b.coefficient(j)));
        }
    }

    private void addBig(long[] source, int index, BigInteger value) {
        push(source, index, BIG);
        if (big.length < size) {
            big = Arrays.copyOf(big, small.length);
        }
        big[size - 1] = value;
    }

    private void push(long[] source, int index, long value) {
        if (size == small.length) {
            monomials = Arrays.copyOf(monomials, layout.length(2L * size + 4));
            small = Arrays.copyOf(small, 2 * size + 4);
        }
        int words = layout.words;
        if (words == 1) {
            monomials[size] = source[index];
        } else {
            System.arraycopy(source, index * words, monomials, size * words, words);
        }
        small[size++] = value;
    }

    /** Gives back spare room if there is much of it. */
    void trim() {
        if (small.length > size + size / 4 + 4) {
            monomials = Arrays.copyOf(monomials, size * layout.words);
            small = Arrays.copyOf(small, size);
            big = allSmall() ? big : Arrays.copyOf(big, size);
        }
    }

    /** These terms in descending order, with like terms added up. */
    PackedTerms sorted() {
        int ordered = 1;
        while (ordered < size && layout.compare(monomials, ordered - 1, monomials, ordered) > 0) {
            ordered++;
        }
        if (ordered >= size) {
            return this;
        }
        int[] order = MonomialSort.descending(layout, monomials, size);
        PackedTerms result = new PackedTerms(layout, size);
        int next = 0;
        while (next < size) {
            int first = order[next++];
            if (next == size || layout.compare(monomials, first, monomials, order[next]) != 0) {
                result.copy(monomials, first, this, first);
                continue;
            }
            BigInteger sum = coefficient(first);
            while (next < size && layout.compare(monomials, first, monomials, order[next]) == 0) {
                sum = sum.add(coefficient(order[next++]));
                Budget.spend(2 + sum.bitLength() / 512);
            }
            result.add(monomials, first, sum);
        }
        return result;
    }

    int compareCoefficient(int term, PackedTerms other) {
        return small[term] != BIG && other.small[term] != BIG
                ? Long.compare(small[term], other.small[term])
                : coefficient(term).compareTo(other.coefficient(term));
    }

    /** Orders canonical terms of equal size over the same variables. */
    int compareTo(PackedTerms other) {
        int order = Integer.compare(layout.words, other.layout.words);
        for (int t = 0; t < size && order == 0; t++) {
            order = layout.compare(monomials, t, other.monomials, t);
        }
        for (int t = 0; t < size && order == 0; t++) {
            order = compareCoefficient(t, other);
        }
        return order;
    }

    int hash() {
        long hash = size;
        for (int i = 0; i < size * layout.words; i++) {
            hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L + monomials[i];
        }
        for (int t = 0; t < size; t++) {
            hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L + (small[t] == BIG ? big[t].hashCode() : small[t]);
        }
        return Long.hashCode(hash);
    }
}

package org.realqe.algebra.internal.polynomial;

import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;

/**
 * How an exponent vector is packed into words. The first variable has the highest field of the first word, so that
 * comparing words compares monomials lexicographically and adding words multiplies them. The top bit of each field is
 * kept clear: it shows a borrow or an overflow, and keeps the word non-negative.
 */
final class ExponentLayout {
    static final int MAX_DEGREE = (1 << 24) - 1;
    private static final ExponentLayout[] ONE_WORD = new ExponentLayout[33];

    static {
        for (int count = 0; count < ONE_WORD.length; count++) {
            ONE_WORD[count] = new ExponentLayout(count, 1);
        }
    }

    final int count;
    final int words;
    final int perWord;
    final int bits;
    final long mask;
    /** The top bit of every field of a word. */
    final long guard;

    private ExponentLayout(int count, int words) {
        this.count = count;
        this.words = words;
        this.perWord = Math.max(1, (count + words - 1) / words);
        this.bits = Math.min(32, 64 / perWord);
        this.mask = (1L << bits) - 1;
        long tops = 0;
        for (int i = 1; i <= perWord; i++) {
            tops |= 1L << (i * bits - 1);
        }
        this.guard = tops;
    }

    /** The layout with the fewest words, and then the widest fields. Only the bit length of the degree matters. */
    static ExponentLayout of(int count, long maxDegree) {
        checkDegree(maxDegree);
        int needed = 65 - Long.numberOfLeadingZeros(maxDegree | 1);
        if (count * needed <= 64) {
            return ONE_WORD[count];
        }
        int perWord = 64 / needed;
        return new ExponentLayout(count, (count + perWord - 1) / perWord);
    }

    static void checkDegree(long degree) {
        if (degree > MAX_DEGREE) {
            throw new LimitExceeded("a degree is above " + MAX_DEGREE);
        }
    }

    boolean matches(ExponentLayout other) {
        return count == other.count && words == other.words;
    }

    int word(int variable) {
        return words == 1 ? 0 : variable / perWord;
    }

    int shift(int variable) {
        return (perWord - 1 - (words == 1 ? variable : variable % perWord)) * bits;
    }

    int get(long[] monomials, int term, int variable) {
        return (int) ((monomials[term * words + word(variable)] >>> shift(variable)) & mask);
    }

    /** Adds to one exponent. */
    void raise(long[] monomials, int term, int variable, long amount) {
        monomials[term * words + word(variable)] += amount << shift(variable);
    }

    int compare(long[] a, int i, long[] b, int j) {
        if (words == 1) {
            return Long.compare(a[i], b[j]);
        }
        for (int w = 0; w < words; w++) {
            int order = Long.compare(a[i * words + w], b[j * words + w]);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** The largest exponent of each variable. */
    int[] degrees(long[] monomials, int size) {
        long[] largest = new long[words];
        for (int w = 0; w < words; w++) {
            long best = 0;
            for (int t = 0; t < size; t++) {
                long next = monomials[t * words + w];
                long atLeast = ((best | guard) - next) & guard;
                long keep = atLeast - (atLeast >>> (bits - 1));
                best = (best & keep) | (next & ~keep);
            }
            largest[w] = best;
        }
        int[] degrees = new int[count];
        for (int v = 0; v < count; v++) {
            degrees[v] = get(largest, 0, v);
        }
        return degrees;
    }

    long totalDegree(long[] monomials, int term) {
        long sum = 0;
        for (int w = 0; w < words; w++) {
            for (long rest = monomials[term * words + w]; rest != 0; rest >>>= bits) {
                sum += rest & mask;
            }
        }
        return sum;
    }

    /** The monomials in another layout, where variable {@code v} has place {@code places[v]}, or is dropped if that is negative. */
    long[] repack(long[] monomials, int size, ExponentLayout target, int[] places) {
        long[] packed = target.allocate(size);
        Budget.spend(1 + (long) size * (words + Math.min(count, 16)) / 8);
        if (words == 1) {
            for (int v = 0; v < count; v++) {
                if (places[v] >= 0) {
                    int from = shift(v);
                    int to = target.shift(places[v]);
                    int at = target.word(places[v]);
                    for (int t = 0; t < size; t++, at += target.words) {
                        packed[at] += ((monomials[t] >>> from) & mask) << to;
                    }
                }
            }
            return packed;
        }
        for (int t = 0; t < size; t++) {
            for (int w = 0; w < words; w++) {
                int v = (w + 1) * perWord - 1;
                for (long rest = monomials[t * words + w]; rest != 0; rest >>>= bits, v--) {
                    if ((rest & mask) != 0 && places[v] >= 0) {
                        target.raise(packed, t, places[v], rest & mask);
                    }
                }
            }
        }
        return packed;
    }

    long[] allocate(int size) {
        return new long[length(size)];
    }

    /** The number of words in this many monomials. */
    int length(long size) {
        if (size * words > 1 << 28) {
            throw new LimitExceeded("a polynomial has too many terms");
        }
        return (int) (size * words);
    }
}

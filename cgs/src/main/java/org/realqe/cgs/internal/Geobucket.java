package org.realqe.cgs.internal;

import java.math.BigInteger;
import org.realqe.algebra.internal.budget.Budget;

/**
 * A sum kept as a few lists of geometrically growing length (Yan, 1998). Each list carries a pending factor, so scaling
 * the sum, which fraction-free reduction does at most steps, touches no term.
 */
final class Geobucket {
    private static final int LEVELS = 16;

    private final Packing packing;
    private final int words;
    private final Slice[] levels = new Slice[LEVELS];
    private int used;

    /** The terms from a position on, times a factor. */
    private static final class Slice {
        final OrderedTerms terms;
        int from;
        BigInteger factor;

        Slice(OrderedTerms terms, int from, BigInteger factor) {
            this.terms = terms;
            this.from = from;
            this.factor = factor;
        }

        int size() {
            return terms.size - from;
        }

        BigInteger coefficient(int term) {
            BigInteger own = terms.coefficient(term);
            return factor.equals(BigInteger.ONE) ? own : own.multiply(factor);
        }
    }

    Geobucket(Packing packing) {
        this.packing = packing;
        this.words = packing.words;
    }

    /** Adds factor * monomial * (the terms from a position on). */
    void add(BigInteger factor, long[] monomial, OrderedTerms terms, int from) {
        if (from >= terms.size) {
            return;
        }
        Slice slice = new Slice(terms, from, factor);
        long[] monomials = shifted(terms, monomial);
        int level = level(slice.size());
        do {
            for (; used <= level; used++) {
                levels[used] = new Slice(OrderedTerms.ZERO, 0, BigInteger.ONE);
            }
            OrderedTerms sum = merge(levels[level], slice, monomials);
            slice = new Slice(sum, 0, BigInteger.ONE);
            monomials = sum.monomials;
            levels[level] = level(sum.size) > level ? new Slice(OrderedTerms.ZERO, 0, BigInteger.ONE) : slice;
        } while (level(slice.size()) > level++);
    }

    void scale(BigInteger factor) {
        for (int i = 0; i < used; i++) {
            if (levels[i].size() > 0) {
                levels[i].factor = levels[i].factor.multiply(factor);
            }
        }
    }

    /** Removes the leading term, writes its monomial and returns its coefficient; zero if the sum is zero. */
    BigInteger poll(long[] monomial) {
        while (true) {
            boolean found = false;
            for (int i = 0; i < used; i++) {
                Slice slice = levels[i];
                int at = slice.from * words;
                if (slice.size() > 0 && (!found || packing.compare(slice.terms.monomials, at, monomial, 0) > 0)) {
                    System.arraycopy(slice.terms.monomials, at, monomial, 0, words);
                    found = true;
                }
            }
            BigInteger sum = BigInteger.ZERO;
            for (int i = 0; i < used; i++) {
                Slice slice = levels[i];
                if (slice.size() > 0 && packing.compare(slice.terms.monomials, slice.from * words, monomial, 0) == 0) {
                    Budget.spend(3 + OrderedTerms.productSteps(slice.terms.bits, slice.factor.bitLength()));
                    sum = sum.add(slice.coefficient(slice.from++));
                }
            }
            if (packing.modular) {
                sum = BigInteger.valueOf(sum.longValue() % OrderedTerms.PRIME);
            }
            if (!found || sum.signum() != 0) {
                return sum;
            }
        }
    }

    private static int level(int size) {
        return Math.max(0, (29 - Integer.numberOfLeadingZeros(size)) / 2);
    }

    private long[] shifted(OrderedTerms terms, long[] monomial) {
        long[] product = new long[terms.size * words];
        long seen = 0;
        for (int w = 0; w < words; w++) {
            long step = monomial[w];
            for (int at = w; at < product.length; at += words) {
                product[at] = terms.monomials[at] + step;
                seen |= product[at];
            }
        }
        if ((seen & Packing.GUARDS) != 0) {
            throw Packing.overflow();
        }
        return product;
    }

    private OrderedTerms merge(Slice left, Slice right, long[] rightMonomials) {
        boolean small = left.terms.bits + left.factor.bitLength() < OrderedTerms.WORD_BITS
                && right.terms.bits + right.factor.bitLength() < OrderedTerms.WORD_BITS;
        return small || packing.modular
                ? mergeWords(left, right, rightMonomials)
                : mergeIntegers(left, right, rightMonomials);
    }

    private int next(Slice left, int i, Slice right, int j, long[] rightMonomials) {
        if (i == left.terms.size) {
            return -1;
        }
        return j == right.terms.size ? 1 : packing.compare(left.terms.monomials, i * words, rightMonomials, j * words);
    }

    private void copy(long[] source, int term, long[] target, int position) {
        for (int w = 0; w < words; w++) {
            target[position * words + w] = source[term * words + w];
        }
    }

    private OrderedTerms mergeWords(Slice left, Slice right, long[] rightMonomials) {
        int capacity = left.size() + right.size();
        Budget.spend(8 + capacity * (3L + words) / 4);
        long[] monomials = new long[capacity * words];
        long[] coefficients = new long[capacity];
        long leftFactor = left.factor.longValue();
        long rightFactor = right.factor.longValue();
        long seen = 0;
        int size = 0;
        int i = left.from;
        int j = right.from;
        while (i < left.terms.size || j < right.terms.size) {
            int side = next(left, i, right, j, rightMonomials);
            copy(side > 0 ? left.terms.monomials : rightMonomials, side > 0 ? i : j, monomials, size);
            long sum = side >= 0 ? leftFactor * left.terms.small[i++] : 0;
            if (side <= 0) {
                sum += rightFactor * right.terms.small[j++];
            }
            if (packing.modular) {
                sum %= OrderedTerms.PRIME;
            }
            if (sum != 0) {
                seen |= Math.abs(sum);
                coefficients[size++] = sum;
            }
        }
        return new OrderedTerms(monomials, coefficients, size, 64 - Long.numberOfLeadingZeros(seen));
    }

    private OrderedTerms mergeIntegers(Slice left, Slice right, long[] rightMonomials) {
        int capacity = left.size() + right.size();
        long[] monomials = new long[capacity * words];
        BigInteger[] coefficients = new BigInteger[capacity];
        long leftSteps = left.factor.equals(BigInteger.ONE)
                ? 1
                : OrderedTerms.productSteps(left.terms.bits, left.factor.bitLength());
        long rightSteps = 2 + OrderedTerms.productSteps(right.terms.bits, right.factor.bitLength());
        Budget.spend(8 + left.size() * leftSteps + right.size() * rightSteps);
        int size = 0;
        int i = left.from;
        int j = right.from;
        while (i < left.terms.size || j < right.terms.size) {
            int side = next(left, i, right, j, rightMonomials);
            copy(side > 0 ? left.terms.monomials : rightMonomials, side > 0 ? i : j, monomials, size);
            BigInteger sum = side >= 0 ? left.coefficient(i++) : right.coefficient(j++);
            if (side == 0) {
                sum = sum.add(right.coefficient(j++));
            }
            if (sum.signum() != 0) {
                coefficients[size++] = sum;
            }
        }
        return OrderedTerms.of(monomials, coefficients, size);
    }
}

package org.realqe.cgs.internal;

import java.math.BigInteger;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/** Packed terms in descending order, never changed. The coefficients are all words or all big integers. */
final class OrderedTerms {
    static final int WORD_BITS = 61;
    static final long PRIME = 1_073_741_789;
    static final BigInteger MODULUS = BigInteger.valueOf(PRIME);
    private static final long[] NO_WORDS = {};
    private static final BigInteger[] NO_INTEGERS = {};
    static final OrderedTerms ZERO = new OrderedTerms(NO_WORDS, NO_WORDS, 0, 0);

    final long[] monomials;
    final long[] small;
    final int size;
    /** The length of the largest coefficient. */
    final int bits;

    private final BigInteger[] large;

    OrderedTerms(long[] monomials, long[] coefficients, int size, int bits) {
        this.monomials = monomials;
        this.small = coefficients;
        this.large = NO_INTEGERS;
        this.size = size;
        this.bits = bits;
    }

    private OrderedTerms(long[] monomials, BigInteger[] coefficients, int size, int bits) {
        this.monomials = monomials;
        this.small = NO_WORDS;
        this.large = coefficients;
        this.size = size;
        this.bits = bits;
    }

    static OrderedTerms of(long[] monomials, BigInteger[] coefficients, int size) {
        int bits = 0;
        for (int t = 0; t < size; t++) {
            bits = Math.max(bits, coefficients[t].bitLength());
        }
        if (bits > WORD_BITS) {
            return new OrderedTerms(monomials, coefficients, size, bits);
        }
        long[] small = new long[size];
        for (int t = 0; t < size; t++) {
            small[t] = coefficients[t].longValue();
        }
        return new OrderedTerms(monomials, small, size, bits);
    }

    /** The steps that a product of integers of these lengths takes. */
    static long productSteps(int leftBits, int rightBits) {
        long left = leftBits / 64 + 1L;
        long right = rightBits / 64 + 1L;
        return 3 + (left + right) / 3 + left * right / 8;
    }

    BigInteger coefficient(int term) {
        return large.length == 0 ? BigInteger.valueOf(small[term]) : large[term];
    }

    /** The gcd of the coefficients, with the sign of the first. */
    BigInteger content() {
        BigInteger content = coefficient(0).abs();
        for (int t = size - 1; t > 0 && !content.equals(BigInteger.ONE); t--) {
            Budget.spend(3 * productSteps(bits, content.bitLength()));
            BigInteger rest = coefficient(t).remainder(content);
            if (rest.signum() != 0) {
                content = Integers.gcd(content, rest.abs());
            }
        }
        return coefficient(0).signum() < 0 ? content.negate() : content;
    }

    /** The image modulo the prime, scaled to lead with 1. */
    OrderedTerms monicResidues(int words) {
        Budget.spend(100 + size * (8L + bits / 32));
        long[] kept = new long[size * words];
        long[] residues = new long[size];
        int count = 0;
        long inverse = 0;
        for (int t = 0; t < size; t++) {
            BigInteger residue = coefficient(t).mod(MODULUS);
            if (residue.signum() != 0) {
                inverse = count == 0 ? residue.modInverse(MODULUS).longValue() : inverse;
                System.arraycopy(monomials, t * words, kept, count * words, words);
                residues[count++] = residue.longValue() * inverse % PRIME;
            }
        }
        return new OrderedTerms(kept, residues, count, 30);
    }

    OrderedTerms divide(BigInteger divisor) {
        if (divisor.equals(BigInteger.ONE)) {
            return this;
        }
        BigInteger[] quotients = new BigInteger[size];
        for (int t = 0; t < size; t++) {
            Budget.spend(3 * productSteps(bits, divisor.bitLength()));
            quotients[t] = coefficient(t).divide(divisor);
        }
        return of(monomials, quotients, size);
    }
}

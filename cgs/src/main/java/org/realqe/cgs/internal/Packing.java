package org.realqe.cgs.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * Lays monomials out in words so that a product is a sum of words and the order is the order of words. A field has 15
 * bits and a guard bit. A block is its degree followed by its exponents, last first, which compare complemented.
 */
final class Packing {
    static final long GUARDS = 0x8000_8000_8000_8000L;
    private static final int LARGEST = 0x7fff;

    final MonomialOrder order;
    /** Whether coefficients are residues modulo {@link OrderedTerms#PRIME}, and rows monic. */
    final boolean modular;

    final int words;
    private final long[] complement;
    private final int[] exponentField;
    private final int[] degreeField;
    private final int[] blockFields;

    Packing(MonomialOrder order) {
        this(order, false);
    }

    Packing(MonomialOrder order, boolean modular) {
        this.order = order;
        this.modular = modular;
        int count = order.variables().size();
        Budget.spend(60 + 5L * count);
        exponentField = new int[count];
        degreeField = new int[count];
        blockFields = new int[order.parts().size()];
        int field = 0;
        int variable = 0;
        for (int b = 0; b < blockFields.length; b++) {
            int size = order.parts().get(b).size();
            blockFields[b] = field;
            for (int i = 0; i < size; i++) {
                degreeField[variable] = field;
                exponentField[variable++] = size == 1 ? field : field + size - i;
            }
            field += size == 1 ? 1 : size + 1;
        }
        words = Math.max(1, (field + 3) / 4);
        complement = new long[words];
        for (int i = 0; i < count; i++) {
            if (exponentField[i] != degreeField[i]) {
                complement[exponentField[i] / 4] |= (long) LARGEST << shift(exponentField[i]);
            }
        }
    }

    static LimitExceeded overflow() {
        return new LimitExceeded("a degree above " + LARGEST + " in a Gröbner basis");
    }

    private static int shift(int field) {
        return 48 - 16 * (field & 3);
    }

    private static int field(long[] monomials, int at, int field) {
        return (int) (monomials[at + (field >> 2)] >>> shift(field)) & LARGEST;
    }

    private void raise(long[] monomials, int at, int variable, int exponent) {
        int degree = degreeField[variable];
        if (exponent > LARGEST - field(monomials, at, degree)) {
            throw overflow();
        }
        monomials[at + (degree >> 2)] += (long) exponent << shift(degree);
        int own = exponentField[variable];
        if (own != degree) {
            monomials[at + (own >> 2)] += (long) exponent << shift(own);
        }
    }

    int compare(long[] left, int leftAt, long[] right, int rightAt) {
        for (int w = 0; w < words; w++) {
            long a = left[leftAt + w];
            long b = right[rightAt + w];
            if (a != b) {
                return (a ^ complement[w]) < (b ^ complement[w]) ? -1 : 1;
            }
        }
        return 0;
    }

    boolean divides(long[] divisor, long[] monomials, int at) {
        for (int w = 0; w < words; w++) {
            if ((((monomials[at + w] | GUARDS) - divisor[w]) & GUARDS) != GUARDS) {
                return false;
            }
        }
        return true;
    }

    long[] quotient(long[] monomial, long[] divisor) {
        long[] quotient = new long[words];
        for (int w = 0; w < words; w++) {
            quotient[w] = monomial[w] - divisor[w];
        }
        return quotient;
    }

    long[] lcm(long[] left, long[] right) {
        long[] lcm = new long[words];
        for (int i = 0; i < exponentField.length; i++) {
            raise(lcm, 0, i, Math.max(field(left, 0, exponentField[i]), field(right, 0, exponentField[i])));
        }
        return lcm;
    }

    int degree(long[] monomials, int at) {
        int degree = 0;
        for (int block : blockFields) {
            degree += field(monomials, at, block);
        }
        return degree;
    }

    /** Bits that a multiple of the monomial has too. */
    long signature(long[] monomials, int at) {
        int width = Math.max(1, Math.min(16, 64 / Math.max(1, exponentField.length)));
        long bits = 0;
        for (int i = 0; i < exponentField.length; i++) {
            bits |= ((1L << Math.min(width, field(monomials, at, exponentField[i]))) - 1) << (i * width);
        }
        return bits;
    }

    int[] exponents(long[] monomials, int at) {
        int[] exponents = new int[exponentField.length];
        for (int i = 0; i < exponents.length; i++) {
            exponents[i] = field(monomials, at, exponentField[i]);
        }
        return exponents;
    }

    OrderedTerms pack(Polynomial polynomial) {
        List<Variable> own = polynomial.variables();
        int size = polynomial.size();
        Budget.spend(60 + size * (16L + own.size()));
        long[] unsorted = new long[size * words];
        for (int v = 0; v < own.size(); v++) {
            int variable = order.variables().indexOf(own.get(v));
            for (int t = 0; t < size; t++) {
                raise(unsorted, t * words, variable, polynomial.exponent(t, v));
            }
        }
        Integer[] rank = new Integer[size];
        Arrays.setAll(rank, t -> t);
        Arrays.sort(rank, (s, t) -> compare(unsorted, t * words, unsorted, s * words));
        long[] monomials = new long[size * words];
        BigInteger[] coefficients = new BigInteger[size];
        for (int t = 0; t < size; t++) {
            System.arraycopy(unsorted, rank[t] * words, monomials, t * words, words);
            coefficients[t] = polynomial.coefficient(rank[t]);
        }
        OrderedTerms terms = OrderedTerms.of(monomials, coefficients, size);
        return modular ? terms.monicResidues(words) : terms;
    }

    Polynomial unpack(OrderedTerms terms) {
        Budget.spend(80 + terms.size * (8L + exponentField.length));
        Polynomial.Builder builder = new Polynomial.Builder(order.variables());
        for (int t = 0; t < terms.size; t++) {
            builder.add(terms.coefficient(t), exponents(terms.monomials, t * words));
        }
        return builder.build();
    }
}

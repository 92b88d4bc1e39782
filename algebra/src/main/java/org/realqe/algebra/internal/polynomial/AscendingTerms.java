package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.function.IntFunction;

/** Builds a polynomial without sorting, from distinct monomials that are numbered in ascending lexicographic order. */
public final class AscendingTerms {
    private final Frame frame;
    private final long[] monomials;
    private final int size;

    /** The variables must be sorted. Every monomial starts as 1. */
    public AscendingTerms(Variable[] variables, long maxDegree, int size) {
        this.frame = new Frame(variables, maxDegree);
        this.monomials = frame.layout.allocate(size);
        this.size = size;
    }

    public void raise(int term, int variable, long exponent) {
        frame.layout.raise(monomials, term, variable, exponent);
    }

    public Polynomial polynomial(IntFunction<BigInteger> coefficients) {
        PackedTerms terms = new PackedTerms(frame.layout, size);
        for (int term = size - 1; term >= 0; term--) {
            terms.add(monomials, term, coefficients.apply(term));
        }
        return frame.polynomial(terms);
    }
}

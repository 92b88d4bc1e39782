package org.realqe.cgs.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A non-zero polynomial ready to be a divisor. If its derivation was recorded, {@code divisor} times it is the sum of
 * the {@code origin}.
 */
final class Row {
    final OrderedTerms terms;
    final long[] lead;
    final BigInteger leadingCoefficient;
    final long signature;
    /** How far the sugar exceeds the degree of the leading monomial. */
    final int excess;

    final long weight;
    final List<Multiple> origin;
    final BigInteger divisor;

    /** The product of a coefficient, a monomial and a row. */
    static final class Multiple {
        final BigInteger coefficient;
        final long[] monomial;
        final Row row;

        Multiple(BigInteger coefficient, long[] monomial, Row row) {
            this.coefficient = coefficient;
            this.monomial = monomial;
            this.row = row;
        }
    }

    Row(Packing packing, OrderedTerms terms) {
        this(packing, terms, 0, List.of(), BigInteger.ONE);
    }

    Row(Packing packing, OrderedTerms terms, int sugar, List<Multiple> origin, BigInteger divisor) {
        this.terms = terms;
        this.lead = Arrays.copyOf(terms.monomials, packing.words);
        this.leadingCoefficient = terms.coefficient(0);
        this.signature = packing.signature(lead, 0);
        int degree = sugar;
        for (int t = 0; t < terms.size; t++) {
            degree = Math.max(degree, packing.degree(terms.monomials, t * packing.words));
        }
        this.excess = degree - packing.degree(lead, 0);
        this.weight = terms.size * (1L + terms.bits / 32);
        this.origin = origin;
        this.divisor = divisor;
    }
}

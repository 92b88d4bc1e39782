package org.realqe.cgs.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/** One fraction-free division of a multiple of a row by rows with positive leading coefficients. */
final class Reduction {
    private final Packing packing;
    private final List<Row> divisors;
    private final boolean recorded;
    private final Geobucket rest;
    private final long[] monomial;
    /** The factors by which the sum was scaled. A term or multiple lacks those that came after it. */
    private final List<BigInteger> scales = new ArrayList<>();

    private final List<Row.Multiple> multiples = new ArrayList<>();
    private final List<Integer> multipleEpochs = new ArrayList<>();
    private long[] monomials;
    private BigInteger[] coefficients = new BigInteger[8];
    private int[] epochs = new int[8];
    private int size;
    private int sugar;

    Reduction(Packing packing, List<Row> divisors, boolean recorded, long[] factor, Row dividend) {
        Budget.spend(60);
        this.packing = packing;
        this.divisors = divisors;
        this.recorded = recorded;
        this.rest = new Geobucket(packing);
        this.monomial = new long[packing.words];
        this.monomials = new long[8 * packing.words];
        this.sugar = packing.degree(factor, 0) + packing.degree(dividend.lead, 0) + dividend.excess;
        add(BigInteger.ONE, factor, dividend, 0);
    }

    /** The lightest row whose leading monomial divides the given one. */
    static @Nullable Row divisorOf(Packing packing, List<Row> rows, long[] monomials, int at) {
        long absent = ~packing.signature(monomials, at);
        Budget.spend(3 + rows.size() / 4);
        Row best = null;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if ((row.signature & absent) == 0
                    && (best == null || row.weight < best.weight)
                    && packing.divides(row.lead, monomials, at)) {
                best = row;
            }
        }
        return best;
    }

    /** Cancels the leading term by this row, which makes an S-polynomial. */
    Reduction cancelLead(Row divisor) {
        cancel(rest.poll(monomial), divisor);
        return this;
    }

    Reduction keepLead() {
        keep(rest.poll(monomial));
        return this;
    }

    /** Divides until no term is divisible, and returns the remainder. */
    OrderedTerms remainder() {
        for (BigInteger lead = rest.poll(monomial); lead.signum() != 0; lead = rest.poll(monomial)) {
            Row divisor = divisorOf(packing, divisors, monomial, 0);
            if (divisor == null) {
                keep(lead);
            } else {
                cancel(lead, divisor);
            }
        }
        BigInteger missing = BigInteger.ONE;
        int epoch = scales.size();
        for (int t = size - 1; t >= 0; t--) {
            while (epoch > epochs[t]) {
                missing = missing.multiply(scales.get(--epoch));
            }
            Budget.spend(OrderedTerms.productSteps(coefficients[t].bitLength(), missing.bitLength()));
            coefficients[t] = coefficients[t].multiply(missing);
        }
        return OrderedTerms.of(monomials, coefficients, size);
    }

    /** The primitive remainder, unless it is zero. */
    @Nullable
    Row row() {
        OrderedTerms remainder = remainder();
        if (remainder.size == 0) {
            return null;
        }
        if (packing.modular) {
            return new Row(packing, remainder.monicResidues(packing.words), sugar, List.of(), BigInteger.ONE);
        }
        BigInteger content = remainder.content();
        return new Row(packing, remainder.divide(content), sugar, multiples(), content);
    }

    /** The positive factor that the dividend took on. */
    BigInteger multiplier() {
        BigInteger product = BigInteger.ONE;
        for (BigInteger scale : scales) {
            product = product.multiply(scale);
        }
        return product;
    }

    /** If recorded, multiples whose sum is the remainder. The dividend's comes last. */
    List<Row.Multiple> multiples() {
        List<Row.Multiple> scaled = new ArrayList<>();
        BigInteger missing = BigInteger.ONE;
        int epoch = scales.size();
        for (int i = multiples.size() - 1; i >= 0; i--) {
            while (epoch > multipleEpochs.get(i)) {
                missing = missing.multiply(scales.get(--epoch));
            }
            Row.Multiple multiple = multiples.get(i);
            Budget.spend(OrderedTerms.productSteps(multiple.coefficient.bitLength(), missing.bitLength()));
            scaled.add(new Row.Multiple(multiple.coefficient.multiply(missing), multiple.monomial, multiple.row));
        }
        return scaled;
    }

    private void cancel(BigInteger lead, Row divisor) {
        Budget.spend(12);
        BigInteger factor = lead;
        if (!divisor.leadingCoefficient.equals(BigInteger.ONE)) {
            Budget.spend(6 * OrderedTerms.productSteps(lead.bitLength(), divisor.leadingCoefficient.bitLength()));
            BigInteger[] division = lead.divideAndRemainder(divisor.leadingCoefficient);
            factor = division[0];
            if (division[1].signum() != 0) {
                BigInteger gcd = Integers.gcd(divisor.leadingCoefficient, division[1].abs());
                BigInteger scale = divisor.leadingCoefficient.divide(gcd);
                factor = factor.multiply(scale).add(division[1].divide(gcd));
                rest.scale(scale);
                scales.add(scale);
            }
        }
        sugar = Math.max(sugar, packing.degree(monomial, 0) + divisor.excess);
        add(factor.negate(), packing.quotient(monomial, divisor.lead), divisor, 1);
    }

    private void add(BigInteger coefficient, long[] factor, Row row, int from) {
        rest.add(coefficient, factor, row.terms, from);
        if (recorded) {
            multiples.add(new Row.Multiple(coefficient, factor, row));
            multipleEpochs.add(scales.size());
        }
    }

    private void keep(BigInteger coefficient) {
        if (size == coefficients.length) {
            monomials = Arrays.copyOf(monomials, 2 * monomials.length);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
            epochs = Arrays.copyOf(epochs, 2 * size);
        }
        System.arraycopy(monomial, 0, monomials, size * packing.words, packing.words);
        coefficients[size] = coefficient;
        epochs[size++] = scales.size();
    }
}

package org.realqe.cgs.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.cgs.internal.CriticalPairs.Pair;
import org.realqe.cgs.internal.linear.IntegerVector;
import org.realqe.cgs.internal.linear.RationalEchelon;
import org.realqe.cgs.internal.linear.RationalEchelon.Rank;
import org.realqe.cgs.internal.linear.SparseRow;

/**
 * Faugère's F4 (1999): the pairs of least sugar are reduced together, as one matrix. Every row that it finds is proved
 * to lie in the ideal. Whether the rows are proved to be a basis depends on how it is started.
 */
final class F4 {
    private final Packing packing;
    private final CriticalPairs pairs;
    private final Rank trust;
    private final @Nullable HilbertSeries expected;
    private final RationalEchelon echelon = new RationalEchelon();
    private final Map<Row, IntegerVector> vectors = new HashMap<>();

    private F4(Packing packing, List<Row> generators, Rank trust, @Nullable HilbertSeries expected) {
        this.packing = packing;
        this.pairs = new CriticalPairs(packing, List.of(), generators);
        this.trust = trust;
        this.expected = expected;
    }

    /** Drops the pairs that vanish modulo one prime, and so may end short of a basis. */
    static F4 guessing(Packing packing, List<Row> generators) {
        return new F4(packing, generators, new Rank.Believed(), null);
    }

    /**
     * Ends with a basis of a homogeneous ideal with this Hilbert series, which says how many leading monomials each
     * degree lacks (Traverso, 1996).
     */
    static F4 driven(Packing packing, List<Row> generators, HilbertSeries series) {
        return new F4(packing, generators, new Rank.Believed(), series);
    }

    /**
     * Ends with a basis, by Buchberger's criterion, since every pair and generator is divided exactly. The guess must
     * lie in the ideal and be reduced. If it is the basis, this only checks it.
     */
    static F4 proving(Packing packing, List<Row> guess, List<Row> generators) {
        F4 proof = new F4(packing, generators, new Rank.Proved(), null);
        guess.forEach(proof.pairs::insert);
        return proof;
    }

    /** The minimal ones among rows, ascending, with their tails reduced. */
    static List<Row> interreduced(Packing packing, List<Row> rows) {
        List<Row> ascending = new ArrayList<>(rows);
        ascending.sort((left, right) -> packing.compare(left.lead, 0, right.lead, 0));
        List<Row> minimal = new ArrayList<>();
        for (Row row : ascending) {
            if (Reduction.divisorOf(packing, minimal, row.lead, 0) == null) {
                minimal.add(row);
            }
        }
        F4 solver = guessing(packing, List.of());
        MacaulayMatrix matrix = new MacaulayMatrix(packing, solver::vector);
        minimal.forEach(matrix::addTail);
        @Nullable SparseRow[] pivots = matrix.close(minimal);
        return matrix.isReduced() ? minimal : solver.solve(matrix, pivots, new Rank.Known(minimal.size()));
    }

    /** Reduces one matrix, and says whether more are left. */
    boolean step() {
        if (pairs.isEmpty()) {
            return false;
        }
        int sugar = pairs.nextSugar();
        List<Pair> batch = new ArrayList<>();
        while (!pairs.isEmpty() && pairs.nextSugar() == sugar) {
            batch.add(pairs.poll());
        }
        Rank rank = trust;
        if (expected != null) {
            HilbertSeries series = new HilbertSeries(packing, pairs.divisors());
            if (series.isThatOf(expected)) {
                return false;
            }
            rank = new Rank.Known(series.excessOver(expected, sugar));
        }
        if (!(rank instanceof Rank.Known known && known.value() == 0)) {
            MacaulayMatrix matrix = new MacaulayMatrix(packing, this::vector);
            for (Pair pair : batch) {
                if (pair.isInput()) {
                    matrix.addTarget(pair.first());
                } else {
                    matrix.addHalf(pair.lcm, pair.second());
                    matrix.addHalf(pair.lcm, pair.first());
                }
            }
            List<Row> found = solve(matrix, matrix.close(pairs.divisors()), rank);
            // Greatest first, so that no row is inserted after one that divides it.
            for (int i = found.size() - 1; i >= 0; i--) {
                pairs.insert(found.get(i));
            }
        }
        return !pairs.isEmpty();
    }

    int bits() {
        return pairs.bits();
    }

    List<Row> minimalRows() {
        return pairs.divisors();
    }

    /** The new rows, ascending. */
    private List<Row> solve(MacaulayMatrix matrix, @Nullable SparseRow[] pivots, Rank rank) {
        List<SparseRow> solved = packing.modular
                ? RationalEchelon.modulo(new PrimeField(OrderedTerms.PRIME), pivots, matrix.targets(), rank)
                : echelon.of(pivots, matrix.targets(), rank);
        List<Row> rows = new ArrayList<>();
        for (SparseRow sparse : solved) {
            OrderedTerms terms = matrix.terms(sparse);
            BigInteger content = terms.content();
            Row row = new Row(packing, terms.divide(content));
            if (content.equals(BigInteger.ONE)) {
                vectors.put(row, sparse.vector);
            }
            rows.add(row);
        }
        return rows;
    }

    private IntegerVector vector(Row row) {
        return vectors.computeIfAbsent(row, unused -> {
            BigInteger[] coefficients = new BigInteger[row.terms.size];
            Arrays.setAll(coefficients, row.terms::coefficient);
            return new IntegerVector(coefficients);
        });
    }
}

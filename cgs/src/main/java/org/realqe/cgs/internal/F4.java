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
    private final RationalEchelon echelon = new RationalEchelon();
    private final Map<Row, IntegerVector> vectors = new HashMap<>();

    private F4(Packing packing, List<Row> generators, Rank trust) {
        this.packing = packing;
        this.pairs = new CriticalPairs(packing, List.of(), generators);
        this.trust = trust;
    }

    /** Drops the pairs that vanish modulo one prime, and so may end short of a basis. */
    static F4 guessing(Packing packing, List<Row> generators) {
        return new F4(packing, generators, Rank.BELIEVED);
    }

    /**
     * Ends with a basis, by Buchberger's criterion, since every pair and generator is divided exactly. The guess must
     * lie in the ideal and be reduced. If it is the basis, this only checks it.
     */
    static F4 proving(Packing packing, List<Row> guess, List<Row> generators) {
        F4 proof = new F4(packing, generators, Rank.PROVED);
        guess.forEach(proof.pairs::insert);
        return proof;
    }

    /** Rows whose leading monomials are minimal, with their tails reduced, ascending. */
    static List<Row> interreduced(Packing packing, List<Row> rows) {
        List<Row> minimal = new ArrayList<>(rows);
        minimal.sort((left, right) -> packing.compare(left.lead, 0, right.lead, 0));
        F4 solver = guessing(packing, List.of());
        MacaulayMatrix matrix = new MacaulayMatrix(packing, solver::vector);
        minimal.forEach(matrix::addTail);
        @Nullable SparseRow[] pivots = matrix.close(minimal);
        // The rows lead in distinct columns, also modulo every prime that is used, so none is dropped.
        return matrix.isReduced() ? minimal : solver.solve(matrix, pivots);
    }

    /** Reduces one matrix, and says whether more are left. */
    boolean step() {
        if (pairs.isEmpty()) {
            return false;
        }
        int sugar = pairs.nextSugar();
        MacaulayMatrix matrix = new MacaulayMatrix(packing, this::vector);
        while (!pairs.isEmpty() && pairs.nextSugar() == sugar) {
            Pair pair = pairs.poll();
            if (pair.isInput()) {
                matrix.addTarget(pair.first());
            } else {
                matrix.addHalf(pair.lcm, pair.second());
                matrix.addHalf(pair.lcm, pair.first());
            }
        }
        List<Row> found = solve(matrix, matrix.close(pairs.divisors()));
        // Greatest first, so that no row is inserted after one that divides it.
        for (int i = found.size() - 1; i >= 0; i--) {
            pairs.insert(found.get(i));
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
    private List<Row> solve(MacaulayMatrix matrix, @Nullable SparseRow[] pivots) {
        List<SparseRow> solved = packing.modular
                ? RationalEchelon.modulo(new PrimeField(OrderedTerms.PRIME), pivots, matrix.targets())
                : echelon.of(pivots, matrix.targets(), trust);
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
        return vectors.computeIfAbsent(row, _ -> {
            BigInteger[] coefficients = new BigInteger[row.terms.size];
            Arrays.setAll(coefficients, row.terms::coefficient);
            return new IntegerVector(coefficients);
        });
    }
}

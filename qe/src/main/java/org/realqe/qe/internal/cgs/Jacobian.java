package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Determinants;
import org.realqe.cgs.internal.Ideals;
import org.realqe.qe.internal.task.Subsets;

/** The Jacobian criterion, on the points of a stratum. */
final class Jacobian {
    private static final int MOST_MINORS = 200;

    private Jacobian() {}

    /** Polynomials outside the ideal, which vanish wherever the equations' derivatives have less than this rank. */
    static List<Polynomial> minors(Stratum stratum, List<Variable> variables, int rank) {
        List<List<Polynomial>> rows = new ArrayList<>();
        for (Polynomial equation : stratum.equations()) {
            rows.add(
                    new ArrayList<>(variables.stream().map(equation::derivative).toList()));
        }
        int size = rank;
        while (size > 0 && eliminateUnit(rows, stratum.nonZero())) {
            size--;
        }
        if (size == 0) {
            return List.of(Polynomial.ONE);
        }
        List<Polynomial> minors = new ArrayList<>();
        List<Integer> columns =
                IntStream.range(0, variables.size() - rank + size).boxed().toList();
        List<List<Integer>> choices = Subsets.of(columns, size, MOST_MINORS);
        for (List<List<Polynomial>> chosen : Subsets.of(rows, size, MOST_MINORS / Math.max(1, choices.size()))) {
            for (List<Integer> choice : choices) {
                Polynomial minor = Determinants.of(chosen.stream()
                        .map(row -> choice.stream().map(row::get).toArray(Polynomial[]::new))
                        .toArray(Polynomial[][]::new));
                if (!stratum.ideal().contains(minor)) {
                    minors.add(Ideals.divideOut(minor, stratum.nonZero()));
                }
            }
        }
        return minors;
    }

    /** Pivots on an entry that vanishes nowhere on the stratum, which lowers the rank by 1 everywhere. */
    private static boolean eliminateUnit(List<List<Polynomial>> rows, List<Polynomial> nonZero) {
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.get(i).size(); j++) {
                Polynomial pivot = rows.get(i).get(j);
                if (!pivot.isZero() && Ideals.divideOut(pivot, nonZero).isConstant()) {
                    List<Polynomial> pivotRow = rows.remove(i);
                    pivotRow.remove(j);
                    for (List<Polynomial> row : rows) {
                        Polynomial factor = row.remove(j);
                        for (int k = 0; k < row.size() && !factor.isZero(); k++) {
                            row.set(k, row.get(k).multiply(pivot).subtract(factor.multiply(pivotRow.get(k))));
                        }
                    }
                    return true;
                }
            }
        }
        return false;
    }
}

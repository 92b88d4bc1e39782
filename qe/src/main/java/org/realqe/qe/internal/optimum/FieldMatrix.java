package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** A small matrix of numbers that share their square root. */
record FieldMatrix(List<List<QuadraticNumber>> rows) {
    /** An entry by its row and column. */
    interface Entries {
        QuadraticNumber at(int row, int column);
    }

    static FieldMatrix of(int height, int width, Entries entries) {
        return new FieldMatrix(IntStream.range(0, height)
                .mapToObj(row -> IntStream.range(0, width)
                        .mapToObj(column -> entries.at(row, column))
                        .toList())
                .toList());
    }

    private QuadraticNumber at(int row, int column) {
        return rows.get(row).get(column);
    }

    FieldMatrix withoutLast() {
        return of(rows.size() - 1, rows.size() - 1, this::at);
    }

    /** Some weights with which the columns sum to the target, by Gauss-Jordan elimination. */
    Optional<List<QuadraticNumber>> solve(List<QuadraticNumber> target) {
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        FieldMatrix work = of(rows.size(), width + 1, (i, j) -> j < width ? at(i, j) : target.get(i));
        Map<Integer, Integer> columnOfRow = new HashMap<>();
        for (int column = 0; column <= width; column++) {
            for (int row = 0; row < rows.size(); row++) {
                if (!columnOfRow.containsKey(row) && !work.at(row, column).isZero()) {
                    if (column == width) {
                        return Optional.empty();
                    }
                    work = work.cleared(row, column);
                    columnOfRow.put(row, column);
                    break;
                }
            }
        }
        List<QuadraticNumber> weights = new ArrayList<>(Collections.nCopies(width, QuadraticNumber.ZERO));
        for (Map.Entry<Integer, Integer> pivot : columnOfRow.entrySet()) {
            weights.set(pivot.getValue(), work.at(pivot.getKey(), width));
        }
        return Optional.of(weights);
    }

    private FieldMatrix cleared(int row, int column) {
        List<QuadraticNumber> unit =
                rows.get(row).stream().map(entry -> entry.over(at(row, column))).toList();
        return of(
                rows.size(),
                unit.size(),
                (i, j) -> i == row ? unit.get(j) : at(i, j).minus(at(i, column).times(unit.get(j))));
    }

    /** Where a symmetric matrix has no negative eigenvalue: no elementary symmetric function of them is negative. */
    Formula isSemidefinite() {
        return Formula.and(
                symmetricFunctions().stream().map(sum -> sum.is(Relation.GE)).toList());
    }

    QuadraticNumber determinant() {
        return symmetricFunctions().get(rows.size());
    }

    /** Of the eigenvalues, from degree zero on (Faddeev and LeVerrier). */
    private List<QuadraticNumber> symmetricFunctions() {
        int size = rows.size();
        List<QuadraticNumber> sums = new ArrayList<>(List.of(QuadraticNumber.ONE));
        FieldMatrix product = this;
        for (int degree = 1; degree <= size; degree++) {
            FieldMatrix last = product;
            QuadraticNumber sum = total(size, i -> last.at(i, i)).over(QuadraticNumber.of(Polynomial.of(degree)));
            sums.add(sum);
            product = of(
                    size,
                    size,
                    (i, j) -> at(i, j).times(sum)
                            .minus(total(
                                    size,
                                    k -> at(i, k).isZero() ? QuadraticNumber.ZERO : at(i, k).times(last.at(k, j)))));
        }
        return sums;
    }

    private static QuadraticNumber total(int count, IntFunction<QuadraticNumber> term) {
        return IntStream.range(0, count)
                .mapToObj(term)
                .filter(each -> !each.isZero())
                .reduce(QuadraticNumber.ZERO, QuadraticNumber::plus);
    }
}

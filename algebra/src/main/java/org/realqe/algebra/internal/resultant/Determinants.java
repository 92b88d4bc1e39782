package org.realqe.algebra.internal.resultant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;

/** Determinants of square matrices of polynomials. */
public final class Determinants {
    private static final int LARGEST_EXPANDED = 12;

    private Determinants() {}

    /** The coefficients of det(X - matrix), by ascending power. */
    public static List<Polynomial> characteristic(Polynomial[][] matrix) {
        Variable[] variables = variables(matrix);
        Optional<DenseInterpolation> dense = matrix.length <= 3 || variables.length == 0
                ? Optional.empty()
                : ModularDeterminant.plan(new ModularCharacteristic(matrix.length), matrix, variables);
        if (dense.isEmpty()) {
            return byBerkowitz(matrix);
        }
        return dense.get()
                .within(variables.length > 4 ? 1 : 10, () -> byBerkowitz(matrix))
                .orElseGet(() -> Stream.concat(dense.get().computeAll().stream(), Stream.of(Polynomial.ONE))
                        .toList());
    }

    /** Without division (Berkowitz, 1984). */
    static List<Polynomial> byBerkowitz(Polynomial[][] matrix) {
        List<Polynomial> descending = new ArrayList<>(List.of(Polynomial.ONE));
        for (int k = 0; k < matrix.length; k++) {
            List<Polynomial> toeplitz = new ArrayList<>(List.of(Polynomial.ONE, matrix[k][k].negate()));
            List<Polynomial> column = new ArrayList<>();
            for (int i = 0; i < k; i++) {
                column.add(matrix[i][k]);
            }
            for (int power = 0; power < k; power++) {
                toeplitz.add(dot(matrix[k], column).negate());
                List<Polynomial> next = new ArrayList<>();
                for (int i = 0; i < k && power + 1 < k; i++) {
                    next.add(dot(matrix[i], column));
                }
                column = next;
            }
            List<Polynomial> product = new ArrayList<>();
            for (int i = 0; i <= k + 1; i++) {
                List<Polynomial> parts = new ArrayList<>();
                for (int j = 0; j <= Math.min(i, k); j++) {
                    parts.add(toeplitz.get(i - j).multiply(descending.get(j)));
                }
                product.add(Polynomial.sum(parts));
            }
            descending = product;
        }
        Collections.reverse(descending);
        return descending;
    }

    private static Polynomial dot(Polynomial[] row, List<Polynomial> column) {
        List<Polynomial> parts = new ArrayList<>();
        for (int i = 0; i < column.size(); i++) {
            parts.add(row[i].multiply(column.get(i)));
        }
        return Polynomial.sum(parts);
    }

    private static Variable[] variables(Polynomial[][] matrix) {
        Variable[] variables = {};
        for (Polynomial[] row : matrix) {
            for (Polynomial entry : row) {
                variables = Variables.union(variables, Variables.of(entry));
            }
        }
        return variables;
    }

    public static Polynomial of(Polynomial[][] matrix) {
        Variable[] variables = variables(matrix);
        int count = variables.length;
        Optional<DenseInterpolation> dense =
                matrix.length <= 3 ? Optional.empty() : ModularDeterminant.plan(matrix, variables);
        return dense.isEmpty()
                ? symbolic(matrix, count)
                : dense.get().unlessQuicker(() -> symbolic(matrix, count), false);
    }

    private static Polynomial symbolic(Polynomial[][] matrix, int variables) {
        return matrix.length <= Math.min(16, 4 + 3 * variables) ? byMinors(matrix) : byElimination(matrix);
    }

    /** Expands row by row and keeps each minor. In several variables this beats elimination: no product is swollen. */
    static Polynomial byMinors(Polynomial[][] matrix) {
        return leadingByMinors(matrix).get(matrix.length);
    }

    /** The leading principal minors, by order from 0. */
    public static List<Polynomial> leadingMinors(Polynomial[][] matrix) {
        int expanded = Math.min(matrix.length, LARGEST_EXPANDED);
        List<Polynomial> minors = leadingByMinors(corner(matrix, expanded));
        for (int order = expanded + 1; order <= matrix.length; order++) {
            minors.add(of(corner(matrix, order)));
        }
        return minors;
    }

    private static Polynomial[][] corner(Polynomial[][] matrix, int order) {
        Polynomial[][] corner = new Polynomial[order][];
        Arrays.setAll(corner, row -> Arrays.copyOf(matrix[row], order));
        return corner;
    }

    private static List<Polynomial> leadingByMinors(Polynomial[][] matrix) {
        int n = matrix.length;
        List<Polynomial> leading = new ArrayList<>(List.of(Polynomial.ONE));
        Polynomial[] minors = new Polynomial[1 << n];
        Arrays.fill(minors, Polynomial.ZERO);
        minors[0] = Polynomial.ONE;
        for (int row = 0; row < n; row++) {
            Budget.spend(1 + minors.length / 4);
            for (int used = 0; used < minors.length; used++) {
                if (Integer.bitCount(used) != row || minors[used].isZero()) {
                    continue;
                }
                for (int column = 0; column < n; column++) {
                    int more = used | 1 << column;
                    if (more != used) {
                        Polynomial term = minors[used].multiply(matrix[row][column]);
                        minors[more] = Integer.bitCount(used >> column) % 2 == 1
                                ? minors[more].subtract(term)
                                : minors[more].add(term);
                    }
                }
                minors[used] = Polynomial.ZERO;
            }
            leading.add(minors[(2 << row) - 1]);
        }
        return leading;
    }

    /** Bareiss's elimination: every entry is a minor, so each division is exact. */
    static Polynomial byElimination(Polynomial[][] matrix) {
        int n = matrix.length;
        Polynomial[][] rows = new Polynomial[n][];
        for (int i = 0; i < n; i++) {
            rows[i] = matrix[i].clone();
        }
        Polynomial previous = Polynomial.ONE;
        boolean negative = false;
        for (int k = 0; k < n; k++) {
            int best = k;
            for (int i = k + 1; i < n; i++) {
                if (!rows[i][k].isZero() && (rows[best][k].isZero() || rows[i][k].size() < rows[best][k].size())) {
                    best = i;
                }
            }
            Polynomial[] pivot = rows[best];
            if (pivot[k].isZero()) {
                return Polynomial.ZERO;
            }
            rows[best] = rows[k];
            negative ^= best != k;
            for (int i = k + 1; i < n; i++) {
                Budget.spend(n - k);
                for (int j = k + 1; j < n; j++) {
                    Polynomial minor = rows[i][j].multiply(pivot[k]).subtract(rows[i][k].multiply(pivot[j]));
                    rows[i][j] = minor.divideExact(previous);
                }
            }
            previous = pivot[k];
        }
        return negative ? previous.negate() : previous;
    }
}

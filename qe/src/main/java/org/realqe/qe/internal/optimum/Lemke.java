package org.realqe.qe.internal.optimum;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.budget.Budget;

/**
 * Lemke's method for {@code w = M*z + q} with {@code w, z >= 0} and {@code w[i]*z[i] = 0}. For a semidefinite M it finds a
 * solution if there is one. The tableau is kept in integers, as Bareiss does, and ties are broken lexicographically, so it
 * does not cycle.
 */
final class Lemke {
    private final int size;

    /** The columns are w, z, the artificial variable, and q. */
    private final BigInteger[][] tableau;

    private final int[] basic;
    private BigInteger scale = BigInteger.ONE;

    private Lemke(BigInteger[][] matrix, BigInteger[] offset) {
        size = offset.length;
        tableau = new BigInteger[size][2 * size + 2];
        basic = new int[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                tableau[i][j] = i == j ? BigInteger.ONE : BigInteger.ZERO;
                tableau[i][size + j] = matrix[i][j].negate();
            }
            tableau[i][2 * size] = BigInteger.ONE.negate();
            tableau[i][2 * size + 1] = offset[i];
            basic[i] = i;
        }
    }

    /** The indices of the z that are basic in a solution; all others are zero there. */
    static Optional<Set<Integer>> support(BigInteger[][] matrix, BigInteger[] offset) {
        Lemke lemke = new Lemke(matrix, offset);
        if (Arrays.stream(offset).anyMatch(entry -> entry.signum() < 0) && !lemke.solve()) {
            return Optional.empty();
        }
        return Optional.of(Arrays.stream(lemke.basic)
                .filter(column -> column >= lemke.size)
                .mapToObj(column -> column - lemke.size)
                .collect(Collectors.toSet()));
    }

    private boolean solve() {
        int artificial = 2 * size;
        int entering = artificial;
        while (true) {
            int row = blocking(entering, entering == artificial ? -1 : 1);
            if (row < 0) {
                return false;
            }
            int leaving = basic[row];
            pivot(row, entering);
            if (leaving == artificial) {
                return true;
            }
            entering = (leaving + size) % (2 * size);
        }
    }

    /** Of the rows whose entry has this sign, the one with the least ratio; -1 if there is none. */
    private int blocking(int column, int sign) {
        int best = -1;
        for (int row = 0; row < size; row++) {
            if (tableau[row][column].signum() == sign && (best < 0 || precedes(row, best, column))) {
                best = row;
            }
        }
        return best;
    }

    private boolean precedes(int row, int other, int column) {
        int order = 0;
        for (int j = -1; j < size && order == 0; j++) {
            int at = j < 0 ? 2 * size + 1 : j;
            order = tableau[row][at]
                    .multiply(tableau[other][column].abs())
                    .compareTo(tableau[other][at].multiply(tableau[row][column].abs()));
        }
        return order < 0;
    }

    @SuppressWarnings("ReferenceEquality") // Identity is meant.
    private void pivot(int row, int column) {
        BigInteger[] top = tableau[row];
        if (top[column].signum() < 0) {
            Arrays.setAll(top, j -> top[j].negate());
        }
        for (BigInteger[] line : tableau) {
            Budget.spend(line.length * (8L + scale.bitLength() / 8));
            if (line != top) {
                BigInteger factor = line[column];
                Arrays.setAll(
                        line,
                        j -> line[j].multiply(top[column])
                                .subtract(factor.multiply(top[j]))
                                .divide(scale));
            }
        }
        scale = top[column];
        basic[row] = column;
    }
}

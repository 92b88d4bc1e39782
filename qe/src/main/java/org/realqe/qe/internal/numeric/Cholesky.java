package org.realqe.qe.internal.numeric;

import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;

/**
 * The factor L of a positive definite matrix of doubles, {@code L * L^T}. That of Hipparchus cannot be charged or
 * paused, and throws on a matrix that is not definite, which here is the common way for a trial step to end.
 */
public final class Cholesky {
    private final double[][] lower;

    private Cholesky(double[][] lower) {
        this.lower = lower;
    }

    /** Empty unless the matrix is positive definite. Only its lower triangle is read. */
    public static Optional<Cholesky> of(double[][] matrix) {
        double[][] lower = new double[matrix.length][];
        for (int i = 0; i < matrix.length; i++) {
            Budget.spend(3 + i / 2 + (long) i * i / 30);
            double[] row = new double[i + 1];
            for (int j = 0; j < i; j++) {
                row[j] = (matrix[i][j] - dot(row, lower[j], j)) / lower[j][j];
            }
            double pivot = matrix[i][i] - dot(row, row, i);
            if (!(pivot > 0 && Double.isFinite(pivot))) {
                return Optional.empty();
            }
            row[i] = Math.sqrt(pivot);
            lower[i] = row;
        }
        return Optional.of(new Cholesky(lower));
    }

    /** The inner product of the first entries. */
    public static double dot(double[] left, double[] right, int length) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < length; i += 2) {
            even += left[i] * right[i];
            odd += left[i + 1] * right[i + 1];
        }
        return even + odd + (i < length ? left[i] * right[i] : 0);
    }

    /** The vector that the matrix takes to this one. */
    public double[] solve(double[] image) {
        int size = lower.length;
        Budget.spend(3 + size + (long) size * size / 10);
        double[] x = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = (image[i] - dot(lower[i], x, i)) / lower[i][i];
        }
        for (int i = size - 1; i >= 0; i--) {
            double[] row = lower[i];
            double value = x[i] / row[i];
            x[i] = value;
            for (int j = 0; j < i; j++) {
                x[j] -= value * row[j];
            }
        }
        return x;
    }

    public double[][] inverse() {
        double[][] inverse = new double[lower.length][];
        for (int i = 0; i < inverse.length; i++) {
            double[] unit = new double[inverse.length];
            unit[i] = 1;
            inverse[i] = solve(unit);
        }
        return inverse;
    }
}

package org.realqe.algebra.internal.resultant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.UnivariateView;
import org.realqe.algebra.internal.polynomial.Variable;

/** The determinant of order n of the coefficients of the powers of a spare variable, row by row, with its bounds. */
final class ModularDeterminant implements DenseInterpolation.Function {
    private final int n;

    ModularDeterminant(int n) {
        this.n = n;
    }

    /** The matrix has these variables. */
    static Optional<DenseInterpolation> plan(Polynomial[][] matrix, Variable[] variables) {
        return plan(new ModularDeterminant(matrix.length), matrix, variables);
    }

    /** For any function of the entries. */
    static Optional<DenseInterpolation> plan(
            DenseInterpolation.Function function, Polynomial[][] matrix, Variable[] variables) {
        List<Polynomial> entries = new ArrayList<>();
        for (Polynomial[] row : matrix) {
            entries.addAll(Arrays.asList(row));
        }
        // A last coefficient, never read, fixes the degree.
        entries.add(Polynomial.ONE);
        Variable spare = Variable.fresh("entry", new HashSet<>(Arrays.asList(variables)));
        Polynomial packed = UnivariateView.join(spare, entries);
        return DenseInterpolation.plan(function, List.of(packed), spare);
    }

    @Override
    public long degree(long[][] degrees) {
        return Math.min(potentials(degrees[0], n, 1), potentials(degrees[0], 1, n));
    }

    /** With rows and columns scaled so that no norm is above one, Hadamard's bound is {@code n^(n/2)}. */
    @Override
    public long bits(BigInteger[][] norms) {
        long[] bits = new long[n * n];
        for (int k = 0; k < bits.length; k++) {
            bits[k] = norms[0][k].signum() == 0 ? -1 : norms[0][k].bitLength();
        }
        return degree(new long[][] {bits}) + (n * (32L - Integer.numberOfLeadingZeros(n)) + 1) / 2;
    }

    /**
     * The sum of numbers u for the rows and v for the columns such that {@code size[i][j] <= u[i] + v[j]} for every
     * non-zero entry. It bounds the sizes along any permutation.
     */
    private long potentials(long[] sizes, int rowStep, int columnStep) {
        long[] rows = new long[n];
        long sum = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                rows[i] = Math.max(rows[i], sizes[i * rowStep + j * columnStep]);
            }
            sum += rows[i];
        }
        for (int j = 0; j < n; j++) {
            long column = Integer.MIN_VALUE;
            for (int i = 0; i < n; i++) {
                long size = sizes[i * rowStep + j * columnStep];
                column = size < 0 ? column : Math.max(column, size - rows[i]);
            }
            sum += column;
        }
        return Math.max(0, sum);
    }

    @Override
    public long steps() {
        return 2 + (long) n * n * (n + 6) / 14;
    }

    /** Elimination without inverses: each row operation multiplies the determinant by the pivot. */
    @Override
    public void value(FieldPolynomials ring, long[][] arguments, long[] numerators, long[] denominators, int index) {
        PrimeField field = ring.field;
        long[] a = arguments[0];
        long numerator = field.one;
        long denominator = field.one;
        for (int k = 0; k < n && numerator != 0; k++) {
            Budget.spend(1 + (n - k) * (n - k + 4L) / 5);
            int row = k;
            while (row < n - 1 && a[row * n + k] == 0) {
                row++;
            }
            for (int j = k; j < n && row != k; j++) {
                long held = a[k * n + j];
                a[k * n + j] = a[row * n + j];
                a[row * n + j] = field.negate(held);
            }
            long pivot = a[k * n + k];
            numerator = field.multiply(numerator, pivot);
            for (int i = k + 1; i < n; i++) {
                long first = a[i * n + k];
                if (first != 0) {
                    denominator = field.multiply(denominator, pivot);
                    for (int j = k + 1; j < n; j++) {
                        a[i * n + j] = field.cross(a[i * n + j], pivot, a[k * n + j], first);
                    }
                }
            }
        }
        numerators[index] = numerator;
        denominators[index] = denominator;
    }
}

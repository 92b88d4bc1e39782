package org.realqe.algebra.internal.resultant;

import java.math.BigInteger;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;

/** The coefficients of det(X - matrix) below the leading one, from the entries as {@link ModularDeterminant} has them. */
final class ModularCharacteristic implements DenseInterpolation.Function {
    private final int n;
    private final ModularDeterminant determinant;

    ModularCharacteristic(int n) {
        this.n = n;
        this.determinant = new ModularDeterminant(n);
    }

    @Override
    public int results() {
        return n;
    }

    /** The bounds are those of the determinant, with X as a constant of magnitude one. */
    @Override
    public long degree(long[][] degrees) {
        long[] shifted = degrees[0].clone();
        for (int i = 0; i < n; i++) {
            shifted[i * n + i] = Math.max(0, shifted[i * n + i]);
        }
        return determinant.degree(new long[][] {shifted});
    }

    @Override
    public long bits(BigInteger[][] norms) {
        BigInteger[] shifted = norms[0].clone();
        for (int i = 0; i < n; i++) {
            shifted[i * n + i] = shifted[i * n + i].add(BigInteger.ONE);
        }
        return determinant.bits(new BigInteger[][] {shifted});
    }

    @Override
    public long steps() {
        return 5 + (long) n * n * (n * n + 4) / 16;
    }

    /** Berkowitz's algorithm, which needs no inverses. */
    @Override
    public void value(FieldPolynomials ring, long[][] arguments, long[] numerators, long[] denominators, int index) {
        Budget.spend(steps());
        PrimeField field = ring.field;
        long[] a = arguments[0];
        long[] descending = new long[n + 1];
        long[] toeplitz = new long[n + 1];
        long[] column = new long[n];
        long[] next = new long[n];
        descending[0] = field.one;
        for (int k = 0; k < n; k++) {
            toeplitz[1] = a[k * n + k];
            for (int i = 0; i < k; i++) {
                column[i] = a[i * n + k];
            }
            for (int power = 0; power < k; power++) {
                toeplitz[power + 2] = dot(field, a, k * n, column, k);
                for (int i = 0; i < k && power + 1 < k; i++) {
                    next[i] = dot(field, a, i * n, column, k);
                }
                System.arraycopy(next, 0, column, 0, k);
            }
            for (int i = k + 1; i > 0; i--) {
                for (int j = 0; j < i; j++) {
                    descending[i] = field.subtract(descending[i], field.multiply(toeplitz[i - j], descending[j]));
                }
            }
        }
        for (int power = 0; power < n; power++) {
            numerators[power * denominators.length + index] = descending[n - power];
        }
        denominators[index] = field.one;
    }

    private static long dot(PrimeField field, long[] matrix, int row, long[] column, int length) {
        long sum = 0;
        for (int j = 0; j < length; j++) {
            sum = field.add(sum, field.multiply(matrix[row + j], column[j]));
        }
        return sum;
    }
}

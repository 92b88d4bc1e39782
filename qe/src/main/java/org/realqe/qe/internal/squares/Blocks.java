package org.realqe.qe.internal.squares;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.qe.internal.numeric.Cholesky;

/** Arithmetic on block diagonal matrices of doubles, given by their blocks. It charges the budget. */
final class Blocks {
    private Blocks() {}

    static void addMultiple(double[] sum, double factor, double[] added) {
        Budget.spend(1 + sum.length / 16);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * added[i];
        }
    }

    /** {@code left + factor * right}, made symmetric. */
    static List<double[][]> plus(List<double[][]> left, double factor, List<double[][]> right) {
        List<double[][]> sum = new ArrayList<>();
        for (double[][] a : left) {
            double[][] b = right.get(sum.size());
            Budget.spend(3 + (long) a.length * a.length / 3);
            double[][] block = new double[a.length][a.length];
            for (int i = 0; i < a.length; i++) {
                for (int j = 0; j < a.length; j++) {
                    block[i][j] = (a[i][j] + a[j][i] + factor * (b[i][j] + b[j][i])) / 2;
                }
            }
            sum.add(block);
        }
        return sum;
    }

    /** It is quicker the more rows of the right factor are zero. */
    static List<double[][]> times(List<double[][]> left, List<double[][]> right) {
        List<double[][]> product = new ArrayList<>();
        for (double[][] a : left) {
            double[][] b = right.get(product.size());
            double[][] block = new double[a.length][a.length];
            long rows = 3;
            for (int k = 0; k < a.length; k++) {
                double[] row = b[k];
                if (Cholesky.dot(row, row, row.length) != 0) {
                    rows++;
                    for (int i = 0; i < a.length; i++) {
                        double[] sum = block[i];
                        double factor = a[i][k];
                        for (int j = 0; j < row.length; j++) {
                            sum[j] += factor * row[j];
                        }
                    }
                }
            }
            Budget.spend(4 + 2L * a.length + rows * a.length * (a.length + 8) / 20);
            product.add(block);
        }
        return product;
    }

    /** The trace of the product of symmetric matrices. */
    static double inner(List<double[][]> left, List<double[][]> right) {
        double sum = 0;
        for (int block = 0; block < left.size(); block++) {
            for (int i = 0; i < left.get(block).length; i++) {
                sum += Cholesky.dot(left.get(block)[i], right.get(block)[i], left.get(block).length);
            }
        }
        return sum;
    }

    static boolean isDefinite(List<double[][]> blocks) {
        return blocks.stream().allMatch(block -> Cholesky.of(block).isPresent());
    }
}

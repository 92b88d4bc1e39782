package org.realqe.qe.internal.squares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.qe.internal.numeric.Cholesky;

/**
 * A {@link GramSystem} in doubles, scaled so that all is near 1, and without the equations that others imply. Its
 * unknown is a list of symmetric matrices.
 */
final class FloatGramSystem {
    private static final double DEPENDENT = 1e-11;

    final int[] sizes;
    final double[] target;

    /** Each equation's terms, block by block. */
    private final List<List<Term>> equations = new ArrayList<>();
    /** For each block, the factors by which its basis was scaled. */
    private final List<double[]> scales = new ArrayList<>();
    /** The factor of the inner products of the equations. */
    private final Optional<Cholesky> normal;

    private final boolean consistent;

    /** The coefficient stands both at this place and at its mirror image; on the diagonal it counts twice. */
    private record Term(int block, int row, int column, double coefficient) {}

    FloatGramSystem(GramSystem system) {
        sizes = system.blocks.stream().mapToInt(block -> block.basis().size()).toArray();
        Arrays.stream(sizes).forEach(size -> scales.add(new double[size]));
        double unit = Math.max(Double.MIN_NORMAL, largest(system.target));
        for (GramSystem.Entry entry : system.entries) {
            if (entry.row() == entry.column()) {
                scales.get(entry.block())[entry.row()] = Math.sqrt(unit / Math.max(1, largest(entry.image())));
            }
        }
        List<List<Term>> all = Stream.<List<Term>>generate(ArrayList::new)
                .limit(system.equations())
                .toList();
        for (GramSystem.Entry entry : system.entries) {
            double[] scale = scales.get(entry.block());
            double factor = scale[entry.row()] * scale[entry.column()] / (2 * unit);
            Budget.spend(10L * entry.image().size());
            entry.image()
                    .forEach((row, value) -> all.get(row)
                            .add(new Term(entry.block(), entry.row(), entry.column(), value.doubleValue() * factor)));
        }
        equations.addAll(all);
        double[] values = new double[all.size()];
        system.target.forEach((row, value) -> values[row] = value.doubleValue() / unit);
        double[][] products = schur(identity(), identity());
        int[] kept = independent(products);
        equations.clear();
        Arrays.stream(kept).forEach(row -> equations.add(all.get(row)));
        target = Arrays.stream(kept).mapToDouble(row -> values[row]).toArray();
        normal = Cholesky.of(Arrays.stream(kept)
                .mapToObj(i ->
                        Arrays.stream(kept).mapToDouble(j -> products[i][j]).toArray())
                .toArray(double[][]::new));
        List<double[][]> solution = projected(zero());
        consistent = normal.isPresent()
                && IntStream.range(0, values.length)
                        .allMatch(row -> Math.abs(value(all.get(row), solution) - values[row]) < 1e-7);
    }

    /** Whether the equations seem to have a solution, definite or not. */
    boolean isConsistent() {
        return consistent;
    }

    private static double largest(Map<Integer, BigFraction> image) {
        return image.values().stream()
                .mapToDouble(value -> Math.abs(value.doubleValue()))
                .max()
                .orElse(0);
    }

    /** By Cholesky's method on the inner products, taking the row that is furthest from those taken. */
    private static int[] independent(double[][] products) {
        int size = products.length;
        double[][] lower = new double[size][size];
        double[] left = new double[size];
        Arrays.setAll(left, i -> products[i][i] > 0 ? 1 : 0);
        List<Integer> taken = new ArrayList<>();
        while (true) {
            int pivot = 0;
            for (int i = 1; i < size; i++) {
                pivot = left[i] > left[pivot] ? i : pivot;
            }
            if (size == 0 || !(left[pivot] > DEPENDENT)) {
                return taken.stream().mapToInt(i -> i).sorted().toArray();
            }
            int rank = taken.size();
            Budget.spend(size + (long) (size - rank) * rank / 10);
            double root = Math.sqrt(left[pivot] * products[pivot][pivot]);
            left[pivot] = 0;
            for (int i = 0; i < size; i++) {
                if (left[i] > DEPENDENT) {
                    lower[i][rank] = (products[i][pivot] - Cholesky.dot(lower[i], lower[pivot], rank)) / root;
                    left[i] -= lower[i][rank] * lower[i][rank] / products[i][i];
                }
            }
            taken.add(pivot);
        }
    }

    List<double[][]> zero() {
        return Arrays.stream(sizes).mapToObj(size -> new double[size][size]).toList();
    }

    List<double[][]> identity() {
        List<double[][]> identity = zero();
        identity.forEach(matrix -> IntStream.range(0, matrix.length).forEach(i -> matrix[i][i] = 1));
        return identity;
    }

    /** What each equation lacks at these matrices, of which only the symmetric parts count. */
    double[] residual(List<double[][]> matrices) {
        double[] residual = new double[target.length];
        Arrays.setAll(residual, row -> target[row] - value(equations.get(row), matrices));
        return residual;
    }

    private static double value(List<Term> equation, List<double[][]> matrices) {
        Budget.spend(1 + equation.size() / 2);
        double sum = 0;
        for (Term term : equation) {
            double[][] matrix = matrices.get(term.block());
            sum += term.coefficient() * (matrix[term.row()][term.column()] + matrix[term.column()][term.row()]);
        }
        return sum;
    }

    /** The sum of these multiples of the equations' matrices. */
    List<double[][]> combined(double[] multiples) {
        List<double[][]> sum = zero();
        for (int row = 0; row < multiples.length; row++) {
            Budget.spend(1 + equations.get(row).size() / 2);
            for (Term term : equations.get(row)) {
                sum.get(term.block())[term.row()][term.column()] += multiples[row] * term.coefficient();
                sum.get(term.block())[term.column()][term.row()] += multiples[row] * term.coefficient();
            }
        }
        return sum;
    }

    /** The nearest solution of the equations. */
    List<double[][]> projected(List<double[][]> matrices) {
        return normal.map(factor -> Blocks.plus(matrices, 1, combined(factor.solve(residual(matrices)))))
                .orElse(matrices);
    }

    /** The traces of {@code A[i] * left * A[j] * right}, where the A are the equations' matrices. */
    double[][] schur(List<double[][]> left, List<double[][]> right) {
        double[][] traces = new double[equations.size()][equations.size()];
        for (int i = 0; i < traces.length; i++) {
            List<double[][]> half = zero();
            for (Term term : equations.get(i)) {
                double[][] factor = right.get(term.block());
                Blocks.addMultiple(half.get(term.block())[term.row()], term.coefficient(), factor[term.column()]);
                Blocks.addMultiple(half.get(term.block())[term.column()], term.coefficient(), factor[term.row()]);
            }
            List<double[][]> product = Blocks.times(left, half);
            for (int j = 0; j <= i; j++) {
                traces[i][j] = value(equations.get(j), product);
                traces[j][i] = traces[i][j];
            }
        }
        return traces;
    }

    double[] scales(int block) {
        return scales.get(block);
    }

    /** The Gram matrices for the bases as they were before scaling. */
    List<double[][]> unscaled(List<double[][]> matrices) {
        List<double[][]> result = zero();
        for (int block = 0; block < sizes.length; block++) {
            double[] scale = scales.get(block);
            for (int i = 0; i < scale.length; i++) {
                for (int j = 0; j < scale.length; j++) {
                    result.get(block)[i][j] = matrices.get(block)[i][j] * scale[i] * scale[j];
                }
            }
        }
        return result;
    }
}

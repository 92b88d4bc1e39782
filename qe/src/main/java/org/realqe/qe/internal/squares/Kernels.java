package org.realqe.qe.internal.squares;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.qe.internal.numeric.SimpleFractions;

/**
 * Guesses the exact kernel that all solutions share from a nearly singular one. Where an inequality is tight every
 * square vanishes, so the Gram matrices are singular and would not survive rounding. Taking the kernel out of the bases
 * takes those zeros out, be they points, curves, or irrational points with their conjugates.
 */
final class Kernels {
    private static final double LARGEST_ZERO = 1e-3;
    private static final double LEAST_GAP = 20;
    private static final int MOST_GUESSES = 3;

    private final List<GramBlock> blocks;
    private final FloatGramSystem system;
    private final List<EigenDecompositionSymmetric> spectra = new ArrayList<>();

    private Kernels(List<GramBlock> blocks, FloatGramSystem system) {
        this.blocks = blocks;
        this.system = system;
    }

    /** Smaller blocks, for each wide gap among the small eigenvalues, the widest first. */
    static List<List<GramBlock>> removed(List<GramBlock> blocks, FloatGramSystem system, List<double[][]> matrices) {
        Kernels kernels = new Kernels(blocks, system);
        for (double[][] matrix : matrices) {
            Budget.spend(200 + (long) matrix.length * matrix.length * matrix.length);
            try {
                kernels.spectra.add(new EigenDecompositionSymmetric(new Array2DRowRealMatrix(matrix, false)));
            } catch (MathRuntimeException noConvergence) {
                return List.of();
            }
        }
        double[] values = DoubleStream.concat(
                        kernels.spectra.stream().flatMapToDouble(each -> Arrays.stream(each.getEigenvalues())),
                        DoubleStream.of(1))
                .map(value -> Math.max(value, 1e-14))
                .sorted()
                .toArray();
        return IntStream.range(1, values.length)
                .filter(i -> values[i - 1] < LARGEST_ZERO && values[i] > LEAST_GAP * values[i - 1])
                .boxed()
                .sorted(Ordering.comparingDouble(i -> values[i - 1] / values[i]))
                .limit(MOST_GUESSES)
                .map(i -> kernels.below(values[i - 1]))
                .filter(smaller -> !smaller.equals(blocks))
                .distinct()
                .toList();
    }

    private List<GramBlock> below(double bound) {
        List<GramBlock> smaller = new ArrayList<>();
        for (GramBlock block : blocks) {
            EigenDecompositionSymmetric spectrum = spectra.get(smaller.size());
            double[] scales = system.scales(smaller.size());
            List<double[]> kernel = new ArrayList<>();
            for (int k = 0; k < scales.length; k++) {
                if (spectrum.getEigenvalue(k) <= bound) {
                    kernel.add(spectrum.getEigenvector(k).toArray());
                }
            }
            smaller.add(
                    rational(echelon(kernel), scales).map(block::orthogonalTo).orElse(block));
        }
        return smaller;
    }

    /** The reduced rows by their pivots, which are as late as accuracy allows. The span decides them, not the basis. */
    private static Map<Integer, double[]> echelon(List<double[]> rows) {
        Map<Integer, double[]> reduced = new TreeMap<>();
        List<double[]> open = new ArrayList<>(rows);
        while (!open.isEmpty()) {
            double[] heights = new double[open.get(0).length];
            open.forEach(row -> Arrays.setAll(heights, k -> Math.max(heights[k], Math.abs(row[k]))));
            double highest = Arrays.stream(heights).max().orElseThrow();
            int pivot = IntStream.range(0, heights.length)
                    .filter(k -> heights[k] >= 0.3 * highest)
                    .max()
                    .orElse(0);
            open.sort(Ordering.comparingDouble(row -> -Math.abs(row[pivot])));
            double[] chosen = open.remove(0);
            double lead = chosen[pivot];
            Arrays.setAll(chosen, k -> chosen[k] / lead);
            Stream.concat(open.stream(), reduced.values().stream())
                    .forEach(row -> Blocks.addMultiple(row, -row[pivot], chosen));
            reduced.put(pivot, chosen);
        }
        return reduced;
    }

    /** Empty if some entry is no simple fraction. */
    private static Optional<Map<Integer, BigFraction[]>> rational(Map<Integer, double[]> rows, double[] scales) {
        for (double tolerance = 1e-7; tolerance < 5e-3; tolerance *= 5) {
            Map<Integer, BigFraction[]> exact = new TreeMap<>();
            BigInteger common = BigInteger.ONE;
            for (Map.Entry<Integer, double[]> row : rows.entrySet()) {
                BigFraction[] fractions = new BigFraction[scales.length];
                for (int k = 0; k < scales.length && common.doubleValue() * Math.sqrt(tolerance) < 1; k++) {
                    double value = row.getValue()[k] * scales[row.getKey()] / scales[k];
                    fractions[k] = SimpleFractions.near(Double.isFinite(value) ? value : 0, tolerance);
                    BigInteger own = fractions[k].getDenominator();
                    common = common.multiply(own).divide(common.gcd(own));
                }
                exact.put(row.getKey(), fractions);
            }
            if (common.doubleValue() * Math.sqrt(tolerance) < 1) {
                return Optional.of(exact);
            }
        }
        return Optional.empty();
    }
}

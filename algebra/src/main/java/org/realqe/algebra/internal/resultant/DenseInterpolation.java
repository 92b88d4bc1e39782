package org.realqe.algebra.internal.resultant;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.Parallel;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.modular.ChineseRemainders;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.polynomial.AscendingTerms;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Residues;
import org.realqe.algebra.internal.polynomial.UnivariateView;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;

/**
 * A polynomial function of the operands' coefficients in x, computed from its values on a grid modulo primes (Collins).
 * Degrees and coefficients have proven bounds, and the function commutes with evaluation, so nothing is unlucky.
 */
final class DenseInterpolation {
    /** The function. Its arguments come by operand, and then by power of x. */
    interface Function {
        /** Bounds the result's degree in some variables by those of the arguments, where zero has degree -1. */
        long degree(long[][] degrees);

        /** Bounds the bits of the result's coefficients by the sums of the magnitudes of the arguments'. */
        long bits(BigInteger[][] norms);

        /** The budget steps of one value. */
        long steps();

        /** The number of polynomials that it gives. The bounds hold for each. */
        default int results() {
            return 1;
        }

        /**
         * Leaves a value as a numerator and a non-zero denominator at the index. Further results share the denominator,
         * and have further stretches of the numerators. May overwrite the arguments.
         */
        void value(FieldPolynomials ring, long[][] arguments, long[] numerators, long[] denominators, int index);
    }

    private static final int MAX_POINTS = 1 << 22;
    private static final int MAX_VARIABLES = 8;
    private static final long MIN_SHARE = 2000;

    private final Function function;
    private final Variable[] order;
    private final Residues[] operands;
    private final int[] strides;
    private final Grid grid;
    private final int primes;

    private DenseInterpolation(
            Function function, Variable[] order, Residues[] operands, int[] strides, Grid grid, int primes) {
        this.function = function;
        this.order = order;
        this.operands = operands;
        this.strides = strides;
        this.grid = grid;
        this.primes = primes;
    }

    /** Empty if the grid would be too large. Some operand must contain x. */
    static Optional<DenseInterpolation> plan(Function function, List<Polynomial> polynomials, Variable x) {
        Variable[] variables = {};
        for (Polynomial p : polynomials) {
            variables = Variables.union(variables, Variables.of(p));
        }
        if (variables.length > MAX_VARIABLES) {
            return Optional.empty();
        }
        Variable[] order = Residues.order(x, variables);
        int[] strides = new int[order.length];
        for (int v = 1; v < order.length; v++) {
            for (Polynomial p : polynomials) {
                strides[v] = (int) Integers.gcd(strides[v], UnivariateView.stride(p, order[v]));
            }
        }
        Residues[] operands = new Residues[polynomials.size()];
        BigInteger[][] norms = new BigInteger[operands.length][];
        for (int i = 0; i < operands.length; i++) {
            Polynomial p = polynomials.get(i);
            for (int v = 1; v < order.length; v++) {
                p = UnivariateView.stretch(p, order[v], 1, strides[v]);
            }
            operands[i] = new Residues(p, order);
            norms[i] = norms(p, operands[i]);
        }
        long total = function.degree(degrees(operands, 1, order.length));
        if (total > MAX_POINTS / order.length || cells(operands, 0) > 2L * MAX_POINTS) {
            return Optional.empty();
        }
        int[] bounds = new int[order.length - 1];
        for (int v = 1; v < order.length; v++) {
            bounds[v - 1] = (int) Math.min(total, function.degree(degrees(operands, v, v + 1)));
        }
        Grid grid = new Grid(bounds, (int) total);
        long primes = (function.bits(norms) + 1) / 61 + 1;
        return grid.size() > MAX_POINTS || primes * function.results() > 8L * MAX_POINTS / grid.size()
                ? Optional.empty()
                : Optional.of(new DenseInterpolation(function, order, operands, strides, grid, (int) primes));
    }

    /** The total degree of each argument in the variables {@code from..to-1}. */
    private static long[][] degrees(Residues[] operands, int from, int to) {
        long[][] degrees = new long[operands.length][];
        for (int i = 0; i < operands.length; i++) {
            Residues p = operands[i];
            Budget.spend(10 + p.degrees[0] + (long) p.size * (to - from) / 4);
            degrees[i] = new long[p.degrees[0] + 1];
            Arrays.fill(degrees[i], -1);
            for (int t = 0; t < p.size; t++) {
                long degree = 0;
                for (int v = from; v < to; v++) {
                    degree += p.exponents[v][t];
                }
                degrees[i][p.exponents[0][t]] = Math.max(degrees[i][p.exponents[0][t]], degree);
            }
        }
        return degrees;
    }

    private static BigInteger[] norms(Polynomial polynomial, Residues p) {
        BigInteger[] norms = new BigInteger[p.degrees[0] + 1];
        Arrays.fill(norms, BigInteger.ZERO);
        Budget.spend(3L * p.size);
        for (int t = 0; t < p.size; t++) {
            norms[p.exponents[0][t]] =
                    norms[p.exponents[0][t]].add(polynomial.coefficient(t).abs());
        }
        return norms;
    }

    /** The cells of the dense array for x and the variables after the first {@code evaluated} others. */
    private static long box(Residues p, int evaluated) {
        long box = p.degrees[0] + 1L;
        for (int v = evaluated + 1; v < p.degrees.length; v++) {
            box = Math.min(box * (p.degrees[v] + 1), Integer.MAX_VALUE);
        }
        return box;
    }

    private static long cells(Residues[] operands, int evaluated) {
        long cells = 0;
        for (Residues operand : operands) {
            cells += box(operand, evaluated);
        }
        return cells;
    }

    /**
     * The result. The cost of interpolation is known beforehand, so a symbolic way is first given a share of it to
     * finish in: the more variables, the emptier the grid is likely to be, and the larger the share.
     */
    Polynomial unlessQuicker(Supplier<Polynomial> symbolic, boolean favoured) {
        int fraction = favoured || grid.bounds.length > 3 ? 1 : grid.bounds.length == 3 ? 3 : 10;
        return within(fraction, symbolic).orElseGet(this::compute);
    }

    /** The result of other work, if it takes no more than a fraction of the steps that interpolation would. */
    <T> Optional<T> within(int fraction, Supplier<T> work) {
        long perPoint = function.steps() + cells(operands, order.length - 2) / 7 + primes / 6 + 8;
        for (int bound : grid.bounds) {
            perPoint += 2 + bound / 10;
        }
        long steps = (long) Math.min(1e17, primes * (700 + (double) grid.size() * perPoint));
        return steps / fraction < MIN_SHARE ? Optional.empty() : Budget.attempt(steps / fraction, work);
    }

    Polynomial compute() {
        return computeAll().get(0);
    }

    List<Polynomial> computeAll() {
        int[][] neighbours = grid.neighbours();
        List<PrimeField> fields = Stream.iterate(PrimeField.LARGEST, PrimeField::previous)
                .limit(primes)
                .toList();
        List<long[][]> images = Parallel.map(primes, i -> images(fields.get(i), neighbours));
        return Parallel.map(function.results(), result -> {
            ChineseRemainders remainders = new ChineseRemainders();
            for (int i = 0; i < primes; i++) {
                remainders.add(fields.get(i), images.get(i)[result]);
            }
            return polynomial(remainders);
        });
    }

    /** The coefficients of each result modulo one prime. */
    private long[][] images(PrimeField field, int[][] neighbours) {
        long[] values = new long[grid.size() * function.results()];
        long[] denominators = new long[grid.size()];
        long[][] boxes = new long[operands.length][];
        for (int k = 0; k < boxes.length; k++) {
            boxes[k] = dense(operands[k], field);
        }
        sample(new FieldPolynomials(field), boxes, 0, grid.total, values, denominators, 0);
        field.invertAll(denominators);
        long[][] images = new long[function.results()][grid.size()];
        for (int result = 0; result < images.length; result++) {
            for (int k = 0; k < denominators.length; k++) {
                images[result][k] = field.multiply(values[result * denominators.length + k], denominators[k]);
            }
            grid.interpolate(field, images[result], neighbours);
        }
        return images;
    }

    private Polynomial polynomial(ChineseRemainders remainders) {
        int[] point = new int[order.length - 1];
        long maxDegree = 0;
        for (int v = 0; v < point.length; v++) {
            maxDegree = Math.max(maxDegree, (long) grid.bounds[v] * strides[v + 1]);
        }
        AscendingTerms terms = new AscendingTerms(Arrays.copyOfRange(order, 1, order.length), maxDegree, grid.size());
        for (int k = 0; k < grid.size(); k++, grid.advance(point)) {
            for (int v = 0; v < point.length; v++) {
                terms.raise(k, v, (long) point[v] * strides[v + 1]);
            }
        }
        return terms.polynomial(k -> {
            Budget.spend(2 + primes);
            return remainders.value(k);
        });
    }

    /** The coefficients in a box whose slowest index is the first variable to be evaluated, and whose fastest is x. */
    private static long[] dense(Residues p, PrimeField field) {
        long[] box = new long[(int) box(p, 0)];
        long[] coefficients = p.coefficients(field);
        for (int t = 0; t < p.size; t++) {
            int at = 0;
            for (int v = 1; v < p.degrees.length; v++) {
                at = at * (p.degrees[v] + 1) + p.exponents[v][t];
            }
            box[at * (p.degrees[0] + 1) + p.exponents[0][t]] = coefficients[t];
        }
        return box;
    }

    /** Fills in the values at the grid's points from {@code first} on, and returns the number of the next. */
    private int sample(
            FieldPolynomials ring, long[][] boxes, int depth, int left, long[] values, long[] scales, int first) {
        if (depth == grid.bounds.length) {
            function.value(ring, boxes, values, scales, first);
            return first + 1;
        }
        long[][] slices = new long[boxes.length][];
        for (int i = 0; i < slices.length; i++) {
            slices[i] = new long[boxes[i].length / (operands[i].degrees[depth + 1] + 1)];
        }
        long steps = 1 + cells(operands, depth) / 7;
        int next = first;
        for (int k = 0; k <= Math.min(left, grid.bounds[depth]); k++) {
            Budget.spend(steps);
            for (int i = 0; i < slices.length; i++) {
                evaluate(ring.field, boxes[i], ring.field.of(k), slices[i]);
            }
            next = sample(ring, slices, depth + 1, left - k, values, scales, next);
        }
        return next;
    }

    private static void evaluate(PrimeField field, long[] box, long point, long[] slice) {
        int width = slice.length;
        System.arraycopy(box, box.length - width, slice, 0, width);
        for (int base = box.length - 2 * width; base >= 0; base -= width) {
            for (int i = 0; i < width; i++) {
                slice[i] = field.add(field.multiply(slice[i], point), box[base + i]);
            }
        }
    }
}

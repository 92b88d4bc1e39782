package org.realqe.algebra.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * Collins's resultant by evaluation and interpolation, within proven bounds on degrees and coefficients. Each image is
 * the Sylvester determinant for the operands' own degrees, so no point or prime is unlucky.
 */
final class ModularResultant {
    private static final int MAX_POINTS = 1 << 22;
    private static final int MAX_VARIABLES = 8;

    private final Variable[] order;
    private final Residues p;
    private final Residues q;
    private final int[] strides;
    private final Grid grid;
    private final int primes;

    private ModularResultant(Variable[] order, Residues p, Residues q, int[] strides, Grid grid, int primes) {
        this.order = order;
        this.p = p;
        this.q = q;
        this.strides = strides;
        this.grid = grid;
        this.primes = primes;
    }

    /** Empty if the grid would be too large. Both operands must contain x. */
    static Optional<ModularResultant> plan(Polynomial first, Polynomial second, Variable x) {
        Variable[] order = Residues.order(x, Frame.union(first.variables, second.variables));
        if (order.length > MAX_VARIABLES) {
            return Optional.empty();
        }
        Polynomial a = first;
        Polynomial b = second;
        int[] strides = new int[order.length];
        for (int v = 1; v < order.length; v++) {
            strides[v] = (int) Integers.gcd(Slices.stride(a, order[v]), Slices.stride(b, order[v]));
            a = Slices.stretch(a, order[v], 1, strides[v]);
            b = Slices.stretch(b, order[v], 1, strides[v]);
        }
        Residues p = new Residues(a, order);
        Residues q = new Residues(b, order);
        long total = degreeBound(p, q, 1, order.length);
        if (total > MAX_POINTS || box(p, 0) + box(q, 0) > MAX_POINTS) {
            return Optional.empty();
        }
        int[] bounds = new int[order.length - 1];
        for (int v = 1; v < order.length; v++) {
            bounds[v - 1] = (int) Math.min(total, degreeBound(p, q, v, v + 1));
        }
        Grid grid = new Grid(bounds, (int) total);
        long bits = (q.degrees[0] * rowBits(a, p) + p.degrees[0] * rowBits(b, q)) / 16 + 3;
        long primes = bits / 61 + 1;
        return grid.size() > MAX_POINTS || primes * grid.size() > 16L * MAX_POINTS
                ? Optional.empty()
                : Optional.of(new ModularResultant(order, p, q, strides, grid, (int) primes));
    }

    /**
     * Bounds the total degree in some variables. Give x any weight w: if the operands have degrees n and m in x and
     * weighted degrees D and E, every term of the resultant has degree at most {@code m*D + n*E - w*n*m}.
     */
    private static long degreeBound(Residues p, Residues q, int from, int to) {
        long n = p.degrees[0];
        long m = q.degrees[0];
        long[] pDegrees = coefficientDegrees(p, from, to);
        long[] qDegrees = coefficientDegrees(q, from, to);
        long best = Long.MAX_VALUE;
        for (int twelfths : new int[] {0, 3, 4, 6, 8, 12, 18, 24, 36, 48, -6, -12, -24}) {
            long bound = m * weighted(pDegrees, twelfths) + n * weighted(qDegrees, twelfths) - twelfths * n * m;
            best = Math.min(best, Math.max(0, bound / 12));
        }
        return best;
    }

    private static long[] coefficientDegrees(Residues p, int from, int to) {
        Budget.spend(10 + p.degrees[0] + (long) p.size * (to - from) / 4);
        long[] degrees = new long[p.degrees[0] + 1];
        Arrays.fill(degrees, -1);
        for (int t = 0; t < p.size; t++) {
            long degree = 0;
            for (int v = from; v < to; v++) {
                degree += p.exponents[v][t];
            }
            degrees[p.exponents[0][t]] = Math.max(degrees[p.exponents[0][t]], degree);
        }
        return degrees;
    }

    private static long weighted(long[] degrees, long twelfths) {
        long largest = Long.MIN_VALUE;
        for (int i = 0; i < degrees.length; i++) {
            largest = degrees[i] < 0 ? largest : Math.max(largest, 12 * degrees[i] + twelfths * i);
        }
        return largest;
    }

    /**
     * Sixteenths of a bit in the length of a row of the matrix, with each entry replaced by the sum of its
     * coefficients' magnitudes. The product of those lengths bounds every coefficient (Goldstein and Graham).
     */
    private static long rowBits(Polynomial polynomial, Residues p) {
        BigInteger[] norms = new BigInteger[p.degrees[0] + 1];
        Arrays.fill(norms, BigInteger.ZERO);
        Budget.spend(3L * p.size);
        for (int t = 0; t < p.size; t++) {
            norms[p.exponents[0][t]] =
                    norms[p.exponents[0][t]].add(polynomial.coefficient(t).abs());
        }
        BigInteger square = BigInteger.ZERO;
        for (BigInteger norm : norms) {
            square = square.add(Integers.multiply(norm, norm));
        }
        int dropped = Math.max(0, square.bitLength() - 7);
        long top = square.shiftRight(dropped).longValue() + 1;
        return 8L * dropped + BigInteger.valueOf(top).pow(8).bitLength();
    }

    /** The cells of the dense array for x and the variables after the first {@code evaluated} others. */
    private static long box(Residues p, int evaluated) {
        long box = p.degrees[0] + 1L;
        for (int v = evaluated + 1; v < p.degrees.length; v++) {
            box = Math.min(box * (p.degrees[v] + 1), Integer.MAX_VALUE);
        }
        return box;
    }

    /** About how many budget steps {@link #compute} takes. */
    long steps() {
        long perPoint = resultantSteps() + (box(p, order.length - 2) + box(q, order.length - 2)) / 7 + primes / 6 + 8;
        for (int bound : grid.bounds) {
            perPoint += 2 + bound / 10;
        }
        return (long) Math.min(1e17, primes * (700 + (double) grid.size() * perPoint));
    }

    private long resultantSteps() {
        long n = Math.max(p.degrees[0], q.degrees[0]);
        long m = Math.min(p.degrees[0], q.degrees[0]);
        return 4 + 2 * m + n * (n + m) / 10;
    }

    Polynomial compute() {
        ChineseRemainders remainders = new ChineseRemainders();
        int[][] neighbours = grid.neighbours();
        PrimeField field = PrimeField.LARGEST;
        for (int i = 0; i < primes; i++) {
            field = i == 0 ? field : field.previous();
            long[] values = new long[grid.size()];
            long[] denominators = new long[grid.size()];
            FieldPolynomials ring = new FieldPolynomials(field);
            sample(ring, dense(p, field), dense(q, field), 0, grid.total, values, denominators, 0);
            field.invertAll(denominators);
            for (int k = 0; k < values.length; k++) {
                values[k] = field.multiply(values[k], denominators[k]);
            }
            grid.interpolate(field, values, neighbours);
            remainders.add(field, values);
        }
        Polynomial.Builder builder = new Polynomial.Builder(Arrays.asList(order).subList(1, order.length));
        int[] point = new int[order.length - 1];
        int[] exponents = new int[point.length];
        int[][] points = new int[grid.size()][];
        for (int k = 0; k < points.length; k++, grid.advance(point)) {
            points[k] = point.clone();
        }
        for (int k = points.length - 1; k >= 0; k--) {
            for (int v = 0; v < point.length; v++) {
                exponents[v] = points[k][v] * strides[v + 1];
            }
            builder.add(remainders.value(k), exponents);
        }
        return builder.build();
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

    /** Fills in the resultants at the grid's points from {@code first} on, and returns the number of the next. */
    private int sample(
            FieldPolynomials ring, long[] a, long[] b, int depth, int left, long[] values, long[] scales, int first) {
        if (depth == grid.bounds.length) {
            Budget.spend(resultantSteps());
            ring.resultant(a, b, values, scales, first);
            return first + 1;
        }
        long[] aSlice = new long[a.length / (p.degrees[depth + 1] + 1)];
        long[] bSlice = new long[b.length / (q.degrees[depth + 1] + 1)];
        int next = first;
        for (int k = 0; k <= Math.min(left, grid.bounds[depth]); k++) {
            Budget.spend(1 + (a.length + b.length) / 7);
            evaluate(ring.field, a, ring.field.of(k), aSlice);
            evaluate(ring.field, b, ring.field.of(k), bSlice);
            next = sample(ring, aSlice, bSlice, depth + 1, left - k, values, scales, next);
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

package org.realqe.benchmarks.internal.measures;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A polynomial in x, y and z of degree at most 4, as a text that may have parameters. */
record LevelText(String text) {
    private static final int DEGREE = 4;

    /** A coefficient, and the exponents of x, y and z. */
    record Power(double coefficient, int i, int j, int k) {}

    /** The terms, by interpolation: Newton's differences on the integer grid, along one axis after another. */
    List<Power> terms(Map<String, Double> parameters) {
        int side = DEGREE + 1;
        double[] grid = new double[side * side * side];
        for (int n = 0; n < grid.length; n++) {
            int row = n / side;
            int layer = row / side;
            Map<String, Double> values = new HashMap<>(parameters);
            values.putAll(Map.of("x", (double) (n % side), "y", (double) (row % side), "z", (double) layer));
            grid[n] = FloatText.of(text, values);
        }
        for (int stride = 1; stride < grid.length; stride *= side) {
            for (int n = 0; n < grid.length; n++) {
                if (n / stride % side == 0) {
                    interpolate(grid, n, stride);
                }
            }
        }
        return IntStream.range(0, grid.length)
                .filter(n -> Math.abs(grid[n]) > 1e-9)
                .mapToObj(n -> new Power(grid[n], n % side, n / side % side, n / side / side))
                .toList();
    }

    private static void interpolate(double[] grid, int first, int stride) {
        for (int order = 1; order <= DEGREE; order++) {
            for (int i = DEGREE; i >= order; i--) {
                grid[first + i * stride] = (grid[first + i * stride] - grid[first + (i - 1) * stride]) / order;
            }
        }
        for (int node = DEGREE - 1; node >= 0; node--) {
            for (int i = node; i < DEGREE; i++) {
                grid[first + i * stride] -= node * grid[first + (i + 1) * stride];
            }
        }
    }

    /** The coefficients in t at the point {@code from + t*direction}. */
    static double[] along(List<Power> terms, double[] from, double[] direction) {
        double[] sum = new double[DEGREE + 1];
        for (Power term : terms) {
            double[] product = new double[DEGREE + 1];
            product[0] = term.coefficient();
            for (int factor = 0; factor < term.i() + term.j() + term.k(); factor++) {
                int axis = factor < term.i() ? 0 : factor < term.i() + term.j() ? 1 : 2;
                for (int n = factor + 1; n >= 0; n--) {
                    product[n] = product[n] * from[axis] + (n > 0 ? product[n - 1] * direction[axis] : 0);
                }
            }
            for (int n = 0; n <= DEGREE; n++) {
                sum[n] += product[n];
            }
        }
        return sum;
    }

    static double value(double[] coefficients, double t) {
        double sum = 0;
        for (int n = coefficients.length - 1; n >= 0; n--) {
            sum = sum * t + coefficients[n];
        }
        return sum;
    }

    private static double ofQuadratic(double[] k, boolean rising) {
        double spread = Math.sqrt(Math.max(0, k[1] * k[1] - 4 * k[2] * k[0])) * (rising ? 1 : -1);
        return spread * k[1] > 0 ? -2 * k[0] / (k[1] + spread) : (spread - k[1]) / (2 * k[2]);
    }

    /** Where the sign changes between {@code -reach} and {@code reach}, ascending: at most once between two extrema. */
    static double[] crossings(double[] coefficients, double reach) {
        int degree = coefficients.length - 1;
        while (degree > 0 && coefficients[degree] == 0) {
            degree--;
        }
        double[] slope = new double[degree];
        Arrays.setAll(slope, n -> (n + 1) * coefficients[n + 1]);
        double[] turns = degree > 1 ? crossings(slope, reach) : new double[0];
        double[] found = new double[turns.length + 1];
        int count = 0;
        for (int i = 0; i <= turns.length; i++) {
            double low = i == 0 ? -reach : turns[i - 1];
            double high = i == turns.length ? reach : turns[i];
            boolean below = value(coefficients, low) < 0;
            if (below != value(coefficients, high) < 0) {
                for (int step = 0; step < 52 && degree > 2; step++) {
                    double middle = (low + high) / 2;
                    if (below == value(coefficients, middle) < 0) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                found[count++] = degree > 2
                        ? low
                        : degree == 1 ? -coefficients[0] / coefficients[1] : ofQuadratic(coefficients, below);
            }
        }
        return Arrays.copyOf(found, count);
    }
}

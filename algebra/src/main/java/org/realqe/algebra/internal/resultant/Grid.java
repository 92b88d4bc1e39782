package org.realqe.algebra.internal.resultant;

import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.modular.PrimeField;

/**
 * The integer points of a box whose coordinates add up to at most a total, in lexicographic order. They serve both as
 * exponents and as points of evaluation: a polynomial with these exponents is fixed by its values there.
 */
final class Grid {
    final int[] bounds;
    final int total;
    /** The number of points in the dimensions from the first index on, with the second index as their total. */
    private final long[][] counts;

    Grid(int[] bounds, int total) {
        this.bounds = bounds;
        this.total = total;
        this.counts = new long[bounds.length + 1][total + 1];
        Budget.spend((long) counts.length * (total + 1) / 4);
        for (int d = bounds.length; d >= 0; d--) {
            long window = 0;
            for (int left = 0; left <= total; left++) {
                if (d < bounds.length) {
                    window += counts[d + 1][left] - (left > bounds[d] ? counts[d + 1][left - bounds[d] - 1] : 0);
                }
                counts[d][left] = d == bounds.length ? 1 : Math.min(window, Integer.MAX_VALUE);
            }
        }
    }

    /** The number of points, or {@link Integer#MAX_VALUE} if it is larger. */
    int size() {
        return (int) counts[0][total];
    }

    /** Steps to the next point; false after the last. */
    boolean advance(int[] point) {
        int sum = sum(point);
        for (int d = point.length - 1; d >= 0; d--) {
            if (point[d] < bounds[d] && sum < total) {
                point[d]++;
                return true;
            }
            sum -= point[d];
            point[d] = 0;
        }
        return false;
    }

    private static int sum(int[] point) {
        int sum = 0;
        for (int coordinate : point) {
            sum += coordinate;
        }
        return sum;
    }

    /** For each dimension and point, the number of the next point in that direction; zero if there is none. */
    int[][] neighbours() {
        int[][] next = new int[bounds.length][size()];
        for (int d = 0; d < bounds.length; d++) {
            Budget.spend((long) size() * bounds.length / 3);
            // Stepping along d keeps the order, so the points that can step match those that have stepped.
            int[] from = new int[bounds.length];
            int[] to = new int[bounds.length];
            int target = 0;
            for (int source = 0; source < size(); source++, advance(from)) {
                if (from[d] < bounds[d] && sum(from) < total) {
                    do {
                        advance(to);
                        target++;
                    } while (to[d] == 0);
                    next[d][source] = target;
                }
            }
        }
        return next;
    }

    /** Turns values into coefficients: Newton's form in every dimension first, and only then powers. */
    void interpolate(PrimeField field, long[] values, int[][] neighbours) {
        int longest = 0;
        for (int bound : bounds) {
            longest = Math.max(longest, bound);
        }
        long[] nodes = new long[longest + 1];
        long[] factorials = new long[longest + 1];
        factorials[0] = field.one;
        for (int k = 1; k <= longest; k++) {
            nodes[k] = field.of(k);
            factorials[k] = field.multiply(factorials[k - 1], nodes[k]);
        }
        field.invertAll(factorials);
        long[] line = new long[longest + 1];
        for (int pass = 0; pass < 2 * bounds.length; pass++) {
            int[] next = neighbours[pass % bounds.length];
            boolean[] seen = new boolean[values.length];
            for (int start = 0; start < values.length; start++) {
                if (seen[start] || next[start] == 0) {
                    continue;
                }
                int length = 0;
                for (int at = start; length == 0 || at != 0; at = next[at]) {
                    seen[at] = true;
                    line[length++] = values[at];
                }
                if (pass < bounds.length) {
                    toNewton(field, line, length, factorials);
                } else {
                    toPowers(field, line, length, nodes);
                }
                for (int k = 0, at = start; k < length; k++, at = next[at]) {
                    values[at] = line[k];
                }
            }
        }
    }

    private static void toNewton(PrimeField field, long[] line, int length, long[] inverseFactorials) {
        Budget.spend(length + (long) length * length / 40);
        for (int i = 1; i < length; i++) {
            for (int k = length - 1; k >= i; k--) {
                line[k] = field.subtract(line[k], line[k - 1]);
            }
        }
        for (int k = 2; k < length; k++) {
            line[k] = field.multiply(line[k], inverseFactorials[k]);
        }
    }

    private static void toPowers(PrimeField field, long[] line, int length, long[] nodes) {
        int used = length;
        while (used > 0 && line[used - 1] == 0) {
            used--;
        }
        Budget.spend(1 + (long) used * used / 14);
        for (int i = used - 2; i > 0; i--) {
            for (int k = i; k < used - 1; k++) {
                line[k] = field.subtract(line[k], field.multiply(line[k + 1], nodes[i]));
            }
        }
    }
}

package org.realqe.qe.internal.positivity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/** The monomials of one total degree in some variables, numbered. Not for sharing between threads. */
final class MonomialGrid {
    final int variables;
    final int degree;
    final int[][] exponents;
    /** The logarithms of the multinomial coefficients. */
    final double[] logMultinomials;

    private final int[][] binomials;
    private final Map<Integer, int[][]> lines = new HashMap<>();
    private @Nullable MonomialGrid smaller;

    MonomialGrid(int variables, int degree) {
        this.variables = variables;
        this.degree = degree;
        binomials = new int[variables][degree + 1];
        for (int k = 1; k < variables; k++) {
            for (int sum = 1; sum <= degree; sum++) {
                binomials[k][sum] = binomials[k][sum - 1] + (k == 1 ? 1 : binomials[k - 1][sum]);
            }
        }
        exponents = new int[(int) Math.round(size(variables, degree))][];
        logMultinomials = new double[exponents.length];
        double[] logFactorials = new double[degree + 1];
        for (int k = 1; k <= degree; k++) {
            logFactorials[k] = logFactorials[k - 1] + StrictMath.log(k);
        }
        fill(new int[variables], 0, degree, logFactorials);
    }

    static double size(int variables, int degree) {
        double size = 1;
        for (int k = 1; k < variables; k++) {
            size = size * (degree + k) / k;
        }
        return size;
    }

    private void fill(int[] monomial, int place, int left, double[] logFactorials) {
        if (place < variables - 1) {
            for (int exponent = 0; exponent <= left; exponent++) {
                monomial[place] = exponent;
                fill(monomial, place + 1, left - exponent, logFactorials);
            }
            return;
        }
        Budget.spend(5 + variables);
        monomial[place] = left;
        int index = index(monomial);
        exponents[index] = monomial.clone();
        logMultinomials[index] = logFactorials[degree];
        for (int exponent : monomial) {
            logMultinomials[index] -= logFactorials[exponent];
        }
    }

    /** By the combinatorial number system, from the partial sums of the exponents. */
    int index(int[] monomial) {
        int index = 0;
        int sum = 0;
        for (int k = 1; k < variables; k++) {
            sum += monomial[k - 1];
            index += binomials[k][sum];
        }
        return index;
    }

    /** The highest power of one variable. */
    int vertex(int variable) {
        int[] monomial = new int[variables];
        monomial[variable] = degree;
        return index(monomial);
    }

    /** The monomial with one factor exchanged for another. It must have the former. */
    int moved(int index, int from, int to) {
        int[] monomial = exponents[index].clone();
        monomial[from]--;
        monomial[to]++;
        return index(monomial);
    }

    /** The monomial so many times as far beyond the middle one as the first is before it, or -1 if there is none. */
    int beyond(int first, int middle, int times) {
        int[] start = exponents[first];
        int[] centre = exponents[middle];
        int index = 0;
        int sum = 0;
        for (int k = 0; k < variables; k++) {
            int exponent = centre[k] + times * (centre[k] - start[k]);
            index += binomials[k][sum];
            sum += exponent;
            if (exponent < 0 || sum > degree) {
                return -1;
            }
        }
        return index;
    }

    /** The sets of monomials that differ only in these two variables, each by ascending power of the first. */
    int[][] lines(int first, int second) {
        return lines.computeIfAbsent(first * variables + second, key -> {
            Budget.spend(4L * exponents.length);
            List<int[]> found = new ArrayList<>();
            for (int index = 0; index < exponents.length; index++) {
                if (exponents[index][first] == 0 && exponents[index][second] > 0) {
                    int[] line = new int[exponents[index][second] + 1];
                    line[0] = index;
                    for (int k = 1; k < line.length; k++) {
                        line[k] = moved(line[k - 1], second, first);
                    }
                    found.add(line);
                }
            }
            return found.toArray(int[][]::new);
        });
    }

    /** The grid in one variable fewer. */
    MonomialGrid facet() {
        if (smaller == null) {
            smaller = new MonomialGrid(variables - 1, degree);
        }
        return smaller;
    }
}

package org.realqe.qe.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** A polynomial in doubles, which keeps the sums of its positive and of its negative terms apart. Not for sharing. */
final class FloatTerms {
    /** The places of its variables in a point. */
    final int[] places;

    /** After {@link #evaluate}: the magnitudes of the two sums, and their partial derivatives. */
    double positive;

    double negative;
    final double[] positiveSlopes;
    final double[] negativeSlopes;

    private final double[] coefficients;
    /** For each term, pairs of an index into the places and an exponent. */
    private final int[][] factors;

    private final long cost;

    FloatTerms(Polynomial polynomial, Map<Variable, Integer> placeOf) {
        places = polynomial.variables().stream().mapToInt(placeOf::get).toArray();
        positiveSlopes = new double[places.length];
        negativeSlopes = new double[places.length];
        coefficients = new double[polynomial.size()];
        factors = new int[polynomial.size()][];
        int excess = Math.max(0, polynomial.bitLength() - 500);
        int[] pairs = new int[2 * places.length];
        long work = 0;
        for (int term = 0; term < coefficients.length; term++) {
            Budget.spend(5 + places.length);
            coefficients[term] = polynomial.coefficient(term).shiftRight(excess).doubleValue();
            int size = 0;
            for (int i = 0; i < places.length; i++) {
                if (polynomial.exponent(term, i) > 0) {
                    pairs[size++] = i;
                    pairs[size++] = polynomial.exponent(term, i);
                }
            }
            factors[term] = Arrays.copyOf(pairs, size);
            work += 2 + size;
        }
        cost = 3 + work / 2;
    }

    void evaluate(double[] point) {
        Budget.spend(cost);
        positive = 0;
        negative = 0;
        Arrays.fill(positiveSlopes, 0);
        Arrays.fill(negativeSlopes, 0);
        for (int term = 0; term < coefficients.length; term++) {
            int[] pairs = factors[term];
            double value = coefficients[term];
            int zeros = 0;
            int zero = 0;
            for (int k = 0; k < pairs.length; k += 2) {
                double x = point[places[pairs[k]]];
                if (x == 0) {
                    zeros += pairs[k + 1];
                    zero = pairs[k];
                } else {
                    value *= power(x, pairs[k + 1]);
                }
            }
            if (zeros == 1) {
                positiveSlopes[zero] += value;
            } else if (zeros == 0) {
                positive += Math.max(value, 0);
                negative += Math.max(-value, 0);
                double[] slopes = value > 0 ? positiveSlopes : negativeSlopes;
                for (int k = 0; k < pairs.length; k += 2) {
                    slopes[pairs[k]] += Math.abs(value) * pairs[k + 1] / point[places[pairs[k]]];
                }
            }
        }
    }

    private static double power(double base, int exponent) {
        double result = (exponent & 1) == 0 ? 1 : base;
        double square = base;
        for (int rest = exponent >> 1; rest > 0; rest >>= 1) {
            square *= square;
            result *= (rest & 1) == 0 ? 1 : square;
        }
        return result;
    }

    /**
     * A direction in which some term of the given sign outgrows all terms of the other, as the logarithms of the
     * variables move along it: that term is then a vertex of the Newton polytope (Sturm, 2015). It is sought by the
     * perceptron rule, and may be missed. The point gives the variables' signs.
     */
    Optional<double[]> dominantDirection(int sign, double[] point, Random random) {
        List<int[]> wanted = new ArrayList<>();
        List<int[]> rivals = new ArrayList<>();
        for (int term = 0; term < factors.length; term++) {
            boolean above = coefficients[term] > 0;
            for (int k = 0; k < factors[term].length; k += 2) {
                above ^= point[places[factors[term][k]]] < 0 && factors[term][k + 1] % 2 == 1;
            }
            (above == (sign > 0) ? wanted : rivals).add(factors[term]);
        }
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        int[] chosen = wanted.get(random.nextInt(wanted.size()));
        double[] direction = new double[point.length];
        for (int round = 0; round < 60; round++) {
            Budget.spend(cost / 2);
            boolean ahead = true;
            double own = height(chosen, direction);
            for (int[] rival : rivals) {
                if (height(rival, direction) >= own) {
                    ahead = false;
                    shift(direction, chosen, 1);
                    shift(direction, rival, -1);
                    own = height(chosen, direction);
                }
            }
            if (ahead) {
                return Optional.of(direction);
            }
        }
        return Optional.empty();
    }

    private double height(int[] pairs, double[] direction) {
        double height = 0;
        for (int k = 0; k < pairs.length; k += 2) {
            height += pairs[k + 1] * direction[places[pairs[k]]];
        }
        return height;
    }

    private void shift(double[] direction, int[] pairs, int times) {
        for (int k = 0; k < pairs.length; k += 2) {
            direction[places[pairs[k]]] += times * pairs[k + 1];
        }
    }
}

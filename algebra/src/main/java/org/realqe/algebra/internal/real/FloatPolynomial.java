package org.realqe.algebra.internal.real;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * A univariate polynomial whose coefficients are known to within proven errors. Overflow makes an error infinite or
 * NaN, and every test is written so that neither certifies anything.
 */
final class FloatPolynomial {
    /** Twice the unit roundoff. */
    static final double EPSILON = 0x1p-52;

    private static final int UNDERFLOW_MARGIN = 800;
    private static final int SCALED_BITS = 600;

    final double[] values;
    final double[] errors;

    private FloatPolynomial(double[] values, double[] errors) {
        this.values = values;
        this.errors = errors;
    }

    /**
     * The polynomial with the point put in for all variables but {@code main}. With coordinates m +- r, a term moves by
     * at most |c| (prod (|m| + r)^e - prod |m|^e); the rounding of k operations adds at most k EPSILON of its size.
     */
    static FloatPolynomial of(Polynomial p, SamplePoint point, @Nullable Variable main) {
        List<Variable> variables = p.variables();
        int count = variables.size();
        double[][] powers = new double[count][];
        double[][] bounds = new double[count][];
        int mainIndex = -1;
        long smallness = 0;
        long operations = p.size() + count + 4L;
        for (int i = 0; i < count; i++) {
            Variable v = variables.get(i);
            if (v.equals(main)) {
                mainIndex = i;
                continue;
            }
            RealAlgebraic x = point.value(v);
            int degree = p.degree(v);
            double middle = x.low() == x.high() ? x.low() : x.low() / 2 + x.high() / 2;
            double bound = Math.max(Math.abs(x.low()), Math.abs(x.high()));
            if (bound != 0) {
                smallness += (long) degree * Math.max(0, -Math.getExponent(middle));
                // On the side of zero the enclosure may be one rounding wider than on the other.
                bound = x.low() == x.high() ? bound : Math.nextUp(Math.nextUp(bound));
            }
            powers[i] = powers(middle, degree);
            bounds[i] = powers(bound, degree);
            operations += degree;
        }
        int length = main == null ? 1 : p.degree(main) + 1;
        double[] values = new double[length];
        double[] errors = new double[length];
        double rounding = smallness > UNDERFLOW_MARGIN ? Double.NaN : 2 * operations * EPSILON;
        for (int term = 0; term < p.size(); term++) {
            double value = p.coefficient(term).doubleValue();
            double bound = Math.abs(value);
            for (int i = 0; i < count; i++) {
                if (i != mainIndex) {
                    int e = p.exponent(term, i);
                    value *= powers[i][e];
                    bound *= bounds[i][e];
                }
            }
            int power = mainIndex < 0 ? 0 : p.exponent(term, mainIndex);
            values[power] += value;
            errors[power] += (bound - Math.abs(value)) + rounding * bound;
        }
        Budget.spend(20 + 10L * count + (long) p.size() * (count + 3 + p.bitLength() / 32));
        return new FloatPolynomial(values, errors);
    }

    /** A positive multiple of the polynomial with these coefficients, scaled into the range of doubles. */
    static FloatPolynomial of(Ball[] coefficients) {
        int excess = Integer.MIN_VALUE;
        for (Ball ball : coefficients) {
            excess = Math.max(excess, ball.middle().bitLength() - SCALED_BITS);
        }
        double[] values = new double[coefficients.length];
        double[] errors = new double[coefficients.length];
        for (int i = 0; i < values.length; i++) {
            Budget.spend(10);
            values[i] = coefficients[i].middle().shiftRight(excess).doubleValue();
            double radius = coefficients[i].radius().shiftRight(excess).doubleValue();
            errors[i] = 2 * radius + 2 + EPSILON * Math.abs(values[i]);
        }
        return new FloatPolynomial(values, errors);
    }

    private static double[] powers(double x, int degree) {
        double[] powers = new double[degree + 1];
        powers[0] = 1;
        for (int e = 1; e <= degree; e++) {
            powers[e] = powers[e - 1] * x;
        }
        return powers;
    }

    int degree() {
        return values.length - 1;
    }

    /** The sign of a coefficient; 0 if it is uncertain. */
    int sign(int power) {
        return sign(values[power], errors[power]);
    }

    static int sign(double value, double error) {
        return Math.abs(value) > error && Double.isFinite(value) ? (value > 0 ? 1 : -1) : 0;
    }

    /** The coefficients from one power to another, as a polynomial. */
    FloatPolynomial slice(int from, int to) {
        return new FloatPolynomial(Arrays.copyOfRange(values, from, to + 1), Arrays.copyOfRange(errors, from, to + 1));
    }

    /** The sign at x; 0 if it is uncertain. */
    int signAt(double x) {
        double value = 0;
        for (int i = degree(); i >= 0; i--) {
            value = value * x + values[i];
        }
        return sign(value, errorAt(x));
    }

    double errorAt(double x) {
        double rounding = 2 * values.length * EPSILON;
        double error = 0;
        for (int i = degree(); i >= 0; i--) {
            error = error * Math.abs(x) + (errors[i] + rounding * Math.abs(values[i]) + Double.MIN_NORMAL);
        }
        return error * (1 + 2 * rounding);
    }
}

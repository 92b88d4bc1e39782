package org.realqe.algebra.internal.real;

import static org.realqe.algebra.internal.real.FloatPolynomial.EPSILON;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/**
 * Isolates simple real roots in doubles, or gives up. Descartes' rule on Bernstein coefficients with error bounds
 * proves how many roots there are; as many disjoint intervals with a proven change of sign then hold one each.
 */
final class FloatIsolation {
    private static final int MAX_DEGREE = 48;
    private static final int MAX_DEPTH = 44;

    /** A half-line is the image of [0, 1] under STRETCH t / (1 - t), so that no simple number is a split point. */
    private static final double STRETCH = 1.0471975511965976;

    private final FloatPolynomial p;
    private final int degree;
    private final List<double[]> found = new ArrayList<>();

    private FloatIsolation(FloatPolynomial p) {
        this.p = p;
        this.degree = p.degree();
    }

    /** Tight ascending intervals {low, high}, one for each root; null if doubles cannot tell, or if 0 may be a root. */
    static @Nullable List<double[]> roots(FloatPolynomial p) {
        if (p.degree() > MAX_DEGREE || p.sign(0) == 0 || p.sign(p.degree()) == 0) {
            return null;
        }
        FloatIsolation isolation = new FloatIsolation(p);
        if (!isolation.halfLine(-STRETCH)) {
            return null;
        }
        List<double[]> found = isolation.found;
        Collections.reverse(found);
        if (!isolation.halfLine(STRETCH)) {
            return null;
        }
        for (int i = 1; i < found.size(); i++) {
            if (found.get(i - 1)[1] >= found.get(i)[0]) {
                return null;
            }
        }
        return found;
    }

    private boolean halfLine(double stretch) {
        double[] values = new double[degree + 1];
        double[] errors = new double[degree + 1];
        double weight = 1;
        double rounding = 4 * (degree + 1) * EPSILON;
        for (int i = 0; i <= degree; i++) {
            values[i] = p.values[i] * weight;
            errors[i] = (p.errors[i] * (1 + rounding) + rounding * Math.abs(p.values[i])) * Math.abs(weight)
                    + Double.MIN_NORMAL;
            weight = i < degree ? weight * stretch * (i + 1) / (degree - i) : 0;
        }
        return subdivide(values, errors, stretch, 0, 0);
    }

    private boolean subdivide(double[] values, double[] errors, double stretch, double from, int depth) {
        int first = FloatPolynomial.sign(values[0], errors[0]);
        if (first == 0 || FloatPolynomial.sign(values[degree], errors[degree]) == 0 || depth > MAX_DEPTH) {
            return false;
        }
        Budget.spend(8 + degree * degree / 6);
        double width = Math.scalb(1.0, -depth);
        int changes = 0;
        int previous = first;
        for (int i = 1; i <= degree && changes < 2; i++) {
            int sign = FloatPolynomial.sign(values[i], errors[i]);
            changes += sign == 0 ? 2 : sign == previous ? 0 : 1;
            previous = sign;
        }
        if (changes < 2) {
            return changes == 0 || polish(stretch, from, from + width, first);
        }
        double[] leftValues = new double[degree + 1];
        double[] leftErrors = new double[degree + 1];
        for (int row = 0; row <= degree; row++) {
            leftValues[row] = values[0];
            leftErrors[row] = errors[0];
            for (int i = 0; i < degree - row; i++) {
                values[i] = (values[i] + values[i + 1]) / 2;
                errors[i] = (errors[i] + errors[i + 1]) * (0.5 + 2 * EPSILON) + EPSILON * Math.abs(values[i]);
            }
        }
        return subdivide(leftValues, leftErrors, stretch, from, depth + 1)
                && subdivide(values, errors, stretch, from + width / 2, depth + 1);
    }

    /** Newton's method, kept within the interval by bisection, guesses the root; two signs then certify it. */
    private boolean polish(double stretch, double from, double to, int nearSign) {
        double side = Math.signum(stretch);
        double near = Math.max(0x1p-200, STRETCH * from / (1 - from));
        double far = Math.min(0x1p200, STRETCH * to / (1 - to));
        double x = Math.sqrt(near * far);
        double slope = 0;
        for (int step = 0; step < 100; step++) {
            Budget.spend(2 + degree / 3);
            double value = 0;
            slope = 0;
            for (int i = degree; i >= 0; i--) {
                slope = slope * side * x + value;
                value = value * side * x + p.values[i];
            }
            double next = x - side * value / slope;
            if (Math.abs(next - x) <= 4 * EPSILON * x || far - near <= 4 * EPSILON * x) {
                break;
            }
            if (value * nearSign > 0) {
                near = x;
            } else {
                far = x;
            }
            x = next > near && next < far && far < 4 * near ? next : Math.sqrt(near * far);
        }
        double radius = 2 * p.errorAt(x) / Math.abs(slope) + 8 * EPSILON * x;
        double low = side * x - radius;
        double high = side * x + radius;
        found.add(new double[] {low, high});
        return radius < 0x1p-16 * x && p.signAt(low) * p.signAt(high) < 0;
    }
}

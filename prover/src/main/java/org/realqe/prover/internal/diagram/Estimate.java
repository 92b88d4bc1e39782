package org.realqe.prover.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.logic.internal.Formula;
import org.realqe.prover.internal.theorem.SampleFigure;

/** Floating-point values of variables. Whatever depends on a variable without one is NaN. */
public final class Estimate {
    private static final int BISECTIONS = 100;

    private final Map<Variable, Double> values = new HashMap<>();

    public static Estimate of(SamplePoint point) {
        Estimate estimate = new Estimate();
        point.variables().forEach(v -> estimate.set(v, point.value(v).doubleValue()));
        return estimate;
    }

    Estimate copy() {
        Estimate copy = new Estimate();
        copy.values.putAll(values);
        return copy;
    }

    void set(Variable variable, double value) {
        values.put(variable, value);
    }

    public double of(Variable variable) {
        return values.getOrDefault(variable, Double.NaN);
    }

    public double of(Ratio value) {
        return sum(value.numerator(), false) / sum(value.denominator(), false);
    }

    /** The value of a polynomial against the size that its terms have thereabouts. */
    double relative(Polynomial polynomial) {
        return sum(polynomial, false) / sum(polynomial, true);
    }

    boolean meets(Formula formula) {
        return formula.holds(polynomial -> (int) Math.signum(sum(polynomial, false)));
    }

    private double sum(Polynomial polynomial, boolean ofSizes) {
        double[] at = polynomial.variables().stream()
                .mapToDouble(v -> ofSizes ? Math.abs(of(v)) + 0.1 : of(v))
                .toArray();
        Budget.spend(10 + (long) polynomial.size() * (2 + at.length));
        double sum = 0;
        for (int term = 0; term < polynomial.size(); term++) {
            double product = polynomial.coefficient(term).doubleValue();
            for (int i = 0; i < at.length; i++) {
                for (int k = polynomial.exponent(term, i); k > 0; k--) {
                    product *= at[i];
                }
            }
            sum += ofSizes ? Math.abs(product) : product;
        }
        return sum;
    }

    /** How far a point or number is from its place in a sample, as a share of the sample's size. */
    public double error(SampleFigure sample, SampleFigure.Pin pin) {
        double error = 0;
        for (int i = 0; i < pin.terms().size(); i++) {
            error = StrictMath.hypot(
                    error, of(pin.terms().get(i)) - pin.targets().get(i));
        }
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error / sample.unit(pin);
    }

    /** The real roots in one variable, ascending. */
    List<Double> roots(Polynomial polynomial, Variable variable) {
        return roots(polynomial.coefficients(variable).stream()
                .mapToDouble(coefficient -> sum(coefficient, false))
                .toArray());
    }

    /** A polynomial is monotonic between the roots of its derivative. */
    private static List<Double> roots(double[] coefficients) {
        int degree = coefficients.length - 1;
        if (degree == 2 && coefficients[1] == 0) {
            double root = Math.sqrt(-coefficients[0] / coefficients[2]);
            return Double.isNaN(root) ? List.of() : List.of(-root, root);
        }
        List<Double> roots = new ArrayList<>();
        double[] slope = new double[degree];
        double bound = 1;
        for (int k = 0; k < degree; k++) {
            slope[k] = (k + 1) * coefficients[k + 1];
            bound += Math.abs(coefficients[k] / coefficients[degree]);
        }
        List<Double> ends = new ArrayList<>(degree > 1 ? roots(slope) : List.of());
        ends.addFirst(-bound);
        ends.add(bound);
        for (int i = 1; i < ends.size(); i++) {
            double low = ends.get(i - 1);
            double high = ends.get(i);
            boolean rises = horner(coefficients, low) < 0;
            if (rises != horner(coefficients, high) < 0) {
                Budget.spend((long) BISECTIONS * degree);
                for (int k = 0; k < BISECTIONS; k++) {
                    double middle = (low + high) / 2;
                    boolean before = rises == horner(coefficients, middle) < 0;
                    low = before ? middle : low;
                    high = before ? high : middle;
                }
                roots.add(low);
            }
        }
        return roots;
    }

    private static double horner(double[] coefficients, double x) {
        double value = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            value = value * x + coefficients[k];
        }
        return value;
    }
}

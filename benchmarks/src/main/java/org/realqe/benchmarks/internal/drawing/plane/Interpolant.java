package org.realqe.benchmarks.internal.drawing.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A polynomial in one variable, recovered from its values. The constant comes first, and the last is not zero. */
public record Interpolant(List<Real> coefficients) {
    private static final int MAX_DEGREE = 24;

    /** Newton's forward differences, at 0, 1, ..., degree. */
    public static Interpolant of(UnaryOperator<Real> function, int degree) {
        Unsettled.unless(degree <= MAX_DEGREE, "the degree is too high");
        Real[] c = new Real[degree + 1];
        Arrays.setAll(c, i -> function.apply(Real.of(i)));
        for (int order = 1; order <= degree; order++) {
            for (int i = degree; i >= order; i--) {
                c[i] = c[i].minus(c[i - 1]).over(order);
            }
        }
        for (int node = degree - 1; node > 0; node--) {
            for (int i = node; i < degree; i++) {
                c[i] = c[i].minus(c[i + 1].times(node));
            }
        }
        int size = c.length;
        while (size > 0 && c[size - 1].isZero()) {
            size--;
        }
        return new Interpolant(List.of(c).subList(0, size));
    }

    public boolean isZero() {
        return coefficients.isEmpty();
    }

    public Real coefficient(int power) {
        return power < coefficients.size() ? coefficients.get(power) : Real.ZERO;
    }

    private Real at(Real x) {
        Real sum = Real.ZERO;
        for (int i = coefficients.size() - 1; i >= 0; i--) {
            sum = sum.times(x).plus(coefficients.get(i));
        }
        return sum;
    }

    /**
     * The distinct real roots, in order. By Rolle's theorem the polynomial is monotone between the roots of its
     * derivative, and its multiple roots are among those.
     */
    public List<Real> roots() {
        int degree = coefficients.size() - 1;
        if (degree < 1) {
            return List.of();
        }
        Real leading = coefficient(degree);
        if (degree == 1) {
            return List.of(coefficient(0).negated().over(leading));
        }
        if (degree == 2) {
            Real middle = coefficient(1).negated().over(leading).over(2);
            Real spread = middle.squared().minus(coefficient(0).over(leading));
            if (spread.sign() <= 0) {
                return spread.isZero() ? List.of(middle) : List.of();
            }
            Real half = spread.sqrt();
            return List.of(middle.minus(half), middle.plus(half));
        }
        List<Real> derivative = new ArrayList<>();
        double bound = 0;
        for (int i = 0; i < degree; i++) {
            derivative.add(coefficient(i + 1).times(i + 1L));
            bound = Math.max(bound, Math.pow(coefficient(i).size() / leading.size(), 1.0 / (degree - i)));
        }
        List<Real> stops = new ArrayList<>(new Interpolant(derivative).roots());
        Real beyond = Real.near(2 * bound + 1);
        stops.add(beyond);
        List<Real> roots = new ArrayList<>();
        Real from = beyond.negated();
        int before = at(from).sign();
        for (Real stop : stops) {
            int sign = at(stop).sign();
            if (sign == 0) {
                roots.add(stop);
            } else if (sign == -before) {
                roots.add(SignChange.zero(this::at, from, stop));
            }
            from = stop;
            before = sign;
        }
        return roots;
    }
}

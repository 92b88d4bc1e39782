package org.realqe.cgs.internal.triangular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * An equation in two unknowns that describes three or more lines through one point, as the trisection of an angle does.
 * It need not factor, but it does once the slope of the line is an unknown of its own, and then all that follows is linear.
 *
 * @param run a multiple of {@code x - x0}, for the common point {@code (x0, y0)}
 * @param rise the same multiple of {@code y - y0}
 * @param slopes the coefficients of the polynomial whose roots are the slopes
 * @param proviso not zero where there is one common point and no line is vertical
 */
record Pencil(Polynomial run, Polynomial rise, List<Polynomial> slopes, Polynomial proviso) {
    static Optional<Pencil> of(Polynomial equation, List<Variable> unknowns) {
        List<Variable> plane = unknowns.stream().filter(equation::contains).toList();
        if (plane.size() != 2 || equation.degree(plane.get(1)) < 3) {
            return Optional.empty();
        }
        Variable x = plane.get(0);
        Variable y = plane.get(1);
        int degree = equation.degree(y);
        List<Polynomial> slopes = new ArrayList<>();
        for (int k = 0; k <= degree; k++) {
            Polynomial coefficient = equation.coefficient(y, k);
            if (coefficient.degree(x) > degree - k) {
                return Optional.empty();
            }
            slopes.add(coefficient.coefficient(x, degree - k));
        }
        // The derivatives of order degree - 1 are linear, and vanish at the common point.
        Polynomial derivative = equation;
        for (int k = 2; k < degree; k++) {
            derivative = derivative.derivative(y);
        }
        Polynomial first = derivative.derivative(x);
        Polynomial second = derivative.derivative(y);
        Polynomial run = first.multiply(second.coefficient(y, 1)).subtract(second.multiply(first.coefficient(y, 1)));
        Polynomial rise = second.multiply(first.coefficient(x, 1)).subtract(first.multiply(second.coefficient(x, 1)));
        Polynomial scale = run.coefficient(x, 1);
        // Euler's identity holds just if the equation is homogeneous about that point.
        Polynomial euler = run.multiply(equation.derivative(x)).add(rise.multiply(equation.derivative(y)));
        return scale.isZero() || !euler.equals(equation.multiply(scale).multiply(degree))
                ? Optional.empty()
                : Optional.of(new Pencil(run, rise, slopes, scale.multiply(slopes.get(degree))));
    }

    /** The equations of the common point. The slope is fixed, so that the point counts once. */
    List<Polynomial> atCentre(Variable slope) {
        return List.of(Polynomial.of(slope), run, rise);
    }

    /** The equations of the other points, at which the run is not zero. */
    List<Polynomial> offCentre(Variable slope) {
        return List.of(Polynomial.fromCoefficients(slope, slopes), rise.subtract(run.multiply(Polynomial.of(slope))));
    }
}

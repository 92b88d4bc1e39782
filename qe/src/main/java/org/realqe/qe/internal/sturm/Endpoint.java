package org.realqe.qe.internal.sturm;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** An end of an interval: a quotient whose denominator is positive where it is used, or zero for an infinite end. */
record Endpoint(Polynomial numerator, Polynomial denominator) {
    static final Endpoint LEAST = new Endpoint(Polynomial.of(-1), Polynomial.ZERO);
    static final Endpoint ORIGIN = new Endpoint(Polynomial.ZERO, Polynomial.ONE);
    static final Endpoint GREATEST = new Endpoint(Polynomial.ONE, Polynomial.ZERO);

    /** The root of a linear polynomial whose slope has the given sign. */
    static Endpoint rootOf(Polynomial linear, Variable x, int slope) {
        return new Endpoint(
                linear.coefficient(x, 0).multiply(-slope),
                linear.coefficient(x, 1).multiply(slope));
    }

    boolean isFinite() {
        return !denominator.isZero();
    }

    boolean isNumber() {
        return isFinite() && numerator.isConstant() && denominator.isConstant();
    }

    /** A polynomial with the sign of x less this. */
    Polynomial distance(Variable x) {
        return denominator.multiply(Polynomial.of(x)).subtract(numerator);
    }

    /** A positive multiple of the polynomial's value at this finite end. */
    Polynomial value(Polynomial polynomial, Variable x) {
        return polynomial.substitute(x, numerator, denominator);
    }

    /** The first of these that is not zero has the polynomial's sign just above this end (1), or just below it (-1). */
    List<Polynomial> germ(Polynomial polynomial, Variable x, int direction) {
        List<Polynomial> series = new ArrayList<>();
        Polynomial derivative = polynomial;
        for (int power = polynomial.degree(x); power >= 0; power--) {
            if (isFinite()) {
                series.add(value(derivative, x));
                derivative = derivative.derivative(x).multiply(direction).primitive();
            } else {
                series.add(polynomial.coefficient(x, power).multiply(power % 2 == 0 ? 1 : -direction));
            }
        }
        return series;
    }
}

package org.realqe.cgs.internal.triangular;

import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** A polynomial seen as the equation that determines one of its variables. */
public record Link(Variable variable, Polynomial polynomial) {
    public int degree() {
        return polynomial.degree(variable);
    }

    public Polynomial initial() {
        return polynomial.leadingCoefficient(variable);
    }

    public Polynomial separant() {
        return polynomial.derivative(variable);
    }

    /** A power of the initial times the dividend is {@code quotient * polynomial} plus terms of lower degree. */
    Polynomial pseudoQuotient(Polynomial dividend) {
        int power = Math.max(0, dividend.degree(variable) - degree() + 1);
        return dividend.multiply(initial().pow(power))
                .subtract(dividend.pseudoRemainder(polynomial, variable))
                .divideExact(polynomial);
    }
}

package org.realqe.qe.internal.shrink;

import java.math.BigInteger;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;

/** Single terms of polynomials. */
final class Monomials {
    private Monomials() {}

    /** The power product of a term. */
    static Polynomial of(Polynomial polynomial, int term) {
        Polynomial.Builder builder = new Polynomial.Builder(polynomial.variables());
        builder.add(BigInteger.ONE, exponents(polynomial, term));
        return builder.build();
    }

    static int degree(Polynomial polynomial, int term) {
        int degree = 0;
        for (int i = polynomial.variables().size() - 1; i >= 0; i--) {
            degree += polynomial.exponent(term, i);
        }
        return degree;
    }

    /** A measure in which high degrees count far more than many terms. */
    static double weight(Polynomial polynomial) {
        double weight = 0;
        for (int term = 0; term < polynomial.size(); term++) {
            weight += Math.scalb(1.0, Math.min(2 * degree(polynomial, term), 900));
        }
        Budget.spend((long) polynomial.size() * polynomial.variables().size() / 2);
        return weight;
    }

    /** A positive multiple of the polynomial, less a multiple of the equation that cancels the multiples of one term. */
    static Polynomial rewrite(Polynomial polynomial, Polynomial equation, int term) {
        int[] divisor = new int[polynomial.variables().size()];
        Budget.spend(polynomial.size() + 3L * equation.variables().size());
        for (int i = 0; i < equation.variables().size(); i++) {
            if (equation.exponent(term, i) > 0) {
                int index = polynomial.indexOf(equation.variables().get(i));
                if (index < 0) {
                    return polynomial;
                }
                divisor[index] = equation.exponent(term, i);
            }
        }
        Polynomial.Builder quotient = new Polynomial.Builder(polynomial.variables());
        for (int own = 0; own < polynomial.size(); own++) {
            int[] exponents = exponents(polynomial, own);
            boolean divisible = true;
            for (int i = 0; i < divisor.length; i++) {
                exponents[i] -= divisor[i];
                divisible &= exponents[i] >= 0;
            }
            if (divisible) {
                quotient.add(polynomial.coefficient(own), exponents);
            }
        }
        Polynomial multiple = quotient.build();
        BigInteger coefficient = equation.coefficient(term);
        return multiple.isZero()
                ? polynomial
                : polynomial
                        .multiply(coefficient.abs())
                        .subtract(multiple.multiply(equation).multiply(coefficient.signum()));
    }

    static int[] exponents(Polynomial polynomial, int term) {
        int[] exponents = new int[polynomial.variables().size()];
        for (int i = 0; i < exponents.length; i++) {
            exponents[i] = polynomial.exponent(term, i);
        }
        return exponents;
    }
}

package org.realqe.qe.internal.stability;

import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** A polynomial with Gaussian integer coefficients. */
record ComplexPolynomial(Polynomial re, Polynomial im) {
    static ComplexPolynomial of(Polynomial real) {
        return new ComplexPolynomial(real, Polynomial.ZERO);
    }

    ComplexPolynomial add(ComplexPolynomial other) {
        return new ComplexPolynomial(re.add(other.re), im.add(other.im));
    }

    ComplexPolynomial multiply(ComplexPolynomial other) {
        return new ComplexPolynomial(
                re.multiply(other.re).subtract(im.multiply(other.im)),
                re.multiply(other.im).add(im.multiply(other.re)));
    }

    int degree(Variable z) {
        return Math.max(re.degree(z), im.degree(z));
    }

    ComplexPolynomial coefficient(Variable z, int power) {
        return new ComplexPolynomial(re.coefficient(z, power), im.coefficient(z, power));
    }

    /** Without its terms of this degree. */
    ComplexPolynomial without(Variable z, int power) {
        return add(coefficient(z, power).multiply(of(Polynomial.of(z).pow(power).negate())));
    }

    /** {@code denominator^degree * this(numerator / denominator)}. */
    ComplexPolynomial substitute(Variable z, ComplexPolynomial numerator, ComplexPolynomial denominator) {
        ComplexPolynomial sum = of(Polynomial.ZERO);
        ComplexPolynomial scale = of(Polynomial.ONE);
        for (int power = degree(z); power >= 0; power--) {
            sum = sum.multiply(numerator).add(coefficient(z, power).multiply(scale));
            scale = scale.multiply(denominator);
        }
        return sum;
    }

    ComplexPolynomial substitute(Variable z, Polynomial re, Polynomial im) {
        return substitute(z, new ComplexPolynomial(re, im), of(Polynomial.ONE));
    }

    /** For real values of all its variables. */
    Formula vanishes() {
        return Formula.and(Formula.atom(re, Relation.EQ), Formula.atom(im, Relation.EQ));
    }
}

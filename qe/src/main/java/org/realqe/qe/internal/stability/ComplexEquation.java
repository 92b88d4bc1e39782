package org.realqe.qe.internal.stability;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.simplify.Facts;

/** The equation {@code f(x + i*y) = 0}. The polynomial f is written in x, and is free of y. */
public final class ComplexEquation {
    final Variable x;
    final Variable y;
    final ComplexPolynomial f;

    private ComplexEquation(Variable x, Variable y, ComplexPolynomial f) {
        this.x = x;
        this.y = y;
        this.f = f;
    }

    /** A complex equation that says what two real ones do where the facts hold; one with real coefficients if possible. */
    public static Optional<ComplexEquation> of(List<Polynomial> equations, List<Variable> unknowns, Facts facts) {
        List<ComplexEquation> readings = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                of(equations.get(i), equations.get(1 - i), unknowns.get(j), unknowns.get(1 - j), facts)
                        .ifPresent(readings::add);
            }
        }
        return readings.stream()
                .min(Ordering.comparingInt(reading ->
                        Math.min(reading.f.re().size(), reading.f.im().size())));
    }

    /** By the equations of Cauchy and Riemann, a harmonic real part fixes the imaginary part but for a constant. */
    private static Optional<ComplexEquation> of(
            Polynomial real, Polynomial other, Variable x, Variable y, Facts facts) {
        if (!real.derivative(x)
                .derivative(x)
                .add(real.derivative(y).derivative(y))
                .isZero()) {
            return Optional.empty();
        }
        List<Polynomial> slope = real.coefficient(y, 1).coefficients(x);
        BigInteger scale = BigInteger.ONE;
        for (int power = 1; power <= slope.size(); power++) {
            scale = scale.multiply(BigInteger.valueOf(power));
        }
        List<Polynomial> integral = new ArrayList<>(List.of(Polynomial.ZERO));
        for (Polynomial coefficient : slope) {
            integral.add(coefficient.multiply(scale.divide(BigInteger.valueOf(-integral.size()))));
        }
        ComplexPolynomial f =
                new ComplexPolynomial(real.coefficient(y, 0).multiply(scale), Polynomial.fromCoefficients(x, integral));
        Polynomial conjugate =
                f.substitute(x, Polynomial.of(x), Polynomial.of(y)).im();
        Polynomial constant = other.coefficient(x, 0).coefficient(y, 0);
        Polynomial varying = other.subtract(constant);
        if (conjugate.isZero() || varying.isZero()) {
            return Optional.empty();
        }
        if (varying.normalized().equals(conjugate.normalized())) {
            ComplexPolynomial whole = f.multiply(ComplexPolynomial.of(Polynomial.of(varying.coefficient(0))))
                    .add(new ComplexPolynomial(Polynomial.ZERO, constant.multiply(conjugate.coefficient(0))));
            return Optional.of(new ComplexEquation(x, y, whole));
        }
        // The simplifier takes out factors that cannot vanish.
        return conjugate.tryDivide(other.primitive()).filter(facts::isNonzero).map(_ -> new ComplexEquation(x, y, f));
    }
}

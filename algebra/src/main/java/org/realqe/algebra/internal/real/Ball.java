package org.realqe.algebra.internal.real;

import java.math.BigInteger;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** The numbers within {@code radius} of {@code middle}, both in units of 2^-precision; callers keep the precision. */
record Ball(BigInteger middle, BigInteger radius) {
    static final Ball ZERO = new Ball(BigInteger.ZERO, BigInteger.ZERO);

    /** Encloses the value at the point, which assigns all the polynomial's variables. */
    static Ball of(Polynomial p, SamplePoint point, int precision) {
        List<Variable> variables = p.variables();
        Ball[][] powers = new Ball[variables.size()][];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = new Ball[p.degree(variables.get(i)) + 1];
            Ball value = point.value(variables.get(i)).ball(precision);
            powers[i][1] = value;
            for (int e = 2; e < powers[i].length; e++) {
                powers[i][e] = powers[i][e - 1].times(value, precision);
            }
        }
        Ball sum = ZERO;
        for (int term = 0; term < p.size(); term++) {
            Ball monomial = null;
            for (int i = 0; i < powers.length; i++) {
                int e = p.exponent(term, i);
                if (e > 0) {
                    monomial = monomial == null ? powers[i][e] : monomial.times(powers[i][e], precision);
                }
            }
            BigInteger c = p.coefficient(term);
            sum = sum.plus(
                    monomial == null ? new Ball(c.shiftLeft(precision), BigInteger.ZERO) : monomial.scaled(c, 0));
        }
        return sum;
    }

    static Ball[] of(List<Polynomial> polynomials, SamplePoint point, int precision) {
        Ball[] balls = new Ball[polynomials.size()];
        for (int i = 0; i < balls.length; i++) {
            balls[i] = of(polynomials.get(i), point, precision);
        }
        return balls;
    }

    /** Encloses the value at numerator / 2^scale of the polynomial with these coefficients. */
    static Ball horner(Ball[] coefficients, BigInteger numerator, int scale) {
        Ball value = coefficients[coefficients.length - 1];
        for (int i = coefficients.length - 2; i >= 0; i--) {
            value = value.scaled(numerator, scale).plus(coefficients[i]);
        }
        return value;
    }

    /** The sign of all its numbers; 0 if it contains zero. */
    int sign() {
        return middle.abs().compareTo(radius) > 0 ? middle.signum() : 0;
    }

    Ball plus(Ball other) {
        return new Ball(middle.add(other.middle), radius.add(other.radius));
    }

    private Ball scaled(BigInteger factor, int shift) {
        charge(factor);
        return rounded(middle.multiply(factor), radius.multiply(factor.abs()), shift);
    }

    Ball times(Ball other, int precision) {
        charge(other.middle);
        BigInteger error = middle.abs()
                .add(radius)
                .multiply(other.radius)
                .add(other.middle.abs().multiply(radius));
        return rounded(middle.multiply(other.middle), error, precision);
    }

    private void charge(BigInteger factor) {
        Budget.spend(30 + (middle.bitLength() / 64L + 1) * (factor.bitLength() / 64 + 3) / 4);
    }

    /** Each of the two shifts loses less than one unit. */
    static Ball rounded(BigInteger middle, BigInteger radius, int shift) {
        return shift == 0
                ? new Ball(middle, radius)
                : new Ball(middle.shiftRight(shift), radius.shiftRight(shift).add(BigInteger.TWO));
    }
}

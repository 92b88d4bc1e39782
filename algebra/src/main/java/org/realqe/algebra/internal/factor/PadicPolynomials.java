package org.realqe.algebra.internal.factor;

import java.math.BigInteger;
import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.UnivariateView;
import org.realqe.algebra.internal.polynomial.Variable;

/** Polynomials in one variable modulo a power of a prime: arrays from the constant term up, of fixed length. */
final class PadicPolynomials {
    final BigInteger modulus;

    PadicPolynomials(BigInteger modulus) {
        this.modulus = modulus;
    }

    BigInteger balanced(BigInteger value) {
        BigInteger residue = Integers.mod(value, modulus);
        return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }

    BigInteger[] reduce(BigInteger[] a) {
        BigInteger[] reduced = new BigInteger[a.length];
        for (int i = 0; i < a.length; i++) {
            reduced[i] = Integers.mod(a[i], modulus);
        }
        return reduced;
    }

    BigInteger[] multiply(BigInteger[] a, BigInteger[] b) {
        return reduce(product(a, b));
    }

    /** The product over the integers. */
    static BigInteger[] product(BigInteger[] a, BigInteger[] b) {
        BigInteger[] product = new BigInteger[a.length + b.length - 1];
        Arrays.fill(product, BigInteger.ZERO);
        Polynomial packed =
                UnivariateView.ofIntegers(a, Variable.of("x")).multiply(UnivariateView.ofIntegers(b, Variable.of("x")));
        for (int t = 0; t < packed.size(); t++) {
            product[packed.isConstant() ? 0 : packed.exponent(t, 0)] = packed.coefficient(t);
        }
        return product;
    }

    /** The quotient by a monic divisor, and the remainder, as long as the divisor's degree. */
    BigInteger[][] divide(BigInteger[] a, BigInteger[] monic) {
        int degree = monic.length - 1;
        BigInteger[] rest = Arrays.copyOf(a, Math.max(a.length, degree));
        Arrays.fill(rest, a.length, rest.length, BigInteger.ZERO);
        BigInteger[] quotient = new BigInteger[rest.length - degree];
        for (int i = quotient.length - 1; i >= 0; i--) {
            quotient[i] = Integers.mod(rest[i + degree], modulus);
            Budget.spend(degree * Integers.productSteps(modulus.bitLength(), modulus.bitLength()));
            for (int j = 0; j < degree; j++) {
                rest[i + j] = rest[i + j].subtract(quotient[i].multiply(monic[j]));
            }
        }
        return new BigInteger[][] {quotient, reduce(Arrays.copyOf(rest, degree))};
    }

    /** The coefficients of a polynomial in exactly one variable. */
    static BigInteger[] coefficients(Polynomial p) {
        BigInteger[] coefficients = new BigInteger[p.degreeAt(0) + 1];
        Arrays.fill(coefficients, BigInteger.ZERO);
        for (int t = 0; t < p.size(); t++) {
            coefficients[p.exponent(t, 0)] = p.coefficient(t);
        }
        return coefficients;
    }
}

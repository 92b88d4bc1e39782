package org.realqe.algebra.internal.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Residues;
import org.realqe.algebra.internal.polynomial.UnivariateView;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;

/** Factors in one variable, after Zassenhaus. The degrees of factors modulo a few primes mostly show that none exist. */
final class UnivariateFactors {
    /** Primes tried in a row without ruling out another degree. */
    private static final int PATIENCE = 3;

    private UnivariateFactors() {}

    /** The irreducible factors of a normalized square-free polynomial in exactly one variable. */
    static List<Polynomial> of(Polynomial p) {
        Variable x = p.variables().get(0);
        int stride = UnivariateView.stride(p, x);
        if (stride == 1 || stride == p.degreeAt(0)) {
            return direct(p);
        }
        List<Polynomial> factors = new ArrayList<>();
        for (Polynomial factor : direct(UnivariateView.stretch(p, x, 1, stride))) {
            factors.addAll(direct(UnivariateView.stretch(factor, x, stride, 1)));
        }
        return factors;
    }

    private static List<Polynomial> direct(Polynomial p) {
        Variable x = p.variables().get(0);
        int degree = p.degreeAt(0);
        if (degree == 1) {
            return List.of(p);
        }
        if (p.constantTerm().signum() == 0) {
            List<Polynomial> factors = new ArrayList<>(of(UnivariateView.between(p, x, 1, degree)));
            factors.add(Polynomial.of(x));
            return factors;
        }
        return degree == 2 && p.bitLength() < 2000 ? quadratic(p) : modular(p);
    }

    private static List<Polynomial> quadratic(Polynomial p) {
        BigInteger[] c = PadicPolynomials.coefficients(p);
        BigInteger discriminant = c[1].pow(2).subtract(c[0].multiply(c[2]).shiftLeft(2));
        Budget.spend(30);
        if (discriminant.signum() < 0 || !mayBeSquare(discriminant)) {
            return List.of(p);
        }
        BigInteger root = squareRoot(discriminant);
        if (!root.pow(2).equals(discriminant)) {
            return List.of(p);
        }
        Polynomial derivative = p.derivative(p.variables().get(0));
        return List.of(
                derivative.add(Polynomial.of(root)).normalized(),
                derivative.subtract(Polynomial.of(root)).normalized());
    }

    private static boolean mayBeSquare(BigInteger value) {
        long residue =
                Integers.mod(value, BigInteger.valueOf(63L * 61 * 59 * 55 * 52)).longValue();
        for (int modulus : new int[] {63, 61, 59, 55, 52}) {
            int root = 0;
            while (root <= modulus / 2 && root * root % modulus != residue % modulus) {
                root++;
            }
            if (root > modulus / 2) {
                return false;
            }
        }
        return true;
    }

    /** The floor of the square root of a positive number, by Newton's iteration from above. */
    private static BigInteger squareRoot(BigInteger value) {
        BigInteger root = BigInteger.ONE.shiftLeft((value.bitLength() + 1) / 2);
        while (true) {
            BigInteger next =
                    root.add(Integers.divideAndRemainder(value, root)[0]).shiftRight(1);
            if (next.compareTo(root) >= 0) {
                return root;
            }
            root = next;
        }
    }

    private static List<Polynomial> modular(Polynomial p) {
        int degree = p.degreeAt(0);
        Residues residues = new Residues(p, Variables.of(p));
        BitSet possible = new BitSet();
        possible.set(0, degree + 1);
        FieldFactors best = null;
        PrimeField field = new PrimeField(7);
        for (int idle = 0; best == null || idle < PATIENCE; ) {
            field = field.next();
            FieldPolynomials ring = new FieldPolynomials(field);
            long[] image = ring.monic(residues.collect(field, residues.coefficients(field), 0));
            if (image.length <= degree || ring.gcd(image, ring.derivative(image)).length > 1) {
                continue;
            }
            FieldFactors factors = new FieldFactors(ring, image);
            int before = possible.cardinality();
            possible.and(factors.divisorDegrees());
            if (possible.cardinality() == 2) {
                return List.of(p);
            }
            idle = possible.cardinality() < before ? 0 : idle + 1;
            best = best == null || factors.count() < best.count() ? factors : best;
        }
        return new Recombination(p, best, possible).factors();
    }
}

package org.realqe.formats.internal.write;

import java.math.BigInteger;
import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.term.Radicals;

/** {@code multiple * sqrt(radicand)} */
record Surd(BigInteger multiple, BigInteger radicand) {
    /** The square root with the given sign. */
    static Surd of(int sign, BigInteger square) {
        if (square.signum() == 0) {
            return new Surd(square, BigInteger.ONE);
        }
        BigInteger outside = Radicals.squareDivisor(square);
        return new Surd(sign < 0 ? outside.negate() : outside, square.divide(outside.multiply(outside)));
    }

    /**
     * Surds whose sum is 8a times the numbered real root of the irreducible {@code a x^4 + b x^3 + ...}, or none if its
     * resolvent has an irrational root. With {@code y = 4ax + b} the quartic is {@code y^4 + p y^2 + q y + r}. By Euler,
     * 2y is a sum of square roots of the three roots of {@code z^3 + 2p z^2 + (p^2 - 4r) z - q^2} whose product is -q.
     */
    static List<Surd> quartic(Polynomial minimal, int index) {
        Variable x = minimal.variables().get(0);
        Polynomial b = minimal.coefficient(x, 3);
        List<Polynomial> depressed = minimal.substitute(
                        x,
                        Polynomial.of(x).subtract(b),
                        minimal.coefficient(x, 4).multiply(4))
                .normalized()
                .coefficients(x);
        Polynomial p = depressed.get(2);
        Polynomial q = depressed.get(1);
        List<RealAlgebraic> z = RealAlgebraic.roots(Polynomial.fromCoefficients(
                x,
                List.of(
                        q.pow(2).negate(),
                        p.pow(2).subtract(depressed.get(0).multiply(4)),
                        p.multiply(2),
                        Polynomial.ONE)));
        if (z.size() < 3 || !z.stream().allMatch(root -> root.isRational() && root.signum() >= 0)) {
            return List.of();
        }
        // The roots rise with the sign of the largest term, and then with that of the second.
        int large = index > 2 ? 1 : -1;
        int middle = index % 2 == 0 ? 1 : -1;
        return List.of(
                new Surd(b.constantTerm().shiftLeft(1).negate(), BigInteger.ONE),
                of(large, z.get(2).rational().getNumerator()),
                of(middle, z.get(1).rational().getNumerator()),
                of(-q.leadingSign() * large * middle, z.get(0).rational().getNumerator()));
    }
}

package org.realqe.cad.internal.solution;

import java.util.List;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;

/**
 * How hard an atom is to read. An atom costs as much as five terms, so a few short atoms beat a long one. A product in
 * several variables costs more than its factors do as atoms, so it is chosen only to say that their signs agree or
 * differ. A product in one variable is shown as intervals, and costs no more than any other polynomial.
 */
public final class ReadingCost {
    private static final int ATOM = 500;
    private static final int TERM = 100;
    private static final int DEGREE = 80;
    private static final int VARIABLE = 30;
    private static final int BIT = 3;
    private static final int PRODUCT = 100;

    private ReadingCost() {}

    /** Of all the atoms, each as often as it occurs. */
    public static int of(Formula quantifierFree) {
        if (quantifierFree instanceof Junction junction) {
            return junction.parts().stream().mapToInt(ReadingCost::of).sum();
        }
        return quantifierFree instanceof Atom atom ? of(atom.polynomial()) : 0;
    }

    public static int of(Polynomial p) {
        return p.isConstant() ? 0 : of(p, Factorization.of(p).bases());
    }

    static int of(Polynomial product, List<Polynomial> factors) {
        return factors.size() == 1 || product.variables().size() == 1 || comparesPowers(product)
                ? plain(product)
                : Math.max(
                        plain(product),
                        PRODUCT + factors.stream().mapToInt(ReadingCost::plain).sum());
    }

    /** Such as {@code x^2 - y^2}, which is better not factored. */
    public static boolean comparesPowers(Polynomial p) {
        return p.size() == 2 && p.monomialFactor().isConstant();
    }

    /** As if it had no factors. */
    public static int plain(Polynomial p) {
        return ATOM
                + TERM * p.size()
                + DEGREE * (p.totalDegree() - 1)
                + VARIABLE * (p.variables().size() - 1)
                + BIT * p.bitLength();
    }
}

package org.realqe.qe.internal.elementary;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;

/**
 * The number pi as a variable. What elimination finds for all positive values of the variable holds for pi itself, and
 * as pi is transcendental (Lindemann), a fine enough enclosure gives the sign of any polynomial in it.
 */
public final class Pi {
    public static final Variable VARIABLE = Variable.of("pi");

    private Pi() {}

    /** The sign at pi of a polynomial that has no other variable. */
    public static int sign(Polynomial p) {
        int sign = 0;
        for (int bits = 64; sign == 0 && !p.isZero(); bits *= 2) {
            sign = value(p, bits).sign();
        }
        return sign;
    }

    /** The value at pi of a polynomial that has no other variable. */
    public static DyadicRange value(Polynomial p, int bits) {
        DyadicRange sum = DyadicRange.of(0, bits);
        for (Polynomial coefficient : p.coefficients(VARIABLE).reversed()) {
            sum = sum.times(DyadicRange.pi(bits)).plus(DyadicRange.of(coefficient.constantTerm(), bits));
        }
        return sum;
    }

    /** A formula that means the same where the variable is pi, and has no factor in that variable alone. */
    public static Formula settled(Formula formula) {
        return formula.freeVariables().contains(VARIABLE) ? formula.mapAtoms(Pi::settled) : formula;
    }

    private static Formula settled(Atom atom) {
        if (!atom.polynomial().contains(VARIABLE)) {
            return atom;
        }
        Factorization factors = Factorization.of(atom.polynomial());
        List<Polynomial> rest = new ArrayList<>(List.of(Polynomial.of(factors.unit())));
        for (Factorization.Factor factor : factors.factors()) {
            boolean fixed = factor.base().variables().equals(List.of(VARIABLE));
            rest.add((fixed ? Polynomial.of(sign(factor.base())) : factor.base()).pow(factor.multiplicity()));
        }
        return Formula.sign(Polynomial.product(rest), atom.relation().signs());
    }
}

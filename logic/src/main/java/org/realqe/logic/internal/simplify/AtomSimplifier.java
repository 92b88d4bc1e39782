package org.realqe.logic.internal.simplify;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/** Decides an atom from the facts, or frees it of factors that are repeated or of known sign. */
final class AtomSimplifier {
    private AtomSimplifier() {}

    static Formula simplify(Atom atom, Facts facts) {
        Formula judged = judge(atom.polynomial(), atom.relation().signs(), facts);
        if (!(judged instanceof Atom open)) {
            return judged;
        }
        Formula reduced = Formula.atom(facts.reduce(open.polynomial()), open.relation());
        if (!(reduced instanceof Atom rest)) {
            return reduced;
        }
        List<Factorization.Factor> factors = Factorization.of(rest.polynomial()).factors();
        if (factors.size() == 1 && factors.get(0).multiplicity() == 1) {
            return rest.equals(open)
                    ? open
                    : judge(rest.polynomial(), rest.relation().signs(), facts);
        }
        return byFactors(factors, rest.relation(), facts);
    }

    /** A product is zero where a factor is, and elsewhere has the sign of those factors that change sign. */
    private static Formula byFactors(List<Factorization.Factor> factors, Relation relation, Facts facts) {
        boolean ordering = relation != Relation.EQ && relation != Relation.NE;
        int wanted = relation.signs();
        List<Polynomial> changing = new ArrayList<>();
        List<Formula> parts = new ArrayList<>();
        for (Factorization.Factor factor : factors) {
            int signs = Signs.power(facts.possible(factor.base()), factor.multiplicity());
            if (ordering && (signs & Signs.NONZERO) == Signs.NONZERO) {
                changing.add(factor.base());
            } else {
                wanted = (signs & Signs.NEGATIVE) != 0 ? Signs.mirror(wanted) : wanted;
                parts.add(judge(factor.base(), relation.isStrict() ? Signs.NONZERO : Signs.ZERO, facts));
            }
        }
        if (ordering) {
            Polynomial product = Polynomial.product(changing);
            parts.add(product.isConstant() ? Formula.sign(product, wanted) : judge(product, wanted, facts));
        }
        return Junction.of(relation.isStrict(), parts);
    }

    /** An equation is preferred where it says the same, since elimination thrives on equations. */
    private static Formula judge(Polynomial polynomial, int wanted, Facts facts) {
        int possible = facts.possible(polynomial);
        if (Signs.within(possible, wanted)) {
            return Truth.TRUE;
        }
        int left = possible & wanted;
        return Formula.sign(polynomial, left == Signs.NONE || left == Signs.ZERO ? left : wanted);
    }
}

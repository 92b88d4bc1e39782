package org.realqe.qe.internal.sturm;

import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;

/** A variable that is positive, and less than any positive number that depends on the others alone. */
public record Infinitesimal(Variable variable) {
    public static Infinitesimal beside(Set<Variable> taken) {
        return new Infinitesimal(Variable.fresh("epsilon", taken));
    }

    public Polynomial times(int factor) {
        return Polynomial.of(variable).multiply(factor);
    }

    /** The {@link Signs} that a polynomial can have: those of its lowest coefficient that is not zero. */
    int signs(Polynomial polynomial, Facts facts) {
        int signs = Signs.ZERO;
        for (Polynomial coefficient : polynomial.coefficients(variable)) {
            signs = (signs & Signs.ZERO) == 0 ? signs : (signs & Signs.NONZERO) | facts.signs(coefficient);
        }
        return signs;
    }

    /** The condition on the other variables that the quantifier-free formula holds. */
    public Formula limit(Formula formula) {
        return formula.mapAtoms(this::limit);
    }

    private Formula limit(Atom atom) {
        Relation relation = atom.relation();
        List<Polynomial> series = atom.polynomial().coefficients(variable);
        Formula rest = Truth.of(relation.holds(0));
        for (int power = series.size() - 1; power >= 0; power--) {
            Formula decided = Formula.sign(series.get(power), relation.signs() & Signs.NONZERO);
            Formula allowed = Formula.sign(series.get(power), relation.signs() | Signs.ZERO);
            rest = rest == Truth.TRUE ? allowed : Formula.or(decided, Formula.and(allowed, rest));
        }
        return rest;
    }
}

package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Relation;

/** A quantifier-free formula as the conjunction of equations and a remaining condition. */
public record Constraints(List<Polynomial> equations, Formula condition) {
    public static Constraints of(Formula formula) {
        List<Polynomial> equations = new ArrayList<>();
        List<Formula> others = new ArrayList<>();
        for (Formula part : formula.conjuncts()) {
            if (part instanceof Atom atom && atom.relation() == Relation.EQ) {
                equations.add(atom.polynomial());
            } else if (part instanceof Or or && or.parts().stream().allMatch(Constraints::isEquation)) {
                equations.add(Polynomial.product(
                        part.atoms().stream().map(Atom::polynomial).toList()));
            } else {
                others.add(part);
            }
        }
        return new Constraints(equations, Formula.and(others));
    }

    private static boolean isEquation(Formula formula) {
        return formula instanceof Atom atom && atom.relation() == Relation.EQ;
    }

    /** The conjunction that compares each polynomial with zero. */
    public static Formula all(Collection<Polynomial> polynomials, Relation relation) {
        List<Formula> atoms = new ArrayList<>();
        for (Polynomial polynomial : polynomials) {
            atoms.add(Formula.atom(polynomial, relation));
        }
        return Formula.and(atoms);
    }

    /** The irreducible factors of the polynomials of a formula. */
    public static Set<Polynomial> factors(Formula formula) {
        Set<Polynomial> factors = new TreeSet<>();
        for (Atom atom : formula.atoms()) {
            factors.addAll(Factorization.of(atom.polynomial()).bases());
        }
        return factors;
    }
}

package org.realqe.qe.internal.engine;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.cgs.Constraints;
import org.realqe.qe.internal.task.Genericity;

/** An answer that is right wherever a satisfiable conjunction of {@code !=} holds, beside the user's assumption. */
public record ConditionalAnswer(Formula answer, Formula assuming) {
    /**
     * The search's answer, without the special cases that were too easy to be skipped. An equation stays if the answer
     * would be false without it: it is then what the answer says.
     */
    static ConditionalAnswer of(Formula found, Set<Polynomial> assumed, Genericity genericity, Formula context) {
        Set<Polynomial> nonZero = new TreeSet<>();
        assumed.forEach(
                polynomial -> nonZero.addAll(Factorization.of(polynomial).bases()));
        Formula answer = Simplifier.simplify(found, Formula.and(context, Constraints.all(nonZero, Relation.NE)));
        for (Relation relation : List.of(Relation.NE, Relation.EQ)) {
            List<Polynomial> candidates = answer.atoms().stream()
                    .filter(atom -> atom.relation() == relation && genericity.mayAssume(atom.polynomial()))
                    .map(Atom::polynomial)
                    .sorted()
                    .toList();
            for (Polynomial polynomial : candidates) {
                Formula rest = answer.mapAtoms(atom ->
                        atom.polynomial().equals(polynomial) && !atom.relation().isOrder()
                                ? Truth.of(atom.relation().holds(1))
                                : atom);
                if (rest.size() < answer.size() && rest != Truth.FALSE) {
                    answer = rest;
                    nonZero.addAll(Factorization.of(polynomial).bases());
                }
            }
        }
        nonZero.removeIf(polynomial -> Facts.of(context).isNonzero(polynomial));
        Formula assuming = Constraints.all(nonZero, Relation.NE);
        return new ConditionalAnswer(Simplifier.simplify(answer, Formula.and(context, assuming)), assuming);
    }
}

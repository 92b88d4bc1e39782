package org.realqe.qe.internal.shrink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.logic.internal.simplify.SquareSum;
import org.realqe.qe.internal.task.Task;

/**
 * Tries out the literals of disjunctions. One whose negation is refuted holds outright, one that is refuted goes, and
 * so does a disjunction that the atoms imply. The simplifier alone misses these, as it never assumes a literal.
 */
public final class Probing implements Rewrite {
    private static final int MOST_ATOMS = 150;

    @Override
    public Optional<Formula> apply(Task task) {
        if (task.matrix().size() > MOST_ATOMS) {
            return Optional.empty();
        }
        Facts facts = Facts.of(task.context());
        List<Formula> atoms = new ArrayList<>();
        List<Formula> clauses = new ArrayList<>();
        List<Formula> kept = new ArrayList<>();
        for (Formula part : task.matrix().conjuncts()) {
            (part instanceof Atom ? atoms : part.isQuantifierFree() ? clauses : kept).add(part);
        }
        for (Atom equation : repeatedEquations(clauses)) {
            if (refuted(Formula.and(equation.negate(), Formula.and(clauses), near(atoms, equation)), facts)) {
                atoms.add(equation);
            }
        }
        for (Formula clause : clauses) {
            Formula known = near(atoms, clause);
            if (!refuted(Formula.and(known, clause.negate()), facts)) {
                List<Formula> possible = new ArrayList<>(clause.disjuncts());
                possible.removeIf(literal -> refuted(Formula.and(known, literal), facts));
                kept.add(Formula.or(possible));
            }
        }
        atoms.addAll(kept);
        Formula probed = Formula.and(atoms);
        return probed.size() < task.matrix().size() ? Optional.of(task.over(probed)) : Optional.empty();
    }

    private static Formula near(List<Formula> atoms, Formula formula) {
        List<Formula> near = new ArrayList<>(atoms);
        near.removeIf(atom -> Collections.disjoint(formula.freeVariables(), atom.freeVariables()));
        return Formula.and(near);
    }

    private static Set<Atom> repeatedEquations(List<Formula> clauses) {
        Set<Atom> seen = new HashSet<>();
        Set<Atom> repeated = new LinkedHashSet<>();
        for (Formula clause : clauses) {
            for (Formula literal : clause.disjuncts()) {
                for (Atom atom : literal.atoms()) {
                    if (atom.relation() == Relation.EQ && !seen.add(atom)) {
                        repeated.add(atom);
                    }
                }
            }
        }
        return repeated;
    }

    private static boolean refuted(Formula formula, Facts facts) {
        Formula simple = Simplifier.under(formula, facts);
        List<Formula> parts = new ArrayList<>();
        for (Formula part : simple.conjuncts()) {
            if (part instanceof Atom atom && atom.relation() == Relation.EQ) {
                SquareSum.roots(atom.polynomial())
                        .ifPresent(roots -> roots.forEach(root -> parts.add(Formula.atom(root, Relation.EQ))));
            }
        }
        return simple == Truth.FALSE
                || (!parts.isEmpty()
                        && Simplifier.under(Formula.and(simple, Formula.and(parts)), facts) == Truth.FALSE);
    }
}

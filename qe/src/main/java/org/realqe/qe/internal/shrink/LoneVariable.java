package org.realqe.qe.internal.shrink;

import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.vs.EliminationSet;

/**
 * Eliminates a variable that little depends on, such as w in {@code w*q = 1}, when virtual substitution leaves a
 * formula that is no larger. A variable that occurs only under {@code !=} is dropped whatever its degree.
 */
public final class LoneVariable implements Rewrite {
    private static final int MOST_ATOMS = 4;
    private static final long STEPS = 100_000;

    @Override
    public Optional<Formula> apply(Task task) {
        Census census = Census.of(task.matrix());
        Facts facts = task.facts();
        for (Variable variable : task.variables()) {
            Formula own = task.about(variable);
            if (!own.isQuantifierFree()) {
                continue;
            }
            Optional<Formula> result = Optional.empty();
            if (own.atoms().stream().allMatch(atom -> isGeneric(atom, variable))) {
                result = Optional.of(EliminationSet.atInfinity(own, variable));
            } else if (census.atoms(variable) <= MOST_ATOMS && census.degree(variable) <= 2) {
                result = Budget.attempt(STEPS, () -> small(own, variable, task, facts))
                        .flatMap(found -> found);
            }
            if (result.isPresent()) {
                return Optional.of(task.over(Formula.and(task.without(variable), result.get())));
            }
        }
        return Optional.empty();
    }

    private static boolean isGeneric(Atom atom, Variable variable) {
        return atom.relation() == Relation.NE || !atom.polynomial().contains(variable);
    }

    private static Optional<Formula> small(Formula own, Variable variable, Task task, Facts facts) {
        return EliminationSet.of(own, variable, facts)
                .map(set -> Simplifier.under(set.substitute(), Facts.of(task.context(), task.without(variable))))
                .filter(result -> result.size() <= own.size() + 1 && weight(result) <= weight(own));
    }

    private static double weight(Formula formula) {
        double weight = 0;
        for (Atom atom : formula.atoms()) {
            weight += Monomials.weight(atom.polynomial());
        }
        return weight;
    }
}

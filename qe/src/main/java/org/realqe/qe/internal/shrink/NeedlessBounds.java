package org.realqe.qe.internal.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;

/**
 * Drops a non-linear condition on a last bound variable alone if the other such conditions imply it. Substitution
 * leaves these behind, and each would double the sequences that a count of roots needs.
 */
public final class NeedlessBounds implements Rewrite {
    private static final long STEPS = 100_000;

    @Override
    public Optional<Formula> apply(Task task) {
        if (task.variables().size() != 1
                || task.matrix().freeVariables().size() < 3
                || Census.of(task.matrix()).degree(task.variables().get(0)) < 3) {
            return Optional.empty();
        }
        List<Formula> fixed = task.matrix().conjuncts().stream()
                .filter(part -> part.isQuantifierFree() && task.variables().containsAll(part.freeVariables()))
                .toList();
        for (Formula part : fixed.size() < 2 ? List.<Formula>of() : fixed) {
            if (part instanceof Atom atom && atom.polynomial().totalDegree() > 1) {
                List<Formula> exception = new ArrayList<>(fixed);
                exception.set(fixed.indexOf(atom), atom.negate());
                if (Budget.attempt(
                                STEPS, () -> Cad.sample(Formula.and(exception)).isEmpty())
                        .orElse(false)) {
                    return Optional.of(task.over(task.except(atom)));
                }
            }
        }
        return Optional.empty();
    }
}

package org.realqe.qe.internal.method;

import java.util.List;
import org.realqe.qe.internal.cgs.FiniteSolutions;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Solves the equations exactly when there are as many as there are variables, free ones included. */
public final class FiniteSet implements EliminationMethod {
    @Override
    public List<Step> propose(Task task) {
        boolean determined =
                task.equations().size() >= task.matrix().freeVariables().size();
        return determined && task.matrix().isQuantifierFree()
                ? List.of(Step.tentative(
                        "exact solution of the equations", Weights.FINITE_SET, () -> FiniteSolutions.eliminate(task)))
                : List.of();
    }
}

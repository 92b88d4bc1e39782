package org.realqe.qe.internal.method;

import java.util.List;
import org.realqe.qe.internal.cgs.FiniteSolutions;
import org.realqe.qe.internal.task.Task;

/** Solves the equations exactly when there are as many as there are variables, free ones included. */
public final class FiniteSet implements EliminationMethod {
    @Override
    public List<Step> propose(Task task) {
        boolean determined =
                task.equations().size() >= task.matrix().freeVariables().size();
        return determined && task.matrix().isQuantifierFree()
                ? List.of(Step.tentative("exact solution of the equations", 4, () -> FiniteSolutions.eliminate(task)))
                : List.of();
    }
}

package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cad.internal.Cad;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Cylindrical decomposition, in the best few variable orders. It takes any task, and suits those of few variables. */
public final class CadElimination implements EliminationMethod {
    private static final int ORDERS = 3;
    private static final long GLANCE_STEPS = 450_000;

    @Override
    public List<Step> propose(Task task) {
        Census census = Census.of(task.matrix());
        int free = task.formula().freeVariables().size();
        List<Step> steps = new ArrayList<>();
        for (int order = 0; order < Math.min(ORDERS, Math.max(task.variables().size(), free)); order++) {
            int variant = order;
            steps.add(Step.of(
                    "cylindrical decomposition in " + census.variables() + " variables, order " + (order + 1),
                    Weights.decomposition(census, free, order),
                    () -> Cad.eliminate(task.formula(), task.context(), variant)));
        }
        if (task.variables().size() == 1 && Weights.deservesGlance(census, free)) {
            steps.add(Step.tentative(
                    "a short cylindrical decomposition",
                    Weights.GLANCE,
                    () -> Budget.attempt(GLANCE_STEPS, () -> Cad.eliminate(task.formula(), task.context(), 0))));
        }
        return steps;
    }
}

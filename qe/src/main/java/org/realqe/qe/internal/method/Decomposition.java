package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.realqe.cad.internal.Cad;
import org.realqe.qe.internal.Census;
import org.realqe.qe.internal.Task;

/** Cylindrical decomposition, in the best few variable orders. It takes any task, and suits those of few variables. */
public final class Decomposition implements Method {
    private static final int ORDERS = 3;

    @Override
    public List<Step> propose(Task task) {
        Census census = Census.of(task.matrix());
        int variables = census.variables();
        int free = task.formula().freeVariables().size();
        double weight = Math.max(0.02, 4 * Math.pow(0.5, variables - 1.0))
                * Math.pow(0.5, Math.min(6, Math.max(0, free - 2)))
                / Math.sqrt(1 + census.terms() / 100.0);
        List<Step> steps = new ArrayList<>();
        for (int order = 0; order < Math.min(ORDERS, Math.max(task.variables().size(), free)); order++) {
            int variant = order;
            steps.add(Step.of(
                    "cylindrical decomposition in " + variables + " variables, order " + (order + 1),
                    weight / (1 + 2 * order),
                    () -> Cad.eliminate(task.formula(), task.context(), variant)));
        }
        return steps;
    }
}

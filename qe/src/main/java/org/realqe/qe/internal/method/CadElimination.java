package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.realqe.cad.internal.Cad;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;

/** Cylindrical decomposition, in the best few variable orders. It takes any task, and suits those of few variables. */
public final class CadElimination implements EliminationMethod {
    private static final int ORDERS = 3;

    /** The {@link Census#box} of a typical task that takes a hundredth of a second. */
    private static final double EASY_BOX = 35;

    @Override
    public List<Step> propose(Task task) {
        Census census = Census.of(task.matrix());
        int free = task.formula().freeVariables().size();
        // Coverings often get by with a small part of the decomposition, so even large tasks keep some weight.
        double floor = (free == 0 ? 0.2 : 0.02) / (1 + census.terms() / 100.0);
        double weight = (floor + 2 / (1 + Math.pow(census.box() / EASY_BOX, 1.5)))
                * Math.pow(0.5, Math.min(6, Math.max(0, free - 2)));
        List<Step> steps = new ArrayList<>();
        for (int order = 0; order < Math.min(ORDERS, Math.max(task.variables().size(), free)); order++) {
            int variant = order;
            steps.add(Step.of(
                    "cylindrical decomposition in " + census.variables() + " variables, order " + (order + 1),
                    weight / (1 + 2 * order),
                    () -> Cad.eliminate(task.formula(), task.context(), variant)));
        }
        return steps;
    }
}

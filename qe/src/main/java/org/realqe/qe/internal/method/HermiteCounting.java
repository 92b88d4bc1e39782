package org.realqe.qe.internal.method;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.realqe.qe.internal.cgs.SolutionsAtLeast;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Answers a square system by the signatures of Hermite matrices, with no decomposition of the parameters. */
public final class HermiteCounting implements EliminationMethod {
    private final SolutionsAtLeast counter;
    private final AtomicInteger proposals = new AtomicInteger();

    public HermiteCounting(SolutionsAtLeast counter) {
        this.counter = counter;
    }

    @Override
    public List<Step> propose(Task task) {
        int parameters = task.formula().freeVariables().size();
        if (parameters < 2
                || task.variables().size() < 2
                || task.equations().size() < task.variables().size()
                || !task.matrix().isQuantifierFree()) {
            return List.of();
        }
        return List.of(Step.tentative(
                        "signatures of Hermite matrices",
                        Weights.repeated(Weights.HERMITE_COUNTING, proposals.incrementAndGet())
                                * Weights.amongParameters(parameters),
                        () -> counter.of(task, 1, task.formula()))
                .after(Weights.hermiteCountingDelay(parameters)));
    }
}

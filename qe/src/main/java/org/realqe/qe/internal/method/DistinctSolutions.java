package org.realqe.qe.internal.method;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.realqe.qe.internal.cgs.SolutionsAtLeast;
import org.realqe.qe.internal.symmetric.Copies;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Counts the solutions of one system, where the task asks for several different ones, each in its own variables. */
public final class DistinctSolutions implements EliminationMethod {
    private final SolutionsAtLeast counter;
    private final AtomicInteger proposals = new AtomicInteger();

    public DistinctSolutions(SolutionsAtLeast counter) {
        this.counter = counter;
    }

    @Override
    public List<Step> propose(Task task) {
        return Copies.of(task).stream()
                .map(copies -> Step.tentative(
                                "counting " + copies.count() + " solutions in "
                                        + copies.system().variables(),
                                Weights.repeated(Weights.DISTINCT_SOLUTIONS, proposals.incrementAndGet()),
                                () -> counter.of(copies.system(), copies.count(), task.formula()))
                        .after(3
                                * Weights.hermiteCountingDelay(
                                        task.formula().freeVariables().size())))
                .toList();
    }
}

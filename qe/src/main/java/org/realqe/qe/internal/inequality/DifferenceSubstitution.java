package org.realqe.qe.internal.inequality;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.method.EliminationMethod;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.positivity.Subdivision;
import org.realqe.qe.internal.task.InequalityWeights;
import org.realqe.qe.internal.task.Task;

/** Decides a sentence by the signs of coefficients on ever smaller cones. */
public final class DifferenceSubstitution implements EliminationMethod {
    private final AtomicInteger proposals = new AtomicInteger();

    @Override
    public List<Step> propose(Task task) {
        if (task.variables().size() < 2 || !task.isFlatSentence() || !task.isNonlinear()) {
            return List.of();
        }
        return List.of(Step.tentative(
                        "difference substitution",
                        InequalityWeights.subdivision(proposals.incrementAndGet()),
                        () -> Subdivision.decide(task.matrix()).map(Truth::of))
                .after(InequalityWeights.SUBDIVISION_DELAY));
    }
}

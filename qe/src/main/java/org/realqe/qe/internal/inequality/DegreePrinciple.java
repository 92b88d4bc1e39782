package org.realqe.qe.internal.inequality;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.realqe.qe.internal.method.EliminationMethod;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.symmetric.FewValues;
import org.realqe.qe.internal.task.InequalityWeights;
import org.realqe.qe.internal.task.Task;

/** Restates a symmetric task on the points whose coordinates take few different values. */
public final class DegreePrinciple implements EliminationMethod {
    private static final int MOST_VARIABLES = 40;

    private final AtomicInteger proposals = new AtomicInteger();

    @Override
    public List<Step> propose(Task task) {
        if (task.variables().size() < FewValues.LEAST_VARIABLES
                || task.variables().size() > MOST_VARIABLES
                || !task.isNonlinear()) {
            return List.of();
        }
        return List.of(Step.tentative(
                        "points with few different coordinates",
                        InequalityWeights.degreePrinciple(proposals.incrementAndGet()),
                        () -> FewValues.of(OrthantClosure.of(task)))
                .after(InequalityWeights.DEGREE_PRINCIPLE_DELAY));
    }
}

package org.realqe.qe.internal.inequality;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.method.EliminationMethod;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.numeric.ModelSearch;
import org.realqe.qe.internal.task.InequalityWeights;
import org.realqe.qe.internal.task.Task;

/** Shows a sentence true by a point, which is sought in floating point and checked exactly. */
public final class NumericSearch implements EliminationMethod {
    private final AtomicInteger proposals = new AtomicInteger();

    @Override
    public List<Step> propose(Task task) {
        if (task.variables().size() < 2 || !task.isFlatSentence()) {
            return List.of();
        }
        return List.of(Step.tentative(
                        "a numeric search for a point",
                        InequalityWeights.numericSearch(task, proposals.incrementAndGet()),
                        () -> ModelSearch.find(task.matrix(), InequalityWeights.STARTS)
                                .map(point -> Truth.TRUE))
                .after(InequalityWeights.NUMERIC_SEARCH_DELAY));
    }
}

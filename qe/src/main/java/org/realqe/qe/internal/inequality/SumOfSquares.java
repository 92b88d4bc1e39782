package org.realqe.qe.internal.inequality;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.method.EliminationMethod;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.squares.SquareSearch;
import org.realqe.qe.internal.task.InequalityWeights;
import org.realqe.qe.internal.task.Task;

/** Shows a sentence false by an exact identity with sums of squares. */
public final class SumOfSquares implements EliminationMethod {
    private static final int MOST_VARIABLES = 40;

    private final AtomicInteger proposals = new AtomicInteger();

    @Override
    public List<Step> propose(Task task) {
        if (task.variables().size() < 2
                || task.variables().size() > MOST_VARIABLES
                || !task.isFlatSentence()
                || !task.isNonlinear()) {
            return List.of();
        }
        return List.of(Step.tentative(
                        "a sum of squares",
                        InequalityWeights.sumOfSquares(proposals.incrementAndGet()),
                        () -> SquareSearch.refutes(OrthantClosure.of(task).matrix())
                                ? Optional.of(Truth.FALSE)
                                : Optional.empty())
                .after(InequalityWeights.SUM_OF_SQUARES_DELAY));
    }
}

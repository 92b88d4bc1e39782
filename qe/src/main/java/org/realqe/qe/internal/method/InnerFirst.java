package org.realqe.qe.internal.method;

import java.util.List;
import java.util.Optional;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Eliminates the inner quantifiers, with the conjuncts beside them as context. */
public final class InnerFirst implements EliminationMethod {
    @Override
    public List<Step> propose(Task task) {
        return task.matrix().isQuantifierFree()
                ? List.of()
                : List.of(new Step(
                        "inner quantifiers first",
                        Weights.FAVOURITE,
                        0,
                        () -> Optional.of(new Step.Outcome(task.matrix(), task::over))));
    }
}

package org.realqe.qe.internal.method;

import java.util.List;
import org.realqe.qe.internal.quadratic.QuadraticTask;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Eliminates all variables at once where the task is about one or two quadratic forms in them. */
public final class QuadraticForms implements EliminationMethod {
    @Override
    public List<Step> propose(Task task) {
        long delay = Weights.quadraticFormsDelay(task.variables().size());
        return QuadraticTask.of(task)
                .map(shape -> List.of(
                        Step.tentative("minors of a quadratic form", Weights.QUADRATIC_FORMS, shape::byMinors)
                                .after(delay),
                        Step.tentative("the S-lemma", Weights.FAVOURITE, shape::byMultiplier)
                                .after(Weights.S_LEMMA_DELAY)))
                .orElse(List.of());
    }
}

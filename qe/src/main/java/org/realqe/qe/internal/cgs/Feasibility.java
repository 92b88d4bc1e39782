package org.realqe.qe.internal.cgs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.task.Task;

/** Short attempts to refute sentences. They stop once a few have run out of steps, as the next ones would too. */
public final class Feasibility {
    private static final long STEPS = 1_500_000;
    private static final int MOST_FAILURES = 3;

    private final Function<Task, Formula> solver;
    private int failures;

    public Feasibility(Function<Task, Formula> solver) {
        this.solver = solver;
    }

    /** False only if no real point satisfies all of these. */
    public boolean mayHold(Formula... parts) {
        Formula matrix = Simplifier.simplify(Formula.and(parts));
        if (matrix instanceof Truth || failures >= MOST_FAILURES) {
            return matrix != Truth.FALSE;
        }
        Optional<Formula> answer = Budget.attempt(
                STEPS, () -> solver.apply(new Task(List.copyOf(matrix.freeVariables()), matrix, Truth.TRUE)));
        failures += answer.isEmpty() ? 1 : 0;
        return answer.orElse(Truth.TRUE) != Truth.FALSE;
    }
}

package org.realqe.qe.internal.method;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.cgs.MainQe;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;

/** CGS-QE, for a task with an equation. It suits many equations of high degree, on which substitution swells. */
public final class GroebnerSystem implements EliminationMethod {
    private static final long DELAY = 500_000;

    private final Function<Task, Formula> fallback;
    private final Trace trace;
    private final AtomicInteger proposals = new AtomicInteger();

    /** The fallback answers the tasks that have no equation left. */
    public GroebnerSystem(Function<Task, Formula> fallback, Trace trace) {
        this.fallback = fallback;
        this.trace = trace;
    }

    @Override
    public List<Step> propose(Task task) {
        int equations = task.equations().size();
        if (equations == 0 || !task.matrix().isQuantifierFree()) {
            return List.of();
        }
        int unknowns = task.variables().size();
        double weight = equations == 1 ? 0.02 : equations >= unknowns ? 0.3 : equations + 1 == unknowns ? 0.15 : 0.05;
        // Swollen polynomials come from substitutions, and the system before them serves better.
        weight /= 1 + Census.of(task.matrix()).terms() / (15.0 * equations);
        // Later tasks mostly descend from the first, and have the same ideal.
        weight *= 0.5 + 5.0 / Math.pow(proposals.incrementAndGet(), 2);
        return List.of(
                Step.of("comprehensive Gröbner system", weight, () -> new MainQe(fallback, trace).eliminate(task))
                        .after(DELAY));
    }
}

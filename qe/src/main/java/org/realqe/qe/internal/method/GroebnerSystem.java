package org.realqe.qe.internal.method;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.cgs.MainQe;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Genericity;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;
import org.realqe.qe.internal.task.Weights;

/** CGS-QE, for a task with an equation. It suits many equations of high degree, on which substitution swells. */
public final class GroebnerSystem implements EliminationMethod {

    private final Function<Task, Formula> fallback;
    private final Trace trace;
    private final Genericity genericity;
    private final AtomicInteger proposals = new AtomicInteger();

    /** The fallback answers the tasks that have no equation left. */
    public GroebnerSystem(Function<Task, Formula> fallback, Trace trace, Genericity genericity) {
        this.genericity = genericity;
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
        int proposal = proposals.incrementAndGet();
        boolean bare = unknowns > 1
                && equations >= unknowns
                && task.matrix().atoms().stream().allMatch(atom -> atom.relation() == Relation.EQ);
        double weight = Weights.groebnerSystem(equations, unknowns, Census.of(task.matrix()), proposal)
                * (bare ? Weights.bareSystem(proposal) : 1)
                * Weights.amongParameters(task.formula().freeVariables().size());
        return List.of(Step.of(
                        "comprehensive Gröbner system",
                        weight,
                        () -> new MainQe(fallback, trace).eliminate(task, genericity))
                .after(Weights.GROEBNER_DELAY));
    }
}

package org.realqe.qe.internal.method;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.realqe.logic.internal.Atom;
import org.realqe.qe.internal.cgs.TorusSolutions;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Decides a sentence with an equation for each variable, if those have few terms for their degree. */
public final class SparseResultants implements EliminationMethod {
    private static final int LEAST_DEGREE = 8;

    private final AtomicInteger proposals = new AtomicInteger();

    @Override
    public List<Step> propose(Task task) {
        List<Atom> equations = task.equations();
        boolean suitable = equations.size() > 1
                && equations.size() >= task.variables().size()
                && task.matrix().isQuantifierFree()
                && task.formula().freeVariables().isEmpty()
                && equations.stream()
                        .map(Atom::polynomial)
                        .anyMatch(p -> p.totalDegree() >= Math.max(LEAST_DEGREE, 2 * p.size()));
        return suitable
                ? List.of(Step.tentative(
                                "resultants without their monomial factors",
                                Weights.repeated(Weights.FAVOURITE, proposals.incrementAndGet()),
                                () -> TorusSolutions.reduce(task))
                        .after(Weights.GROEBNER_DELAY))
                : List.of();
    }
}

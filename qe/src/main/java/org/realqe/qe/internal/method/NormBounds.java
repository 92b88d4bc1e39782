package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.radical.ConvexMinimum;
import org.realqe.qe.internal.radical.CrossProducts;
import org.realqe.qe.internal.radical.DistanceBounds;
import org.realqe.qe.internal.radical.Distances;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/**
 * Treats roots of sums of two squares as the lengths of vectors. Classical inequalities replace their equations, and
 * a task is false if what is left is. Where a sum of distances has a known minimum, the point is put there.
 */
public final class NormBounds implements EliminationMethod {
    private static final long STEPS_FOR_A_SLICE = 20_000_000;

    private final Function<Task, Formula> solver;
    private final AtomicInteger proposals = new AtomicInteger();

    /** The solver answers slices. */
    public NormBounds(Function<Task, Formula> solver) {
        this.solver = solver;
    }

    @Override
    public List<Step> propose(Task task) {
        if (!Distances.mayOccur(task)) {
            return List.of();
        }
        double weight = Weights.normBounds(proposals.incrementAndGet());
        List<Step> steps = new ArrayList<>();
        steps.add(Step.tentative(
                "the least sum of distances", weight, () -> ConvexMinimum.fix(task).map(task::over)));
        steps.add(new Step("cross products bounded by lengths", weight, 0, () -> CrossProducts.of(task)
                .flatMap(products -> between(task, products))));
        if (task.formula().freeVariables().isEmpty()) {
            for (DistanceBounds.Inequality family : DistanceBounds.Inequality.values()) {
                steps.add(new Step(family.phrase(), weight, 0, () -> DistanceBounds.relax(task, family)
                        .map(relaxed -> nothingBeyond(Truth.FALSE, relaxed, task))));
            }
        }
        steps.replaceAll(step -> step.after(Weights.NORM_BOUNDS_DELAY));
        return steps;
    }

    /** The answer lies between that of a slice and that of the relaxation. */
    private Optional<Step.Outcome> between(Task task, CrossProducts products) {
        Task slice = new Task(task.variables(), Formula.and(task.matrix(), products.upright()), task.context());
        return Budget.attempt(STEPS_FOR_A_SLICE, () -> solver.apply(slice))
                .map(found -> nothingBeyond(found, products.relaxed(), task));
    }

    /** What was found is part of the answer, and the whole if the consequence holds nowhere else. */
    private static Step.Outcome nothingBeyond(Formula found, Formula consequence, Task task) {
        Formula beyond = Formula.and(consequence, task.context(), found.negate());
        return new Step.Outcome(
                Formula.exists(beyond.freeVariables(), beyond), more -> more == Truth.FALSE ? found : task.formula());
    }
}

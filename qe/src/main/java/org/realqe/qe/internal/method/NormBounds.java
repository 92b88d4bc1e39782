package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cad.internal.Cad;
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
    private static final long STEPS_FOR_A_SLICE = 10_000_000;

    /** Later tasks descend from substitutions, which leave no vectors to be recognised. */
    private static final int MOST_LOOKS = 100;

    private final Function<Task, Formula> solver;
    private final AtomicInteger looks = new AtomicInteger();
    private final AtomicInteger areas = new AtomicInteger();
    private final AtomicInteger points = new AtomicInteger();

    /** The solver answers slices. */
    public NormBounds(Function<Task, Formula> solver) {
        this.solver = solver;
    }

    @Override
    public List<Step> propose(Task task) {
        if (!Distances.mayOccur(task) || looks.incrementAndGet() > MOST_LOOKS) {
            return List.of();
        }
        List<Step> steps = new ArrayList<>();
        CrossProducts.of(task)
                .ifPresent(products -> steps.add(new Step(
                        "cross products bounded by lengths",
                        Weights.normBounds(areas.incrementAndGet()),
                        0,
                        () -> Optional.of(between(task, products)))));
        Distances.of(task).ifPresent(distances -> steps.addAll(propose(task, distances)));
        steps.replaceAll(step -> step.after(Weights.NORM_BOUNDS_DELAY));
        return steps;
    }

    private List<Step> propose(Task task, Distances distances) {
        double weight = Weights.normBounds(points.incrementAndGet());
        List<Step> steps = new ArrayList<>();
        steps.add(Step.tentative(
                "the least sum of distances",
                weight,
                () -> ConvexMinimum.fix(distances).map(task::over)));
        if (task.formula().freeVariables().isEmpty()) {
            for (DistanceBounds.Inequality family : DistanceBounds.Inequality.values()) {
                steps.add(new Step(
                        family.phrase(),
                        weight,
                        0,
                        () -> DistanceBounds.relax(distances, family)
                                .map(relaxed -> nothingBeyond(Truth.FALSE, relaxed, task))));
            }
        }
        return steps;
    }

    /** The answer lies between that of a slice and that of the relaxation. */
    private Step.Outcome between(Task task, CrossProducts products) {
        Task slice = new Task(task.variables(), Formula.and(task.matrix(), products.equilateral()), task.context());
        Formula found = task.formula().freeVariables().isEmpty()
                ? Truth.FALSE
                : Budget.attempt(STEPS_FOR_A_SLICE, () -> solver.apply(slice)).orElse(Truth.FALSE);
        return nothingBeyond(Cad.simplify(found, task.context()), products.relaxed(), task);
    }

    /** What was found is part of the answer, and the whole if the consequence holds nowhere else. */
    private static Step.Outcome nothingBeyond(Formula found, Formula consequence, Task task) {
        Formula beyond = Formula.and(consequence, task.context(), found.negate());

        return new Step.Outcome(
                Formula.exists(beyond.freeVariables(), beyond), more -> more == Truth.FALSE ? found : task.formula());
    }
}

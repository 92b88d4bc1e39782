package org.realqe.qe.internal.method;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.quadratic.QuadraticTask;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Eliminates all variables at once where the task is about one or two quadratic forms in them. */
public final class QuadraticForms implements EliminationMethod {
    private static final int MOST_VARIABLES_AROUND_A_BLOCK = 12;

    @Override
    public List<Step> propose(Task task) {

        return QuadraticTask.of(task)
                .map(shape -> List.of(
                        Step.tentative("minors of a quadratic form", Weights.QUADRATIC_FORMS, shape::byMinors)
                                .after(Weights.quadraticFormsDelay(
                                        task.variables().size(), shape.hasLinearEquation())),
                        Step.tentative("the S-lemma", Weights.FAVOURITE, shape::byMultiplier)
                                .after(Weights.S_LEMMA_DELAY)))
                .orElseGet(() -> onBlock(task));
    }

    /** The other variables are parameters of the block, and the conjuncts without the block are its context. */
    private static List<Step> onBlock(Task task) {
        if (task.variables().size() < 3
                || task.variables().size() > MOST_VARIABLES_AROUND_A_BLOCK
                || !task.matrix().isQuantifierFree()) {
            return List.of();
        }
        List<Variable> block = QuadraticTask.block(task);
        Map<Boolean, List<Formula>> outside = task.matrix().conjuncts().stream()
                .collect(Collectors.partitioningBy(part -> Collections.disjoint(part.freeVariables(), block)));
        Formula rest = Formula.and(outside.getOrDefault(true, List.of()));
        Task inner =
                new Task(block, Formula.and(outside.getOrDefault(false, List.of())), Formula.and(task.context(), rest));
        return QuadraticTask.of(inner).stream()
                .map(shape -> Step.tentative(
                                "minors of a quadratic form in " + block,
                                Weights.QUADRATIC_FORMS,
                                () -> shape.byMinors().map(answer -> task.over(Formula.and(rest, answer))))
                        .after(Weights.quadraticFormsDelay(block.size(), shape.hasLinearEquation())))
                .toList();
    }
}

package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/**
 * Guesses the answer from slices of the solution set, and then proves the guess. What a slice gives is part of the
 * answer. It is the whole if no solution lies outside, and that is a sentence, in which the free variable may be
 * eliminated first instead of last. The range of a quantity is mostly reached on a symmetric slice.
 */
public final class SliceGuess implements EliminationMethod {
    private static final long STEPS_FOR_A_SLICE = 1_500_000;
    private static final int MOST_VARIABLES = 4;

    private final Function<Task, Formula> solver;
    private final AtomicInteger proposals = new AtomicInteger();

    /** The solver answers the slices. */
    public SliceGuess(Function<Task, Formula> solver) {
        this.solver = solver;
    }

    @Override
    public List<Step> propose(Task task) {
        int equations = task.equations().size();
        boolean suitable = task.matrix().isQuantifierFree()
                && task.formula().freeVariables().size() == 1
                && equations >= 2
                && task.variables().size() == equations + 1;
        if (!suitable) {
            return List.of();
        }
        double weight = Weights.sliceGuess(proposals.incrementAndGet());
        return List.of(new Step("a guess from slices", weight, Weights.SLICE_GUESS_DELAY, () -> guess(task)));
    }

    private Optional<Step.Outcome> guess(Task task) {
        Formula found = Truth.FALSE;
        for (Polynomial cut : cuts(task)) {
            Formula slice = Formula.and(Formula.atom(cut, Relation.EQ), task.matrix());
            Task part = new Task(task.variables(), slice, Formula.and(task.context(), found.negate()));
            Formula more =
                    Budget.attempt(STEPS_FOR_A_SLICE, () -> solver.apply(part)).orElse(Truth.FALSE);
            found = Cad.simplify(Formula.or(found, more), task.context());
        }
        if (found == Truth.FALSE) {
            return Optional.empty();
        }
        Formula outside = Formula.and(task.matrix(), task.context(), found.negate());
        Formula guess = found;
        return Optional.of(new Step.Outcome(
                Formula.exists(outside.freeVariables(), outside),
                more -> more == Truth.FALSE ? guess : Formula.or(guess, task.formula())));
    }

    /** Each of the most connected variables equal to 0, to 1, or to another. */
    private static List<Polynomial> cuts(Task task) {
        Census census = Census.of(task.matrix());
        List<Variable> variables = new ArrayList<>(task.variables());
        variables.sort((left, right) -> Integer.compare(census.atoms(right), census.atoms(left)));
        List<Polynomial> cuts = new ArrayList<>();
        for (int i = 0; i < Math.min(variables.size(), MOST_VARIABLES); i++) {
            Polynomial x = Polynomial.of(variables.get(i));
            cuts.add(x);
            cuts.add(x.subtract(Polynomial.ONE));
            for (int j = 0; j < i; j++) {
                cuts.add(x.subtract(Polynomial.of(variables.get(j))));
            }
        }
        return cuts;
    }
}

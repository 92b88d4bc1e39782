package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.learn.Decision;
import org.realqe.qe.internal.learn.GridSearch;
import org.realqe.qe.internal.learn.Linearisation;
import org.realqe.qe.internal.learn.ModelProjection;
import org.realqe.qe.internal.task.LearningWeights;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Clause learning over a simplex. It decides sentences, and eliminates variables that occur linearly. */
public final class ClauseLearning implements EliminationMethod {
    private final Function<Task, Formula> engine;
    private final int leastBreadth;
    private final AtomicInteger decisions = new AtomicInteger();
    private final AtomicInteger projections = new AtomicInteger();

    /** The engine is asked only about conjunctions. A forced method takes narrow tasks too. */
    public ClauseLearning(Function<Task, Formula> engine, boolean forced) {
        this.engine = engine;
        this.leastBreadth = forced ? 0 : LearningWeights.LEAST_BREADTH;
    }

    @Override
    public List<Step> propose(Task task) {
        return propose(task.formula(), task.context(), decision -> {});
    }

    /**
     * The steps for any formula with quantifiers. For a sentence, the listener hears what was found about the body of
     * its leading existential quantifiers.
     */
    public List<Step> propose(Formula formula, Formula context, Consumer<Decision> listener) {
        Formula matrix = formula;
        while (matrix instanceof Quantified block) {
            matrix = block.body();
        }
        long breadth = LearningWeights.breadth(matrix);
        if (breadth < leastBreadth) {
            return List.of();
        }
        if (formula.freeVariables().isEmpty()) {
            return decisions(formula, breadth, listener);
        }
        if (!ModelProjection.appliesTo(formula)) {
            return List.of();
        }
        double weight = Weights.repeated(LearningWeights.LINEAR, projections.incrementAndGet());
        return List.of(Step.of("projection around models", weight, () -> ModelProjection.eliminate(formula, context))
                .after(LearningWeights.PROJECTION_DELAY));
    }

    private List<Step> decisions(Formula sentence, long breadth, Consumer<Decision> listener) {
        boolean negated = sentence instanceof Quantified block && block.quantifier() == Quantifier.FORALL;
        Formula claim = negated ? sentence.negate() : sentence;
        Formula body = claim instanceof Quantified block ? block.body() : claim;
        if (!Linearisation.appliesTo(body)) {
            return List.of();
        }
        boolean linear =
                body.atoms().stream().allMatch(atom -> atom.polynomial().totalDegree() == 1);
        int proposal = decisions.incrementAndGet();
        double weight =
                Weights.repeated(linear ? LearningWeights.LINEAR : LearningWeights.nonlinear(breadth), proposal);
        Function<Decision, Formula> truth = decision -> {
            if (!negated) {
                listener.accept(decision);
            }
            return Truth.of(decision instanceof Decision.Refutation == negated);
        };
        List<Step> steps = new ArrayList<>();
        steps.add(
                Step.of("clause learning", weight, () -> truth.apply(Linearisation.decide(body, this::isSatisfiable))));
        for (GridSearch.Preference preference :
                linear ? List.<GridSearch.Preference>of() : List.of(GridSearch.Preference.values())) {
            String name = "simple values for " + preference.name().toLowerCase(Locale.ROOT) + " variables";
            steps.add(Step.tentative(
                    name,
                    weight / (1 + preference.ordinal()),
                    () -> GridSearch.decide(body, preference).map(truth)));
        }
        long delay = LearningWeights.decisionDelay(breadth);
        steps.replaceAll(step -> step.after(linear ? delay : LearningWeights.NONLINEAR_DELAY));
        if (proposal == 1 && !linear) {
            steps.add(Step.tentative(
                            "a short try of clause learning",
                            Math.max(weight, Weights.GLANCE),
                            () -> Budget.attempt(
                                            LearningWeights.GLANCE_STEPS,
                                            () -> Linearisation.decide(body, this::isSatisfiable))
                                    .map(truth))
                    .after(delay));
        }
        return steps;
    }

    private boolean isSatisfiable(Formula conjunction) {
        return engine.apply(new Task(List.copyOf(conjunction.freeVariables()), conjunction, Truth.TRUE)) == Truth.TRUE;
    }
}

package org.realqe.qe.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.method.EliminationMethod;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.search.Combination;
import org.realqe.qe.internal.search.Goal;
import org.realqe.qe.internal.search.Race;
import org.realqe.qe.internal.shrink.DegreeShift;
import org.realqe.qe.internal.shrink.EquationReduction;
import org.realqe.qe.internal.shrink.LinearEquation;
import org.realqe.qe.internal.shrink.LinearSweep;
import org.realqe.qe.internal.shrink.LoneVariable;
import org.realqe.qe.internal.shrink.NeedlessBounds;
import org.realqe.qe.internal.shrink.Probing;
import org.realqe.qe.internal.shrink.Reflection;
import org.realqe.qe.internal.shrink.Rewrite;
import org.realqe.qe.internal.shrink.Scope;
import org.realqe.qe.internal.shrink.SurdScaling;
import org.realqe.qe.internal.shrink.Symmetry;
import org.realqe.qe.internal.shrink.VanishingSquares;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Genericity;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;
import org.realqe.qe.internal.task.Weights;

/** Turns formulas into goals: junctions part by part, and each existential task by rewrites or a race of methods. */
final class Planner {
    private static final List<Rewrite> SCOPE = List.of(new Scope());

    /** Rewrites that never make a task harder. */
    private static final List<Rewrite> SAFE = List.of(
            new LinearSweep(50),
            new LinearEquation(true),
            new VanishingSquares(),
            new Probing(),
            new Symmetry(),
            new SurdScaling(),
            new Reflection(),
            new DegreeShift(),
            new NeedlessBounds());

    /** Rewrites that nearly always help, but may hide a structure that some method would have used. */
    private static final List<Rewrite> LIKELY =
            List.of(new LoneVariable(), new EquationReduction(), new LinearEquation(false));

    private static final int LARGEST_CONTEXT_PART = 12;

    private final EliminationMethod method;
    private final Trace trace;
    private final Map<Task, Goal> goals = new ConcurrentHashMap<>();

    private final Genericity genericity;

    /** Assumes nothing. It takes the blocks that bind a parameter's name. */
    private final @Nullable Planner exact;

    Planner(EliminationMethod method, Trace trace) {
        this(method, trace, Genericity.NONE, null);
    }

    Planner(EliminationMethod method, Trace trace, Genericity genericity, @Nullable Planner exact) {
        this.genericity = genericity;
        this.exact = exact;
        this.method = method;
        this.trace = trace;
    }

    /** The goal of a quantifier-free formula that is equivalent to this one wherever the context holds. */
    Goal plan(Formula formula, Formula context) {
        return goal(Simplifier.simplify(formula, context), context, true);
    }

    /** As {@link #plan}, in a race with steps that take the whole formula. */
    Goal plan(Formula formula, Formula context, List<Step> rivals) {
        if (rivals.isEmpty()) {
            return plan(formula, context);
        }
        List<Race.Runner> runners = runners(new Task(List.of(), formula, context), rivals);
        runners.add(new Race.Runner(Goal.computed(() -> plan(formula, context)), Weights.FAVOURITE));
        return new Race(runners);
    }

    /** Only the first of a run of likely rewrites is hedged, by racing the methods on the task as it stood. */
    private Goal goal(Formula formula, Formula context, boolean hedge) {
        if (formula.isQuantifierFree()) {
            return Goal.known(formula);
        }
        Optional<Polynomial> special = genericity.specialCase(formula);
        if (special.isPresent()) {
            Formula rest = Simplifier.simplify(genericity.without(formula, special.get()), context);
            return goal(rest, context, hedge).assuming(special.get());
        }
        if (formula instanceof Junction junction) {
            return new Combination(junction, context, (part, known) -> goal(part, known, hedge))
                    .then(answer -> tidied(answer, context));
        }
        Quantified block = (Quantified) formula;
        if (exact != null && !Collections.disjoint(block.variables(), genericity.parameters())) {
            return exact.goal(block, context, hedge);
        }
        if (block.quantifier() == Quantifier.FORALL) {
            return goal(block.negate(), context, hedge).then(answer -> Goal.known(answer.negate()));
        }
        Task task = new Task(block.variables(), block.body(), relevant(context, block.freeVariables()));
        return goals.computeIfAbsent(task, key -> Goal.computed(() -> attack(key, hedge)));
    }

    /** A computation must wait for its turn, so an answer with nothing to simplify gets none. */
    private static Goal tidied(Formula answer, Formula context) {
        return answer instanceof Truth
                ? Goal.known(answer)
                : Goal.computed(() -> Goal.known(Simplifier.simplify(answer, context)));
    }

    private Goal attack(Task task, boolean hedge) {
        Optional<Formula> scoped = rewrite(task, SCOPE);
        if (scoped.isPresent()) {
            return goal(scoped.get(), task.context(), hedge);
        }
        List<Race.Runner> runners = runners(task, method.proposeEarly(task));
        if (runners.isEmpty()) {
            return rewritten(task, hedge);
        }
        runners.add(new Race.Runner(Goal.computed(() -> rewritten(task, hedge)), Weights.FAVOURITE));
        return new Race(runners);
    }

    private Goal rewritten(Task task, boolean hedge) {
        Optional<Formula> next = rewrite(task, SAFE);
        if (next.isPresent()) {
            return goal(next.get(), task.context(), hedge);
        }
        next = rewrite(task, LIKELY);
        if (next.isEmpty()) {
            return race(task);
        }
        // The rival also keeps the engine complete should rewrites ever lead back to this task.
        return new Race(List.of(
                new Race.Runner(goal(next.get(), task.context(), false), Weights.FAVOURITE),
                new Race.Runner(Goal.computed(() -> race(task)), hedge ? Weights.HEDGE : Weights.LAST_RESORT)));
    }

    /** What the first rewrite that applies makes of the task, with no rival. */
    Optional<Formula> rewrite(Task task) {
        return rewrite(task, SCOPE).or(() -> rewrite(task, SAFE)).or(() -> rewrite(task, LIKELY));
    }

    private Optional<Formula> rewrite(Task task, List<Rewrite> rewrites) {
        for (Rewrite rewrite : rewrites) {
            Optional<Formula> result = rewrite.apply(task).map(next -> Simplifier.simplify(next, task.context()));
            if (result.isPresent() && !result.get().equals(task.formula())) {
                trace.note(() -> describe(task) + ": " + rewrite.name());
                return result;
            }
        }
        return Optional.empty();
    }

    private Goal race(Task task) {
        return new Race(runners(task, method.propose(task)));
    }

    private List<Race.Runner> runners(Task task, List<Step> steps) {
        List<Race.Runner> runners = new ArrayList<>();
        for (Step step : steps) {
            Goal goal = Goal.computed(() -> take(step, task)).then(answer -> {
                trace.note(() -> describe(task) + ": answered by " + step.name());
                return Goal.known(answer);
            });
            runners.add(new Race.Runner(goal, step.weight(), step.delay()));
        }
        return runners;
    }

    private Goal take(Step step, Task task) {
        trace.note(() -> describe(task) + ": trying " + step.name());
        Optional<Step.Outcome> result = step.work().get();
        if (result.isEmpty()) {
            return Goal.abandoned();
        }
        UnaryOperator<Formula> finish = result.get().finish();
        Goal goal = goal(Simplifier.simplify(result.get().formula(), task.context()), task.context(), false);
        return finish == null
                ? goal
                : goal.then(answer -> Goal.computed(() -> plan(finish.apply(answer), task.context())));
    }

    /** The small conjuncts of the context that speak only of the given variables. */
    static Formula relevant(Formula context, Set<Variable> variables) {
        List<Formula> parts = new ArrayList<>();
        for (Formula part : context.conjuncts()) {
            if (part.size() <= LARGEST_CONTEXT_PART && variables.containsAll(part.freeVariables())) {
                parts.add(part);
            }
        }
        return Formula.and(parts);
    }

    private static String describe(Task task) {
        Census census = Census.of(task.matrix());

        String block = task.variables().isEmpty() ? "the whole" : "exists " + task.variables();
        return block + " (" + task.matrix().size() + " atoms, " + census.terms() + " terms)";
    }
}

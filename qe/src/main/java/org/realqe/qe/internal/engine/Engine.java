package org.realqe.qe.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.learn.Decision;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.search.Goal;
import org.realqe.qe.internal.search.Race;
import org.realqe.qe.internal.search.Search;
import org.realqe.qe.internal.task.Genericity;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;
import org.realqe.qe.internal.task.Weights;

/** Eliminates quantifiers and decides sentences, under the current {@link Budget}. */
public final class Engine {
    private final Settings settings;

    public Engine(Settings settings) {
        this.settings = settings;
    }

    public Settings settings() {
        return settings;
    }

    /** An engine with another assumption, and no trace. */
    public Engine assuming(Formula assumption) {
        return new Engine(new Settings(settings.method(), settings.threads(), assumption, Trace.SILENT));
    }

    /** An engine that assumes only those conjuncts that do not speak of these variables, with no trace. */
    public Engine forgetting(List<Variable> variables) {
        return assuming(Formula.and(settings.assumption().conjuncts().stream()
                .filter(part -> Collections.disjoint(part.freeVariables(), variables))
                .toList()));
    }

    /** An equivalent quantifier-free formula, as short as a share of the time left allows. */
    public Formula eliminate(Formula formula) {
        return eliminateAny(List.of(formula));
    }

    /** As {@link #eliminate}, for an answer that a person is to read. */
    public Formula answer(Formula formula) {
        return readable(eliminate(formula));
    }

    /** An answer, rephrased with simple atoms even if they are more. It costs a bounded number of steps. */
    public Formula readable(Formula answer) {
        return settings.assumption().isQuantifierFree() ? Rephrasing.of(answer, settings.assumption()) : answer;
    }

    /** As {@link #eliminate}, racing equivalent statements of one problem. Earlier ones get more of the work. */
    public Formula eliminateAny(List<Formula> equivalent) {
        Formula assumption = assumption();
        Strategy strategy = new Strategy(settings, Genericity.NONE);
        Goal goal = race(equivalent, strategy, new Planner(strategy, settings.trace()), assumption);
        Formula answer = Search.answer(goal, settings.threads());
        return shortened(equivalent.get(0), answer, assumption);
    }

    /** As {@link #eliminate}, but it may skip the zeros of polynomials in the free variables, and says which. */
    public ConditionalAnswer eliminateGeneric(Formula formula) {
        Formula assumption = assumption();
        Genericity genericity = Genericity.of(formula, assumption);
        Strategy strategy = new Strategy(settings, genericity);
        Planner planner = new Planner(strategy, settings.trace(), genericity, planner());
        Goal goal = race(List.of(formula), strategy, planner, assumption);
        Formula found = Search.answer(goal, settings.threads());
        ConditionalAnswer plain = ConditionalAnswer.of(found, goal.assumed(), genericity, assumption);
        Formula known = Formula.and(assumption, plain.assuming());
        return new ConditionalAnswer(Rephrasing.of(shortened(formula, plain.answer(), known), known), plain.assuming());
    }

    private static Goal race(List<Formula> equivalent, Strategy strategy, Planner planner, Formula assumption) {
        List<Race.Runner> runners = new ArrayList<>();
        for (Formula formula : equivalent) {
            Goal goal = Goal.computed(() ->
                    planner.plan(formula, assumption, strategy.proposeWhole(formula, assumption, decision -> {})));
            runners.add(new Race.Runner(goal, Weights.statement(runners.size())));
        }
        return new Race(runners);
    }

    private Formula shortened(Formula question, Formula answer, Formula assumption) {
        return new Shortening(assumption, settings.trace(), sentence -> answer(sentence, Truth.TRUE))
                .of(question, answer);
    }

    /** The search's own answer: not shortened, and right whether or not the assumption holds. */
    public Formula eliminateUnshortened(Formula formula) {
        return answer(formula, Truth.TRUE);
    }

    /** The truth of a formula without free variables. */
    public boolean decide(Formula sentence) {
        if (!sentence.freeVariables().isEmpty()) {
            throw new IllegalArgumentException("the formula has free variables");
        }
        return answer(sentence, Truth.TRUE) == Truth.TRUE;
    }

    /** Whether some values of the free variables satisfy the formula. If clause learning finds out, it says more. */
    public Decision satisfy(Formula formula) {
        AtomicReference<Decision> found = new AtomicReference<>(new Decision.SatisfiableCase(formula));
        return answer(Formula.exists(formula.freeVariables(), formula), Truth.TRUE, found::set) == Truth.TRUE
                ? Objects.requireNonNull(found.get())
                : new Decision.Refutation(List.of());
    }

    private Formula assumption() {
        return Simplifier.simplify(answer(settings.assumption(), Truth.TRUE));
    }

    private Formula answer(Formula formula, Formula context) {
        return answer(formula, context, decision -> {});
    }

    private Formula answer(Formula formula, Formula context, Consumer<Decision> listener) {
        Strategy strategy = new Strategy(settings, Genericity.NONE);
        List<Step> whole = strategy.proposeWhole(formula, context, listener);
        return Search.answer(new Planner(strategy, settings.trace()).plan(formula, context, whole), settings.threads());
    }

    private Planner planner() {
        return new Planner(new Strategy(settings, Genericity.NONE), settings.trace());
    }
}

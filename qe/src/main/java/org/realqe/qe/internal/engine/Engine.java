package org.realqe.qe.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.search.Goal;
import org.realqe.qe.internal.search.Race;
import org.realqe.qe.internal.search.Search;
import org.realqe.qe.internal.task.Settings;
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

    /** An equivalent quantifier-free formula, as short as a share of the time left allows. */
    public Formula eliminate(Formula formula) {
        return eliminateAny(List.of(formula));
    }

    /** As {@link #eliminate}, racing equivalent statements of one problem. Earlier ones get more of the work. */
    public Formula eliminateAny(List<Formula> equivalent) {
        Formula assumption = assumption();
        Planner planner = planner();
        List<Race.Runner> runners = new ArrayList<>();
        for (Formula formula : equivalent) {
            Goal goal = Goal.computed(() -> planner.plan(formula, assumption));
            runners.add(new Race.Runner(goal, Weights.statement(runners.size())));
        }
        Formula answer = Search.answer(new Race(runners), settings.threads());
        return new Shortening(assumption, settings.trace(), sentence -> answer(sentence, Truth.TRUE))
                .of(equivalent.get(0), answer);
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

    private Formula assumption() {
        return Simplifier.simplify(answer(settings.assumption(), Truth.TRUE));
    }

    private Formula answer(Formula formula, Formula context) {
        return Search.answer(planner().plan(formula, context), settings.threads());
    }

    private Planner planner() {
        return new Planner(new Strategy(settings), settings.trace());
    }
}

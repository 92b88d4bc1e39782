package org.realqe.qe.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.Weights;

/**
 * A conjunction or disjunction whose parts are answered one by one. A part matters only where the answers so far leave
 * the whole undecided, so it is started as late as possible, with those answers in its context.
 */
public final class Combination extends Goal {

    private final boolean conjunction;
    private final Formula context;
    private final BiFunction<Formula, Formula, Goal> starter;
    private final Deque<Formula> waiting = new ArrayDeque<>();
    private final List<Goal> started = new ArrayList<>();
    private final List<Formula> answers = new ArrayList<>();

    /** The starter makes the goal of a part under a context, and must be quick. */
    public Combination(Junction junction, Formula context, BiFunction<Formula, Formula, Goal> starter) {
        this.conjunction = junction instanceof And;
        this.context = context;
        this.starter = starter;
        List<Formula> parts = new ArrayList<>(junction.parts());
        parts.sort((left, right) -> Integer.compare(left.size(), right.size()));
        for (Formula part : parts) {
            (part.isQuantifierFree() ? answers : waiting).add(part);
        }
    }

    @Override
    Iterator<Goal> candidates() {
        started.sort((left, right) -> Long.compare(left.spent, right.spent));
        if (!waiting.isEmpty() && (started.isEmpty() || started.get(0).spent > Weights.PATIENCE)) {
            startNext();
            started.add(0, started.remove(started.size() - 1));
        }
        return new Iterator<>() {
            private int index;

            @Override
            public boolean hasNext() {
                return index < started.size() || !waiting.isEmpty();
            }

            @Override
            public Goal next() {
                if (index == started.size()) {
                    startNext();
                }
                return started.get(index++);
            }
        };
    }

    private void startNext() {
        Formula known = Junction.of(conjunction, answers);
        started.add(starter.apply(waiting.remove(), Formula.and(context, conjunction ? known : known.negate())));
    }

    @Override
    void settle() {
        for (Iterator<Goal> goals = started.iterator(); goals.hasNext(); ) {
            Goal goal = goals.next();
            Formula found = goal.answer;
            if (found != null) {
                goals.remove();
                answers.add(found);
                relyOn(goal);
                if (found == Truth.of(!conjunction)) {
                    waiting.clear();
                    started.clear();
                    break;
                }
            }
        }
        double effort = 0;
        for (Goal goal : started) {
            effort += 1 / Math.max(goal.promise, 1e-6);
        }
        promise = Weights.promiseOfParts(
                started.isEmpty() ? 1 : started.size() / effort, started.size() + waiting.size());
        if (answer == null && waiting.isEmpty() && started.isEmpty()) {
            answer = Junction.of(conjunction, answers);
        }
    }
}

package org.realqe.qe.internal.search;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.realqe.qe.internal.task.Weights;

/** Rival ways to one answer. Each is given steps in proportion to its weight and promise, and the first to arrive wins. */
public final class Race extends Goal {

    private final List<Runner> runners;

    public Race(List<Runner> runners) {
        this.runners = new ArrayList<>(runners);
    }

    @Override
    Iterator<Goal> candidates() {
        List<Runner> order = new ArrayList<>(runners);
        order.sort((left, right) -> Double.compare(left.lag(), right.lag()));
        List<Goal> goals = new ArrayList<>();
        for (Runner runner : order) {
            goals.add(runner.goal);
        }
        return goals.iterator();
    }

    @Override
    void settle() {
        double sum = 0;
        for (Runner runner : runners) {
            sum += runner.delay > 0 && runner.goal.spent == 0 ? 0 : runner.weight * runner.goal.promise;
            promise = Math.min(sum, Weights.MOST_PROMISE);
            if (runner.goal.answer != null) {
                answer = runner.goal.answer;
                relyOn(runner.goal);
                runners.clear();
                return;
            }
        }
    }

    /** A goal with its claim to a share of the steps, and steps that count as spent before it starts. */
    public record Runner(Goal goal, double weight, long delay) {
        public Runner(Goal goal, double weight) {
            this(goal, weight, 0);
        }

        double lag() {
            return (double) (goal.load() + delay) / (weight * Math.max(goal.promise, Weights.LEAST_PROMISE));
        }
    }
}

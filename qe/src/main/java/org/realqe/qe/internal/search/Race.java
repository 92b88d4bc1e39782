package org.realqe.qe.internal.search;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Rival ways to one answer. Each is given steps in proportion to its weight, and the first to arrive wins. */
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
        for (Runner runner : runners) {
            if (runner.goal.answer != null) {
                answer = runner.goal.answer;
                runners.clear();
                return;
            }
        }
    }

    /** A goal with its claim to a share of the steps. */
    public record Runner(Goal goal, double weight) {
        double lag() {
            return (double) goal.load() / weight;
        }
    }
}

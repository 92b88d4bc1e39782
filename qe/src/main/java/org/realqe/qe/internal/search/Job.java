package org.realqe.qe.internal.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/** One turn of a computation, with the goals above it, to which its steps are charged. */
final class Job {
    final Computation computation;
    private final List<Goal> path;
    private final @Nullable Coroutine coroutine;
    private final Budget budget;
    private final long steps;
    private final long before;

    Job(Computation computation, List<Goal> path, Budget parent) {
        this.computation = computation;
        this.path = path;
        this.steps = computation.steps;
        this.coroutine = computation.coroutine;
        this.budget = coroutine == null ? parent.child(steps) : coroutine.budget();
        this.before = budget.spent();
        computation.running = true;
        for (Goal goal : path) {
            goal.spent += steps;
        }
    }

    /** The only method that is called without the lock of the search. */
    Optional<Goal> run() {
        return coroutine == null ? budget.tryRun(computation.work) : coroutine.resume(steps);
    }

    /** Passes the result up the path, and tells whether the computation is left paused. */
    boolean finish(Optional<Goal> result) {
        computation.running = false;
        result.ifPresent(computation::finish);
        boolean paused = coroutine != null && coroutine.isPaused();
        if (paused) {
            computation.steps = Math.max(2 * Computation.FIRST_STEPS, progress() / 8);
        } else {
            forget();
        }
        long refund = steps - (budget.spent() - before);
        for (int i = path.size() - 1; i >= 0; i--) {
            path.get(i).spent -= refund;
            path.get(i).settle();
        }
        return paused;
    }

    /** If the computation starts again, it is allowed to get well past where it was, so that it ends some day. */
    void forget() {
        computation.coroutine = null;
        computation.steps = Math.max(3 * Computation.FIRST_STEPS, 2 * progress());
    }

    long progress() {
        return budget.spent();
    }

    boolean isNeedless() {
        for (Goal goal : path) {
            if (goal.answer != null) {
                return true;
            }
        }
        return false;
    }

    void cancel() {
        if (coroutine == null) {
            budget.cancel();
        } else {
            coroutine.cancel();
        }
    }
}

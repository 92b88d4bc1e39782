package org.realqe.qe.internal.search;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/** Work on a thread of its own that runs a given number of steps at a time, while the caller waits for it. */
final class Coroutine {
    private final Budget budget;
    private final Thread thread;
    private long granted;
    private boolean ended;
    private boolean cancelled;
    private @Nullable Goal result;
    private @Nullable Throwable failure;

    Coroutine(Budget parent, Supplier<Goal> work) {
        budget = parent.refilled(this::pause);
        thread = Threads.create(() -> run(work));
    }

    Budget budget() {
        return budget;
    }

    /** Lets the work go on. Empty if it has paused again or was cancelled; what it throws is thrown here. */
    synchronized Optional<Goal> resume(long steps) {
        granted = steps;
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        }
        notifyAll();
        Threads.await(this, () -> ended || granted == 0);
        Threads.rethrow(failure);
        return Optional.ofNullable(result);
    }

    synchronized boolean isPaused() {
        return !ended && !cancelled;
    }

    synchronized void cancel() {
        cancelled = true;
        budget.cancel();
        notifyAll();
    }

    /** Cancels the work and waits until it has unwound. */
    void close() {
        cancel();
        Threads.join(thread);
    }

    private synchronized long pause(long spent) {
        if (spent > 0 && !cancelled) {
            granted = 0;
            notifyAll();
            Threads.await(this, () -> granted > 0 || cancelled);
        }
        return granted;
    }

    private void run(Supplier<Goal> work) {
        Goal found = null;
        Throwable thrown = null;
        try {
            found = budget.tryRun(work).orElse(null);
        } catch (RuntimeException | Error problem) {
            thrown = problem;
        }
        synchronized (this) {
            result = found;
            failure = thrown;
            ended = true;
            notifyAll();
        }
    }
}

package org.realqe.qe.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.Budget;
import org.realqe.algebra.internal.LimitExceeded;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** Runs the computations beneath a goal until it has an answer, cancelling those that no longer matter. */
public final class Search {
    private static final long STACK_BYTES = 256L << 20;

    private final Goal root;
    private final Budget budget;
    private final int threads;
    private final List<Job> running = new ArrayList<>();
    private final List<Thread> workers = new ArrayList<>();
    private @Nullable Throwable failure;
    private Throwable obstacle = new IllegalStateException("no method can take the task");

    private Search(Goal root, int threads) {
        this.root = root;
        this.threads = threads;
        this.budget = Budget.current();
    }

    /** The goal's answer. Work is charged to the current budget, and no thread outlives the call. */
    public static Formula answer(Goal goal, int threads) {
        Search search = new Search(goal, threads);
        search.work();
        search.awaitWorkers();
        if (goal.answer != null) {
            return goal.answer;
        }
        if (search.failure instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) Objects.requireNonNull(search.failure);
    }

    private void work() {
        try {
            for (Job job = take(); job != null; job = take()) {
                finish(job, attempt(job));
            }
        } catch (RuntimeException | Error thrown) {
            fail(thrown);
        }
    }

    private Optional<Goal> attempt(Job job) {
        try {
            return job.budget.tryRun(job.computation.work);
        } catch (LimitExceeded | OutOfMemoryError tooLarge) {
            // A rival may still succeed.
            synchronized (this) {
                obstacle = tooLarge;
            }
            return Optional.of(Goal.abandoned());
        }
    }

    private synchronized @Nullable Job take() {
        while (failure == null && root.answer == null) {
            List<Goal> path = new ArrayList<>();
            Computation computation = root.pick(path);
            cancelNeedless();
            if (computation != null) {
                return start(computation, path);
            }
            if (root.answer == null && running.isEmpty()) {
                fail(obstacle);
            } else if (root.answer == null) {
                try {
                    wait();
                } catch (InterruptedException interrupted) {
                    Thread.currentThread().interrupt();
                    budget.cancel();
                    budget.run(() -> Truth.TRUE);
                }
            }
        }
        notifyAll();
        return null;
    }

    private Job start(Computation computation, List<Goal> path) {
        Job job = new Job(computation, path, budget.child(computation.steps));
        computation.running = true;
        running.add(job);
        for (Goal goal : path) {
            goal.spent += computation.steps;
        }
        // Easy problems end before a second thread would pay.
        if (workers.size() + 1 < threads && root.spent > 2 * Computation.FIRST_STEPS) {
            Thread worker = new Thread(null, this::work, "realqe-search", STACK_BYTES);
            worker.setDaemon(true);
            workers.add(worker);
            worker.start();
        }
        return job;
    }

    private synchronized void finish(Job job, Optional<Goal> result) {
        Computation computation = job.computation;
        running.remove(job);
        computation.running = false;
        long refund = computation.steps - job.budget.spent();
        if (result.isPresent()) {
            computation.finish(result.get());
        } else if (refund < 0) {
            computation.allowMore();
        }
        for (int i = job.path.size() - 1; i >= 0; i--) {
            job.path.get(i).spent -= refund;
            job.path.get(i).settle();
        }
        cancelNeedless();
        notifyAll();
    }

    private void cancelNeedless() {
        for (Job job : running) {
            for (Goal goal : job.path) {
                if (goal.answer != null) {
                    job.budget.cancel();
                }
            }
        }
    }

    private synchronized void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
        running.forEach(job -> job.budget.cancel());
        notifyAll();
    }

    private void awaitWorkers() {
        List<Thread> started;
        synchronized (this) {
            started = new ArrayList<>(workers);
        }
        boolean interrupted = false;
        for (Thread worker : started) {
            while (worker.isAlive()) {
                try {
                    worker.join();
                } catch (InterruptedException stillWaiting) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** One attempt at a computation, with the goals above it. */
    private static final class Job {
        final Computation computation;
        final List<Goal> path;
        final Budget budget;

        Job(Computation computation, List<Goal> path, Budget budget) {
            this.computation = computation;
            this.path = path;
            this.budget = budget;
        }
    }
}

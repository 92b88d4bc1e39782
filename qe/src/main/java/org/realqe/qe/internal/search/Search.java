package org.realqe.qe.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.logic.internal.Formula;

/** Runs the computations beneath a goal until it has an answer, cancelling those that no longer matter. */
public final class Search {
    private static final int MOST_PAUSED = 24;
    private static final long STEPS_ALONE = 1_000_000;

    private final Goal root;
    private final Budget budget;
    private final int threads;
    /** The threads that no job is using, which a job's parallel algebra may borrow. */
    private final AtomicInteger idle;

    private final List<Job> running = new ArrayList<>();
    private final List<Job> paused = new ArrayList<>();
    private final List<Coroutine> coroutines = new ArrayList<>();
    private final List<Thread> workers = new ArrayList<>();
    private long events;
    private @Nullable Throwable failure;
    private Throwable obstacle = new IllegalStateException("no method can take the task");

    private Search(Goal root, int threads) {
        this.root = root;
        this.threads = threads;
        this.idle = new AtomicInteger(threads);
        this.budget = Budget.current().withIdleThreads(idle);
    }

    /** The goal's answer. Work is charged to the current budget, and no thread outlives the call. */
    public static Formula answer(Goal goal, int threads) {
        Search search = new Search(goal, threads);
        search.work();
        search.close();
        if (goal.answer == null) {
            Threads.rethrow(search.failure);
        }
        return Objects.requireNonNull(goal.answer);
    }

    private void work() {
        try {
            for (Job job = take(); job != null; job = take()) {
                Optional<Goal> result;
                idle.decrementAndGet();
                try {
                    result = job.run();
                } catch (LimitExceeded | OutOfMemoryError tooLarge) {
                    result = giveWay(tooLarge);
                } finally {
                    idle.incrementAndGet();
                }
                finish(job, result);
                reap();
            }
        } catch (RuntimeException | Error thrown) {
            fail(thrown);
        }
    }

    /** Memory that paused rivals hold is freed for another try. Otherwise the job is given up, as a rival may do. */
    private synchronized Optional<Goal> giveWay(Throwable tooLarge) {
        obstacle = tooLarge;
        if (tooLarge instanceof OutOfMemoryError && !paused.isEmpty()) {
            new ArrayList<>(paused).forEach(this::evict);
            return Optional.empty();
        }
        return Optional.of(Goal.abandoned());
    }

    /**
     * Work on the goals can throw, as when the budget ends, and leaves them half changed. So the search has failed
     * before the lock is released, and no thread looks at them again.
     */
    private synchronized @Nullable Job take() {
        try {
            return next();
        } catch (RuntimeException | Error thrown) {
            fail(thrown);
            return null;
        }
    }

    private @Nullable Job next() {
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
                long seen = events;
                Threads.await(this, () -> events != seen);
            }
        }
        announce();
        return null;
    }

    private Job start(Computation computation, List<Goal> path) {
        if (computation.coroutine == null && computation.steps > Computation.FIRST_STEPS) {
            computation.coroutine = new Coroutine(budget, computation.work);
            coroutines.add(computation.coroutine);
        }
        paused.removeIf(job -> job.computation == computation);
        Job job = new Job(computation, path, budget);
        running.add(job);
        // Easy problems end before a second thread would pay.
        if (workers.size() + 1 < threads && root.spent > STEPS_ALONE) {
            Thread worker = Threads.create(this::work);
            workers.add(worker);
            worker.start();
        }
        return job;
    }

    private synchronized void finish(Job job, Optional<Goal> result) {
        running.remove(job);
        try {
            if (failure == null && job.finish(result)) {
                paused.add(job);
            }
        } catch (RuntimeException | Error thrown) {
            fail(thrown);
        }
        if (paused.size() > MOST_PAUSED) {
            evict(Collections.min(paused, (left, right) -> Long.compare(left.progress(), right.progress())));
        }
        cancelNeedless();
        announce();
    }

    private void evict(Job job) {
        paused.remove(job);
        job.cancel();
        job.forget();
    }

    private void cancelNeedless() {
        for (Job job : running) {
            if (job.isNeedless()) {
                job.cancel();
            }
        }
        for (Job job : new ArrayList<>(paused)) {
            if (job.isNeedless()) {
                evict(job);
            }
        }
    }

    private synchronized void fail(Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
        running.forEach(Job::cancel);
        announce();
    }

    private void announce() {
        events++;
        notifyAll();
    }

    /** Waits for cancelled coroutines to unwind, so that on one thread no two things ever happen at once. */
    private void reap() {
        List<Coroutine> over = new ArrayList<>();
        synchronized (this) {
            for (Coroutine coroutine : coroutines) {
                if (!coroutine.isPaused()) {
                    over.add(coroutine);
                }
            }
            coroutines.removeAll(over);
        }
        over.forEach(Coroutine::close);
    }

    private void close() {
        List<Thread> started;
        synchronized (this) {
            started = new ArrayList<>(workers);
            coroutines.forEach(Coroutine::cancel);
        }
        started.forEach(Threads::join);
        reap();
    }
}

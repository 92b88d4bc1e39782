package org.realqe;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.qe.internal.task.Trace;

/**
 * Several calls of the library, made by one piece of work in the background. They share a time limit, and are watched
 * and cancelled together. A call whose options have no time limit or cancellation of their own then starts no thread.
 *
 * @param <T> the result of the work
 */
public final class Job<T> {
    /** Address space only: a page is resident once recursion reaches it. */
    private static final long STACK_BYTES = 512L << 20;

    /** Enough to print a long answer and to give back a full heap. */
    private static final long FINISHING_NANOS = 350_000_000;

    /** The activity is described on the thread that watches the clock, which must not be kept long. */
    private static final long DESCRIBING_STEPS = 1_000_000;

    private final Worker<T> worker;

    /** The work computes under a child of the root budget that ends after so long. */
    Job(Supplier<T> work, Budget root, long nanos) {
        this.worker = new Worker<>(work, root, root.child(Long.MAX_VALUE, nanos));
        worker.setDaemon(true);
        worker.start();
    }

    /** Starts the work on a thread of its own, with no time limit. */
    public static <T> Job<T> start(Supplier<T> work) {
        return new Job<>(work, Budget.unlimited(), Long.MAX_VALUE);
    }

    /**
     * Starts work that should end within a limit. Its calls stop computing 0.35 s before the limit, or a fifth of the
     * limit if that is less, and the rest is for writing an answer in hand. Writing, and the work's own code, are not
     * stopped: {@link #cancel} a job that has not ended at its limit.
     *
     * @param since the value of {@link System#nanoTime} from which the limit counts
     */
    public static <T> Job<T> start(Supplier<T> work, Duration limit, long since) {
        long nanos = Options.nanos(limit);
        long computing = nanos - Math.min(FINISHING_NANOS, nanos / 5);
        return new Job<>(work, Budget.unlimited(), since + computing - System.nanoTime());
    }

    /** Waits at most so long, but a millisecond at least, and tells whether the work has ended. */
    public boolean await(Duration patience) throws InterruptedException {
        worker.join(Math.max(1, Options.nanos(patience) / 1_000_000));
        return !worker.isAlive();
    }

    /**
     * What the work returned. If it threw an exception, so does this.
     *
     * @throws AbortedException if it ran out of time or memory, or was cancelled
     * @throws IllegalStateException if it has not ended
     */
    @SuppressWarnings("NullAway") // Null only if the work returned that.
    public T result() {
        if (worker.isAlive()) {
            throw new IllegalStateException("the job has not ended");
        }
        Throwable failure = worker.failure;
        if (failure != null) {
            throw LibraryCall.published(failure);
        }
        return worker.result;
    }

    /** Makes the calls of the work throw {@link AbortedException}, within a few more of their steps. It does not wait. */
    public void cancel() {
        worker.root.cancel();
    }

    /**
     * The latest step of a call that has no {@linkplain Options#withProgress listener}, as a line for people. The line
     * is only built when it is asked for, and is missing if that would take long.
     */
    public Optional<String> activity() {
        Supplier<String> line = worker.latest.line;
        if (line == null) {
            return Optional.empty();
        }
        try {
            String text = Budget.unlimited().child(DESCRIBING_STEPS).run(line);
            return Optional.of(text.lines().findFirst().orElse("").strip());
        } catch (RuntimeException tooSlowOrChanged) {
            return Optional.empty();
        }
    }

    long nanosLeft() {
        return worker.computing.nanosLeft();
    }

    /** The thread of a job, by which a call knows that it is inside one. */
    static final class Worker<T> extends Thread {
        /** Has no deadline, and ends by cancellation alone. */
        final Budget root;

        final Budget computing;
        final LatestStep latest = new LatestStep();

        /** Whether the thread is inside a call. A call that a listener makes from there is no part of the job. */
        boolean calling;

        private final Supplier<T> work;
        private volatile @Nullable T result;
        private volatile @Nullable Throwable failure;

        private Worker(Supplier<T> work, Budget root, Budget computing) {
            super(null, null, "realqe", STACK_BYTES);
            this.work = work;
            this.root = root;
            this.computing = computing;
        }

        @Override
        public void run() {
            try {
                result = computing.run(work);
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            }
        }
    }

    /** Keeps the engine's latest note, unbuilt. */
    static final class LatestStep implements Trace {
        private volatile @Nullable Supplier<String> line;

        @Override
        public void note(Supplier<String> step) {
            line = step;
        }
    }
}

package org.realqe;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.AbortedException.Reason;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.write.Written;

/**
 * One call of the library. Its recursion needs more stack than callers have, so it runs on the thread of a {@link Job}:
 * the caller's if there is one, or else its own, while the caller's thread watches for cancellation. Internal exceptions
 * become public ones here.
 */
final class LibraryCall {
    private static final long POLL_MILLIS = 10;

    /** How long the work is given to notice that its budget has ended. */
    private static final long GRACE_MILLIS = 250;

    /** How long after the deadline an answer in hand is still waited for, or arranged for people. */
    private static final long OVERRUN_NANOS = 150_000_000;

    private LibraryCall() {}

    /** The result of the work, done under a budget that the options' time limit and cancellation end. */
    static <T> T run(Options options, Supplier<T> work) {
        Job.Worker<?> job = callersJob();
        if (job != null && !options.needsWatching()) {
            return within(job, options, work);
        }
        if (options.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw cancelled();
        }
        Supplier<T> call = () -> within(worker(), options, work);
        return watch(
                job == null
                        ? new Job<>(call, Budget.unlimited(), options.timeoutNanos())
                        : new Job<>(
                                call,
                                job.root.child(Long.MAX_VALUE),
                                Math.min(options.timeoutNanos(), job.computing.nanosLeft())),
                options);
    }

    private static Job.@Nullable Worker<?> callersJob() {
        return Thread.currentThread() instanceof Job.Worker<?> job && !job.calling ? job : null;
    }

    /** The thread of the call that is being made. */
    static Job.Worker<?> worker() {
        return (Job.Worker<?>) Thread.currentThread();
    }

    private static <T> T within(Job.Worker<?> job, Options options, Supplier<T> work) {
        job.calling = true;
        try {
            return options.threads() == 1
                    ? work.get()
                    : Budget.current().withThreads(options.threads()).run(work);
        } catch (RuntimeException | Error failure) {
            throw published(failure);
        } finally {
            job.calling = false;
        }
    }

    private static <T> T watch(Job<T> job, Options options) {
        boolean interrupted = false;
        try {
            boolean ended = false;
            while (!ended) {
                ended = job.await(Duration.ofMillis(POLL_MILLIS));
                if (options.isCancelled()) {
                    throw cancelled();
                }
                if (!ended && job.nanosLeft() < -OVERRUN_NANOS) {
                    throw timedOut();
                }
            }
            return job.result();
        } catch (InterruptedException interruption) {
            interrupted = true;
            throw cancelled();
        } finally {
            job.cancel();
            if (!awaitEnd(job) || interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** False if the wait was interrupted. */
    private static boolean awaitEnd(Job<?> job) {
        try {
            job.await(Duration.ofMillis(GRACE_MILLIS));
            return true;
        } catch (InterruptedException interruption) {
            return false;
        }
    }

    /** The exception for callers. An error that is not about memory is thrown as it is. */
    static RuntimeException published(Throwable cause) {
        if (cause instanceof AbortedException aborted) {
            return aborted;
        }
        if (cause instanceof Budget.Exhausted exhausted) {
            return exhausted.reason() == Budget.Reason.CANCELLED ? cancelled() : timedOut();
        }
        if (cause instanceof InputError error) {
            return new SyntaxException(error);
        }
        if (cause instanceof LimitExceeded limit) {
            return tooLarge(String.valueOf(limit.getMessage()), limit);
        }
        // Class initialisers and thread pools wrap the error in one of their own.
        for (Throwable inner = cause; inner != null; inner = inner.getCause()) {
            if (inner instanceof OutOfMemoryError) {
                return tooLarge("out of memory", inner);
            }
        }
        if (cause instanceof StackOverflowError) {
            return tooLarge("out of memory: the computation is nested too deeply", cause);
        }
        if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
    }

    /** The result of reading or writing a text, also on a thread that has been interrupted. */
    static <T> T regardless(Supplier<T> work) {
        boolean interrupted = Thread.interrupted();
        try {
            return run(Options.DEFAULT, work);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The result of writing what is in hand, for which a job keeps time back. */
    static <T> T finishing(Supplier<T> work) {
        return regardless(() -> worker().root.run(work));
    }

    /** An answer, arranged for people unless that would use up the time in which it can be written as it stands. */
    static Written arranged(org.realqe.logic.internal.Formula answer, org.realqe.formats.internal.Syntax syntax) {
        return regardless(() -> {
            Budget root = worker().root;
            long left = worker().computing.nanosLeft();
            Optional<Written> arranged = root.child(
                            Long.MAX_VALUE, left == Long.MAX_VALUE ? left : left + OVERRUN_NANOS)
                    .tryRun(() -> syntax.writeAnswer(answer));
            return arranged.isPresent() ? arranged.get() : root.run(() -> syntax.write(answer));
        });
    }

    /** The result of short work, done on the caller's thread. */
    static <T> T directly(Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitExceeded | InputError | Budget.Exhausted failure) {
            throw published(failure);
        }
    }

    private static AbortedException tooLarge(String message, Throwable cause) {
        AbortedException aborted = new AbortedException(Reason.TOO_LARGE, message);
        aborted.initCause(cause);
        return aborted;
    }

    private static AbortedException cancelled() {
        return new AbortedException(Reason.CANCELLED, "cancelled");
    }

    private static AbortedException timedOut() {
        return new AbortedException(Reason.TIMEOUT, "out of time");
    }
}

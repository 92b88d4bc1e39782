package org.realqe;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.realqe.AbortedException.Reason;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.formats.internal.input.InputError;

/**
 * One call of the library. The work gets a thread of its own, because its recursion needs more stack than callers
 * have, while the caller's thread watches for cancellation. Internal exceptions become public ones here.
 */
final class LibraryCall {
    private static final long STACK_BYTES = 512L << 20;
    private static final long POLL_MILLIS = 10;

    /** How long the work is given to notice that its budget has ended. */
    private static final long GRACE_MILLIS = 250;

    /** How long after the deadline an answer in hand is still waited for. */
    private static final long OVERRUN_NANOS = 150_000_000;

    private LibraryCall() {}

    /** The result of the work, done under a budget that the options' time limit and cancellation end. */
    static <T> T run(Options options, Supplier<T> work) {
        if (options.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw cancelled();
        }
        Budget budget =
                options.isTimed() ? Budget.until(System.nanoTime() + options.timeoutNanos()) : Budget.unlimited();
        FutureTask<T> task = new FutureTask<>(
                () -> budget.withThreads(options.settings().threads()).run(work));
        Thread thread = new Thread(null, task, "realqe", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        boolean interrupted = false;
        try {
            while (thread.isAlive()) {
                thread.join(POLL_MILLIS);
                if (options.isCancelled()) {
                    throw cancelled();
                }
                if (!task.isDone() && budget.nanosLeft() < -OVERRUN_NANOS) {
                    throw timedOut();
                }
            }
            return task.get();
        } catch (InterruptedException interruption) {
            interrupted = true;
            throw cancelled();
        } catch (ExecutionException failed) {
            throw published(failed);
        } finally {
            budget.cancel();
            if (!awaitEnd(thread) || interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** False if the wait was interrupted. */
    private static boolean awaitEnd(Thread thread) {
        try {
            thread.join(GRACE_MILLIS);
            return true;
        } catch (InterruptedException interruption) {
            return false;
        }
    }

    private static RuntimeException published(ExecutionException failed) {
        Throwable cause = failed.getCause();
        if (cause instanceof Budget.Exhausted exhausted) {
            return exhausted.reason() == Budget.Reason.CANCELLED ? cancelled() : timedOut();
        }
        if (cause instanceof InputError error) {
            return new SyntaxException(error);
        }
        if (cause instanceof LimitExceeded limit) {
            return tooLarge(limit);
        }
        if (cause instanceof OutOfMemoryError || cause instanceof StackOverflowError) {
            return new AbortedException(Reason.TOO_LARGE, "out of memory");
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

    /** The result of short work, done on the caller's thread. */
    static <T> T directly(Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitExceeded limit) {
            throw tooLarge(limit);
        }
    }

    private static AbortedException tooLarge(LimitExceeded limit) {
        return new AbortedException(Reason.TOO_LARGE, String.valueOf(limit.getMessage()));
    }

    private static AbortedException cancelled() {
        return new AbortedException(Reason.CANCELLED, "cancelled");
    }

    private static AbortedException timedOut() {
        return new AbortedException(Reason.TIMEOUT, "out of time");
    }
}

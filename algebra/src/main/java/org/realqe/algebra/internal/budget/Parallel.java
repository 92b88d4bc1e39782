package org.realqe.algebra.internal.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Independent pieces of work under the current budget, shared with the threads that it has idle.
 *
 * <p>Only the calling thread touches that budget. Assistants work on credit, which the caller pays off as it goes. So
 * when the caller is paused they soon stop too, and when its budget ends it cancels them.
 */
public final class Parallel<T> {
    private static final long STACK_BYTES = 256L << 20;
    /** Less work than this does not pay for starting a thread. */
    private static final long STEPS_ALONE = 100_000;

    private static final long STEPS_BETWEEN_REPORTS = 50_000;
    private static final long CREDIT = 2_000_000;

    private final IntFunction<T> piece;
    private final List<T> results;
    private final Budget budget = Budget.current();
    private final AtomicInteger idle = budget.idleThreads();
    private final List<Assistant> assistants = new ArrayList<>();
    private int started;
    private int atWork;
    private long debt;
    private boolean callerRests;
    private boolean closed;
    private @Nullable Throwable failure;

    private Parallel(int count, IntFunction<T> piece) {
        this.piece = piece;
        this.results = new ArrayList<>(Collections.nCopies(count, null));
    }

    /**
     * The values at 0 to {@code count - 1}, in order. No piece may change what another reads; then neither the values
     * nor the steps charged depend on the number of threads. No thread outlives the call.
     */
    public static <T> List<T> map(int count, IntFunction<T> piece) {
        if (count > 1 && Budget.current().idleThreads().get() > 0) {
            return new Parallel<>(count, piece).share();
        }
        List<T> results = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            results.add(piece.apply(i));
        }
        return results;
    }

    private List<T> share() {
        try {
            budget.refilled(this::supervise).run(this::takePieces);
            while (awaitReport()) {
                budget.charge(collect());
            }
            budget.charge(collect());
            return results;
        } finally {
            close();
        }
    }

    private List<T> takePieces() {
        for (int i = next(); i >= 0; i = next()) {
            T result = piece.apply(i);
            synchronized (this) {
                results.set(i, result);
            }
        }
        return results;
    }

    private synchronized int next() {
        return closed || failure != null || started == results.size() ? -1 : started++;
    }

    private long supervise(long spent) {
        budget.charge(collect());
        if (spent >= STEPS_ALONE) {
            recruit();
        }
        return STEPS_BETWEEN_REPORTS;
    }

    private synchronized void recruit() {
        while (started + atWork < results.size() && idle.getAndUpdate(count -> count > 0 ? count - 1 : count) > 0) {
            Assistant assistant = new Assistant();
            assistants.add(assistant);
            atWork++;
            assistant.thread.start();
        }
    }

    /** The assistants' unpaid steps. What one of them has thrown is thrown here. */
    private synchronized long collect() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        long steps = debt;
        debt = 0;
        notifyAll();
        return steps;
    }

    /** Waits until there is something to collect, and says whether an assistant is still at work. */
    private synchronized boolean awaitReport() {
        callerRests = true;
        notifyAll();
        boolean interrupted = false;
        while (atWork > 0 && debt == 0 && failure == null) {
            interrupted |= waitOn(this);
        }
        restore(interrupted);
        return atWork > 0;
    }

    private void close() {
        synchronized (this) {
            closed = true;
            assistants.forEach(assistant -> assistant.credit.cancel());
            notifyAll();
        }
        boolean interrupted = false;
        for (Assistant assistant : assistants) {
            // A thread notifies its own monitor as it ends.
            synchronized (assistant.thread) {
                while (assistant.thread.isAlive()) {
                    interrupted |= waitOn(assistant.thread);
                }
            }
        }
        restore(interrupted);
    }

    /** Whether the wait was interrupted. Work is stopped through budgets, so that is only passed on. */
    @SuppressWarnings("WaitNotInLoop")
    private static boolean waitOn(Object monitor) {
        try {
            monitor.wait();
            return false;
        } catch (InterruptedException interruption) {
            return true;
        }
    }

    private static void restore(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** A borrowed thread. */
    private final class Assistant {
        private final Thread thread = new Thread(null, this::run, "realqe-parallel", STACK_BYTES);
        private final Budget credit = budget.detached(this::report);
        private long reported;

        Assistant() {
            thread.setDaemon(true);
        }

        private void run() {
            Throwable thrown = null;
            try {
                credit.run(Parallel.this::takePieces);
            } catch (RuntimeException | Error problem) {
                thrown = problem;
            }
            idle.incrementAndGet();
            synchronized (Parallel.this) {
                failure = failure == null ? thrown : failure;
                debt += credit.spent() - reported;
                atWork--;
                Parallel.this.notifyAll();
            }
        }

        /** Rests while too much is unpaid, or while the thread is wanted back and the caller's own is in use. */
        private long report(long spent) {
            synchronized (Parallel.this) {
                debt += spent - reported;
                reported = spent;
                Parallel.this.notifyAll();
                while (!closed && (debt > CREDIT || (idle.get() < 0 && !callerRests))) {
                    waitOn(Parallel.this);
                }
            }
            return STEPS_BETWEEN_REPORTS;
        }
    }
}

package org.realqe.qe.internal.search;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Waiting that an interrupt does not cut short, since searches are stopped through their budgets. */
final class Threads {
    private static final long STACK_BYTES = 256L << 20;

    private Threads() {}

    static Thread create(Runnable work) {
        Thread thread = new Thread(null, work, "realqe-search", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Waits on a monitor that the caller holds. */
    static void await(Object monitor, BooleanSupplier done) {
        boolean interrupted = false;
        while (!done.getAsBoolean()) {
            try {
                monitor.wait();
            } catch (InterruptedException stillWaiting) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    static void join(Thread thread) {
        // A thread notifies its own monitor as it ends.
        synchronized (thread) {
            await(thread, () -> !thread.isAlive());
        }
    }

    static void rethrow(@Nullable Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}

package org.realqe.cli.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/**
 * Runs a command on a thread of its own and watches the clock. The command's budget ends a little before the limit, so
 * that it can print an answer in hand. If it has not returned at the limit, whatever it is doing, it is abandoned.
 */
final class Watchdog implements Runnable, Supplier<Boolean> {
    /** Address space only: a page is resident once recursion reaches it. */
    static final long STACK_BYTES = 512L << 20;

    private static final long TICK_MILLIS = 200;

    private final Subcommand command;
    private final Session session;
    private final Budget budget;
    private volatile @Nullable Throwable failure;

    private Watchdog(Subcommand command, Session session, Budget budget) {
        this.command = command;
        this.session = session;
        this.budget = budget;
    }

    /** The exit status of the command. */
    static int run(Subcommand command, Session session) {
        TimeLimit limit = command.timeLimit();
        long start = limit.isFinite() ? session.start() : System.nanoTime();
        Budget budget = limit.isFinite()
                ? session.budget().child(Long.MAX_VALUE, start + limit.workNanos() - System.nanoTime())
                : session.budget();
        Watchdog watchdog = new Watchdog(command, session, budget);
        Thread worker = new Thread(null, watchdog, "realqe", STACK_BYTES);
        worker.setDaemon(true);
        worker.start();
        boolean ended = watchdog.await(worker, start, limit);
        session.budget().cancel();
        session.progress().erase();
        if (!ended) {
            return Status.report(new CommandFailure(Status.OUT_OF_RESOURCES, Status.OUT_OF_TIME), session);
        }
        Throwable failure = watchdog.failure;
        return failure == null ? Status.ANSWERED : Status.report(failure, session);
    }

    private boolean await(Thread worker, long start, TimeLimit limit) {
        while (worker.isAlive()) {
            long elapsed = System.nanoTime() - start;
            if (elapsed >= limit.nanos()) {
                return false;
            }
            try {
                session.progress().draw(elapsed);
                worker.join(Math.min(TICK_MILLIS, (limit.nanos() - elapsed) / 1_000_000 + 1));
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                return false;
            } catch (OutOfMemoryError full) {
                // The worker has filled the heap; it is about to find that out and report it.
            }
        }
        return true;
    }

    @Override
    public void run() {
        try {
            budget.run(this);
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
    }

    @Override
    public Boolean get() {
        command.run(session);
        session.flush();
        return true;
    }
}

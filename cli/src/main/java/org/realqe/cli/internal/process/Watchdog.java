package org.realqe.cli.internal.process;

import java.time.Duration;
import java.util.function.Supplier;
import org.realqe.Job;

/**
 * Runs a command as a job of the library and watches the clock. The job stops computing a little before the limit, so
 * that it can print an answer in hand. If it has not returned at the limit, whatever it is doing, it is abandoned.
 */
public final class Watchdog implements Supplier<Boolean> {
    private static final long TICK_MILLIS = 200;

    private final Subcommand command;
    private final Session session;

    private Watchdog(Subcommand command, Session session) {
        this.command = command;
        this.session = session;
    }

    /** The exit status of the command. */
    public static int run(Subcommand command, Session session) {
        TimeLimit limit = command.timeLimit();
        long start = limit.isFinite() ? session.start() : System.nanoTime();
        Watchdog watchdog = new Watchdog(command, session);
        Job<Boolean> job =
                limit.isFinite() ? Job.start(watchdog, Duration.ofNanos(limit.nanos()), start) : Job.start(watchdog);
        boolean ended = watchdog.await(job, start, limit);
        job.cancel();
        session.progress().erase();
        if (!ended) {
            return Status.report(new CommandFailure(Status.OUT_OF_RESOURCES, Status.OUT_OF_TIME), session);
        }
        try {
            job.result();
            return Status.ANSWERED;
        } catch (RuntimeException | Error failure) {
            return Status.report(failure, session);
        }
    }

    private boolean await(Job<?> job, long start, TimeLimit limit) {
        while (true) {
            long elapsed = System.nanoTime() - start;
            if (elapsed >= limit.nanos()) {
                return false;
            }
            try {
                session.progress().draw(elapsed, job);
                if (job.await(Duration.ofMillis(Math.min(TICK_MILLIS, (limit.nanos() - elapsed) / 1_000_000 + 1)))) {
                    return true;
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                return false;
            } catch (OutOfMemoryError full) {
                // The job has filled the heap; it is about to find that out and end.
            }
        }
    }

    @Override
    public Boolean get() {
        command.run(session);
        session.flush();
        return true;
    }
}

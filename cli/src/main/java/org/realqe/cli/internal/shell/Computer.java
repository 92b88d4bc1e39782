package org.realqe.cli.internal.shell;

import java.time.Duration;
import java.util.function.Supplier;
import org.realqe.Job;
import org.realqe.cli.internal.process.CommandFailure;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.TimeLimit;

/**
 * Does work in the background until it ends, the time is up or Ctrl-C is pressed. The work must change and print
 * nothing, since it is left behind if it is slow to stop.
 */
record Computer(EntrySupply person, TimeLimit limit) {
    private static final Duration GLANCE = Duration.ofMillis(50);
    private static final long SECOND = 1_000_000_000;

    <T> T compute(Supplier<T> work) {
        long start = System.nanoTime();
        Job<T> job = Job.start(work, Duration.ofNanos(limit.nanos()), start);
        try {
            long shown = 0;
            while (!job.await(GLANCE)) {
                long elapsed = System.nanoTime() - start;
                if (person.interrupted() || elapsed >= limit.nanos()) {
                    throw stopped(person.interrupted() ? "interrupted" : Status.OUT_OF_TIME);
                }
                if (elapsed / SECOND > shown) {
                    shown = elapsed / SECOND;
                    person.showProgress("[" + shown + " s] " + job.activity().orElse("working"));
                }
            }
            return job.result();
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw stopped("interrupted");
        } finally {
            job.cancel();
            person.showProgress("");
        }
    }

    private static CommandFailure stopped(String reason) {
        return new CommandFailure(Status.OUT_OF_RESOURCES, reason);
    }
}

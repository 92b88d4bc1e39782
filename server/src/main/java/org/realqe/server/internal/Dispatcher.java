package org.realqe.server.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.realqe.batch.internal.WorkerProcess;
import org.realqe.batch.internal.WorkerProcess.Heard;
import org.realqe.formats.internal.Json;
import org.realqe.server.internal.Refusal.Ground;

/**
 * Takes a request to a worker and brings back its reply. A worker keeps the deadline and heeds a cancellation by itself;
 * one that does not is killed. Only a worker that has replied, and is fit for more, goes back to the pool.
 */
final class Dispatcher implements AutoCloseable {
    private static final long GLANCE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(1000);
    private static final int GLANCES_PER_REPORT = 5;
    private static final int ID = 1;

    private final WorkerPool pool;
    private final Duration longest;

    /** Kills from outside, since even writing to a frozen worker can block. */
    private final ScheduledThreadPoolExecutor alarms = new ScheduledThreadPoolExecutor(
            1, Thread.ofPlatform().daemon().name("realqe-alarm").factory());

    Dispatcher(WorkerPool pool, Duration longest) {
        this.pool = pool;
        this.longest = longest;
        alarms.setRemoveOnCancelPolicy(true);
    }

    /**
     * The worker's reply, or else a {@link Refusal}.
     *
     * @param arrival the value of {@link System#nanoTime} from which the request's time counts
     */
    Map<String, @Nullable Object> answer(Map<String, @Nullable Object> request, long arrival, Caller caller)
            throws InterruptedException {
        Object asked = request.get("timeout");
        double seconds = asked == null ? Double.POSITIVE_INFINITY : seconds(asked);
        long deadline = arrival
                + (seconds > 0 ? (long) Math.min(seconds * 1e9, (double) longest.toNanos()) : longest.toNanos());
        WorkerProcess worker = awaitWorker(arrival, deadline, caller);
        boolean fit = false;
        long left = Math.max(1, deadline - System.nanoTime());
        Future<?> alarm = alarms.schedule(worker::close, left + GRACE_NANOS, TimeUnit.NANOSECONDS);
        try {
            Map<String, @Nullable Object> sent = new LinkedHashMap<>(request);
            sent.put("id", ID);
            // What is no time at all goes on as it is, for the command to explain.
            sent.put("timeout", seconds > 0 ? BigDecimal.valueOf(left, 9) : asked);
            worker.send(sent);
            Map<String, @Nullable Object> reply = awaitReply(worker, deadline, caller);
            fit = reply.remove("last") == null;
            reply.remove("id");
            return reply;
        } finally {
            if (alarm.cancel(false) && fit) {
                pool.giveBack(worker);
            } else {
                pool.replace(worker);
            }
        }
    }

    private static double seconds(Object timeout) {
        try {
            return new BigDecimal(timeout.toString()).doubleValue();
        } catch (NumberFormatException notANumber) {
            return 0;
        }
    }

    private WorkerProcess awaitWorker(long arrival, long deadline, Caller caller) throws InterruptedException {
        CompletableFuture<WorkerProcess> claim = pool.claim();
        try {
            for (int glances = 1; ; glances++) {
                try {
                    return claim.get(Math.min(GLANCE_NANOS, deadline - System.nanoTime()), TimeUnit.NANOSECONDS);
                } catch (TimeoutException | ExecutionException notYet) {
                    long now = System.nanoTime();
                    if (now - deadline >= 0) {
                        throw new Refusal(Ground.TIMEOUT, "out of time while waiting for a worker");
                    }
                    if (caller.hasLeft()) {
                        throw new Refusal(Ground.CANCELLED, "cancelled");
                    }
                    if (glances % GLANCES_PER_REPORT == 0) {
                        BigDecimal seconds = BigDecimal.valueOf((now - arrival) / 100_000_000, 1);
                        caller.tell(Json.object("seconds", seconds, "progress", "waiting for a worker"));
                    }
                }
            }
        } catch (RuntimeException | InterruptedException gaveUp) {
            pool.withdraw(claim);
            throw gaveUp;
        }
    }

    private static Map<String, @Nullable Object> awaitReply(WorkerProcess worker, long deadline, Caller caller)
            throws InterruptedException {
        boolean cancelled = false;
        long cancelledAt = 0;
        while (true) {
            switch (worker.next(GLANCE_NANOS)) {
                case Heard.Line(var reply)
                when reply.containsKey("status") -> {
                    return reply;
                }
                case Heard.Line(var progress) -> {
                    progress.remove("id");
                    caller.tell(progress);
                }
                case Heard.End _ ->
                    throw System.nanoTime() - deadline >= 0
                            ? new Refusal(Ground.TIMEOUT, "out of time")
                            : new Refusal(Ground.FAILED, "the worker process ended with status " + worker.kill());
                case Heard.Silence _ -> {}
            }
            if (cancelled && System.nanoTime() - cancelledAt > GRACE_NANOS) {
                throw new Refusal(Ground.CANCELLED, "cancelled");
            }
            if (!cancelled && caller.hasLeft()) {
                cancelled = true;
                cancelledAt = System.nanoTime();
                worker.send(Map.of("cancel", ID));
            }
        }
    }

    @Override
    public void close() {
        alarms.shutdownNow();
    }
}

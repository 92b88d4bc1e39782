package org.realqe.batch.internal;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.realqe.batch.internal.WorkerProcess.Heard;
import org.realqe.formats.internal.Json;

/**
 * The batch's end of a worker process. The process serves many problems, so that its compiled code stays warm, and is
 * replaced after any that went badly.
 */
public final class Worker implements AutoCloseable {
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    private final Recipe recipe;
    private @Nullable WorkerProcess process;

    public Worker(Recipe recipe) {
        this.recipe = recipe;
    }

    /** The reply has the number of the file's {@code problems}, or else says why it has not. */
    public Map<?, ?> read(Input input) throws InterruptedException {
        return ask("read", input, 0);
    }

    /** The findings of a result. The check has a time limit of its own, and an answer outlasts a check that runs away. */
    public Map<?, ?> solve(Input input, int problem) throws InterruptedException {
        Map<Object, @Nullable Object> findings = new LinkedHashMap<>(ask("solve", input, problem));
        if (recipe.check() && findings.containsKey("answer")) {
            Map<?, ?> reply = ask("check", input, problem);
            findings.put("check", reply.containsKey("check") ? reply.get("check") : "unknown");
            if (reply.containsKey("message")) {
                findings.put("message", reply.get("message"));
            }
        }
        return findings;
    }

    /** Does one step within the recipe's time. The reply has a {@code status}, whatever becomes of the process. */
    private Map<?, ?> ask(String step, Input input, int problem) throws InterruptedException {
        Map<String, @Nullable Object> request = recipe.options();
        request.putAll(Json.object("step", step, "file", input.name(), "sha256", input.sha256(), "problem", problem));
        request.putAll(Json.object("threads", recipe.threads(), "timeout", recipe.seconds()));
        if (process == null || !process.isAlive()) {
            process = WorkerProcess.start(List.of(BatchWorker.class.getName()), recipe.megabytes());
        }
        Map<?, ?> reply = exchange(process, request);
        if (!List.of(ResultStatus.SOLVED.label(), ResultStatus.INVALID.label())
                .contains(String.valueOf(reply.get("status")))) {
            close();
        }
        return reply;
    }

    private Map<?, ?> exchange(WorkerProcess running, Map<String, @Nullable Object> request)
            throws InterruptedException {
        long start = System.nanoTime();
        running.send(request);
        Heard heard = running.next(recipe.seconds().movePointRight(9).longValue() + GRACE_NANOS);
        BigDecimal seconds = BigDecimal.valueOf((System.nanoTime() - start) / 1_000_000, 3);
        Map<String, @Nullable Object> reply = Json.object("status", ResultStatus.TIMEOUT.label(), "seconds", seconds);
        switch (heard) {
            case Heard.Silence _ -> reply.put("message", "out of time");
            case Heard.Line line -> reply.putAll(line.fields());
            case Heard.End _ -> {
                // Ctrl-C reaches the workers first: give it time to end the batch before this counts as a failure.
                Thread.sleep(GRACE_NANOS / 1_000_000);
                reply.put("status", ResultStatus.FAILED.label());
                reply.put("message", "the worker process ended with status " + running.kill());
            }
        }
        return reply;
    }

    @Override
    public void close() {
        WorkerProcess running = process;
        process = null;
        if (running != null) {
            running.close();
        }
    }
}

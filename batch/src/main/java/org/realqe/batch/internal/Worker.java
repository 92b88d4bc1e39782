package org.realqe.batch.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.input.Source;

/**
 * The batch's end of a worker process. A request and its reply are each a line of JSON. The process serves many
 * problems, so that its compiled code stays warm, and is replaced after any that went badly.
 */
final class Worker implements AutoCloseable {
    private static final long START_NANOS = TimeUnit.SECONDS.toNanos(120);
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
    private static final int YOUNG_MEGABYTES = 160;
    private static final List<String> HEAP_SIZES = List.of("-Xmx", "-Xms", "-Xmn");
    private static final List<String> INHERITED = List.of("-X", "-D", "-ea");

    private final Recipe recipe;
    private @Nullable Process process;

    /** The lines that the process has written; an empty one marks its end. */
    private BlockingQueue<Optional<String>> replies = new LinkedBlockingQueue<>();

    Worker(Recipe recipe) {
        this.recipe = recipe;
    }

    /** Does one step within the recipe's time. The reply has a {@code status}, whatever becomes of the process. */
    Map<?, ?> ask(String step, Input input, int problem) throws InterruptedException {
        Map<String, @Nullable Object> request = recipe.options();
        request.putAll(Json.object("step", step, "file", input.name(), "sha256", input.sha256(), "problem", problem));
        request.putAll(Json.object("threads", recipe.threads(), "timeout", recipe.seconds()));
        Process running = process != null && process.isAlive() ? process : start();
        Map<?, ?> reply = exchange(running, Json.write(request));
        if (!List.of(ResultStatus.SOLVED.label(), ResultStatus.INVALID.label())
                .contains(String.valueOf(reply.get("status")))) {
            close();
        }
        return reply;
    }

    private Map<?, ?> exchange(Process running, String request) throws InterruptedException {
        long limit = recipe.seconds().movePointRight(9).longValue() + GRACE_NANOS;
        long start = System.nanoTime();
        Optional<String> line;
        try {
            running.getOutputStream().write((request + "\n").getBytes(StandardCharsets.UTF_8));
            running.getOutputStream().flush();
            line = replies.poll(limit, TimeUnit.NANOSECONDS);
        } catch (IOException ended) {
            line = Optional.empty();
        }
        BigDecimal seconds = BigDecimal.valueOf((System.nanoTime() - start) / 1_000_000, 3);
        Map<String, @Nullable Object> reply = Json.object("status", ResultStatus.TIMEOUT.label(), "seconds", seconds);
        if (line == null) {
            reply.put("message", "out of time");
        } else if (line.isPresent() && Json.parse(Source.of("reply", line.get())) instanceof Map<?, ?> fields) {
            fields.forEach((key, value) -> reply.put(String.valueOf(key), value));
        } else {
            // Ctrl-C reaches the workers first: give it time to end the batch before this counts as a failure.
            Thread.sleep(GRACE_NANOS / 1_000_000);
            reply.put("status", ResultStatus.FAILED.label());
            reply.put(
                    "message",
                    "the worker process ended with status "
                            + running.destroyForcibly().waitFor());
        }
        return reply;
    }

    private Process start() throws InterruptedException {
        try {
            Process started = new ProcessBuilder(command())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            process = started;
            BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();
            replies = lines;
            Thread listener = new Thread(() -> listen(started, lines), "realqe-worker-output");
            listener.setDaemon(true);
            listener.start();
            Optional<String> greeting = lines.poll(START_NANOS, TimeUnit.NANOSECONDS);
            if (greeting == null || greeting.isEmpty()) {
                throw new IOException("it ended or hung while starting with " + recipe.megabytes() + " MB");
            }
            return started;
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot start a worker process: " + failure.getMessage(), failure);
        }
    }

    /** The runtime may print on standard output too; only whole objects are replies. */
    private static void listen(Process started, BlockingQueue<Optional<String>> lines) {
        try (BufferedReader reader = started.inputReader(StandardCharsets.UTF_8)) {
            reader.lines()
                    .filter(line -> line.startsWith("{") && line.endsWith("}"))
                    .forEach(line -> lines.add(Optional.of(line)));
        } catch (IOException | UncheckedIOException closed) {
            // The process was killed, which is an end like any other.
        }
        lines.add(Optional.empty());
    }

    /** This runtime with its own tuning, but the recipe's heap. */
    private List<String> command() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            if (INHERITED.stream().anyMatch(option::startsWith)
                    && HEAP_SIZES.stream().noneMatch(option::startsWith)) {
                command.add(option);
            }
        }
        command.add("-Xmx" + recipe.megabytes() + "m");
        command.add("-Xmn" + Math.min(YOUNG_MEGABYTES, recipe.megabytes() / 3) + "m");
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), BatchWorker.class.getName()));
        return command;
    }

    @Override
    public void close() {
        Process running = process;
        process = null;
        if (running != null) {
            running.destroyForcibly().onExit().join();
        }
    }
}

package org.realqe.cli.internal.pipe;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.SequencedMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.realqe.Job;
import org.realqe.RealQe;
import org.realqe.batch.internal.JsonReader;
import org.realqe.batch.internal.MalformedJson;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.Subcommand;
import org.realqe.formats.internal.Json;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Answers requests from standard input, one at a time and in order. Every request gets exactly one line with a
 * {@code status}. A thread does nothing but read, so that a cancellation or the end of the input is seen during work.
 */
public final class Pipe {
    private static final int PROTOCOL = 1;
    private static final Duration GLANCE = Duration.ofMillis(20);
    private static final long TIDY_BYTES = 224L << 20;
    private static final long PROGRESS_NANOS = 500_000_000;

    /** Work that takes longer than this to heed a cancellation is ended with the process. */
    private static final Duration GRACE = Duration.ofMillis(500);

    private final Session session;
    private final SequencedMap<String, CommandSpec> commands;
    private final Function<String[], Subcommand> parser;
    private final boolean attached;

    /** An empty item marks the end of the input. */
    private final BlockingQueue<Optional<Pending>> waiting = new LinkedBlockingQueue<>();

    private final Queue<Pending> unanswered = new ConcurrentLinkedQueue<>();
    private volatile boolean abandoned;

    /** A line that has been read: a request, or the reason why it is none. */
    private static final class Pending {
        final Map<String, @Nullable Object> fields;
        final @Nullable MalformedJson fault;
        volatile boolean cancelled;

        Pending(Map<String, @Nullable Object> fields, @Nullable MalformedJson fault) {
            this.fields = fields;
            this.fault = fault;
        }

        @Nullable
        Object id() {
            return fields.get("id");
        }
    }

    /** If {@code attached}, the end of the input abandons the requests that are still open. */
    public Pipe(
            Session session,
            SequencedMap<String, CommandSpec> commands,
            Function<String[], Subcommand> parser,
            boolean attached) {
        this.session = session;
        this.commands = commands;
        this.parser = parser;
        this.attached = attached;
    }

    /** Returns at the end of the input, or after a reply that says it is the last. */
    public void run() throws InterruptedException {
        var lines = new BufferedReader(new InputStreamReader(session.in(), StandardCharsets.UTF_8));
        Thread.ofPlatform().daemon().name("realqe-requests").start(() -> read(lines));
        session.print(Json.write(
                Json.object("realqe", RealQe.version(), "protocol", PROTOCOL, "commands", commands.keySet())));
        for (Optional<Pending> next = waiting.take(); next.isPresent() && !abandoned; next = waiting.take()) {
            Map<String, @Nullable Object> reply = reply(next.get());
            unanswered.remove(next.get());
            send(next.get(), reply);
            if (reply.containsKey("last")) {
                return;
            }
            tidy();
        }
    }

    /** The garbage of hard problems would otherwise stay until the whole heap had been touched. */
    private static void tidy() {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() - runtime.freeMemory() > TIDY_BYTES) {
            System.gc();
        }
    }

    private void read(BufferedReader lines) {
        try {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (!line.isBlank()) {
                    accept(line);
                }
            }
        } catch (IOException closed) {
            // An end like any other.
        } finally {
            abandoned = attached;
            waiting.add(Optional.empty());
        }
    }

    private void accept(String line) {
        Pending request;
        try {
            request = new Pending(JsonReader.object(line), null);
        } catch (MalformedJson fault) {
            request = new Pending(Map.of(), fault);
        }
        if (request.fields.size() == 1 && request.fields.containsKey("cancel")) {
            for (Pending open : unanswered) {
                open.cancelled |= Objects.equals(open.id(), request.fields.get("cancel"));
            }
        } else {
            unanswered.add(request);
            waiting.add(Optional.of(request));
        }
    }

    private void send(Pending request, Map<String, @Nullable Object> fields) {
        Map<String, @Nullable Object> line = Json.object("id", request.id());
        line.putAll(fields);
        session.print(Json.write(line));
    }

    private Map<String, @Nullable Object> reply(Pending request) throws InterruptedException {
        if (request.fault != null) {
            return PipeReply.failed(request.fault);
        }
        try {
            long start = System.nanoTime();
            Invocation invocation = Invocation.of(request.fields, commands);
            Subcommand command = parser.apply(invocation.words().toArray(String[]::new));
            long limit = command.timeLimit().nanos();
            Job<Boolean> job = Job.start(
                    () -> {
                        command.run(new Session(invocation.correspondence()));
                        return true;
                    },
                    Duration.ofNanos(limit),
                    start);
            Map<String, @Nullable Object> reply = watch(job, request, start, limit);
            PipeReply.addOutput(invocation, reply);
            return reply;
        } catch (RuntimeException | Error failure) {
            return failed(failure);
        }
    }

    private Map<String, @Nullable Object> watch(Job<Boolean> job, Pending request, long start, long limit)
            throws InterruptedException {
        long reported = 0;
        boolean ended = false;
        while (!ended && !request.cancelled && !abandoned && System.nanoTime() - start < limit) {
            try {
                long elapsed = System.nanoTime() - start;
                if (elapsed - reported >= PROGRESS_NANOS) {
                    reported = elapsed;
                    BigDecimal seconds = BigDecimal.valueOf(elapsed / 100_000_000, 1);
                    send(
                            request,
                            Json.object(
                                    "seconds",
                                    seconds,
                                    "progress",
                                    job.activity().orElse("working")));
                }
                ended = job.await(GLANCE);
            } catch (OutOfMemoryError full) {
                // The job has filled the heap; it is about to find that out and end.
            }
        }
        job.cancel();
        if (ended) {
            try {
                job.result();
                return Json.object("status", "answered");
            } catch (RuntimeException | Error failure) {
                return failed(failure);
            }
        }
        Map<String, @Nullable Object> reply = request.cancelled || abandoned
                ? PipeReply.refused("cancelled", "cancelled")
                : PipeReply.refused("timeout", Status.OUT_OF_TIME);
        if (abandoned || !job.await(GRACE)) {
            reply.put("last", true);
        }
        return reply;
    }

    /** A full heap may have struck any thread, or the initialiser of a class, so the process is not used again. */
    private static Map<String, @Nullable Object> failed(Throwable failure) {
        Map<String, @Nullable Object> reply = PipeReply.failed(failure);
        if (failure instanceof Error || Status.isOutOfMemory(failure)) {
            reply.put("last", true);
        }
        return reply;
    }
}

package org.realqe.batch.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.URL;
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

/**
 * A Java process with a heap of its own, which exchanges lines of JSON with this one. Its program greets with one line,
 * and must end when its standard input closes: that is what keeps it from outliving a parent that was killed.
 */
public final class WorkerProcess implements AutoCloseable {
    private static final long START_NANOS = TimeUnit.SECONDS.toNanos(120);
    private static final int YOUNG_MEGABYTES = 160;
    private static final List<String> HEAP_SIZES = List.of("-Xmx", "-Xms", "-Xmn");
    private static final List<String> INHERITED = List.of("-X", "-D", "-ea");

    private final Process process;

    /** The lines that the process has written; an empty one marks its end. */
    private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

    /** What a wait for the next line comes to. */
    public sealed interface Heard {
        record Line(Map<String, @Nullable Object> fields) implements Heard {}

        record Silence() implements Heard {}

        record End() implements Heard {}
    }

    private WorkerProcess(Process process) {
        this.process = process;
    }

    /**
     * Starts a program, given as its main class and arguments, and waits for its greeting.
     *
     * @throws UncheckedIOException if it does not come up
     */
    public static WorkerProcess start(List<String> program, int megabytes) throws InterruptedException {
        try {
            WorkerProcess worker = new WorkerProcess(new ProcessBuilder(command(program, megabytes))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start());
            Thread.ofPlatform().daemon().name("realqe-worker-output").start(worker::listen);
            boolean greeted = false;
            try {
                greeted = worker.next(START_NANOS) instanceof Heard.Line;
            } finally {
                if (!greeted) {
                    worker.close();
                }
            }
            if (!greeted) {
                throw new IOException("it ended or hung while starting with " + megabytes + " MB");
            }
            return worker;
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot start a worker process: " + failure.getMessage(), failure);
        }
    }

    /** This runtime with its own tuning, but another heap. */
    private static List<String> command(List<String> program, int megabytes) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(isHosted() ? List.of("-XX:+UseSerialGC") : tuning());
        command.add("-Xmx" + megabytes + "m");
        command.add("-Xmn" + Math.min(YOUNG_MEGABYTES, megabytes / 3) + "m");
        command.addAll(List.of("-cp", isHosted() ? ownJar() : System.getProperty("java.class.path")));
        command.addAll(program);
        return command;
    }

    private static List<String> tuning() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> INHERITED.stream().anyMatch(option::startsWith)
                        && HEAP_SIZES.stream().noneMatch(option::startsWith))
                .toList();
    }

    /** Whether another program, such as Spark, loaded this one from a jar. Its class path and tuning are not ours. */
    private static boolean isHosted() {
        return ClassLoader.getSystemResource(WorkerProcess.class.getName().replace('.', '/') + ".class") == null;
    }

    private static String ownJar() {
        URL jar = WorkerProcess.class.getProtectionDomain().getCodeSource().getLocation();
        return Path.of(URI.create(jar.toString())).toString();
    }

    /** The runtime may print on standard output too; only whole objects are passed on. */
    private void listen() {
        try (BufferedReader reader = process.inputReader(StandardCharsets.UTF_8)) {
            reader.lines()
                    .filter(line -> line.startsWith("{") && line.endsWith("}"))
                    .forEach(line -> lines.add(Optional.of(line)));
        } catch (IOException | UncheckedIOException closed) {
            // The process was killed, which is an end like any other.
        } finally {
            lines.add(Optional.empty());
        }
    }

    /** Writes a line. If the process has ended, {@link #next} says so. */
    public void send(Map<String, ? extends @Nullable Object> fields) {
        try {
            process.getOutputStream().write((Json.write(fields) + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException ended) {
            lines.add(Optional.empty());
        }
    }

    /** Waits at most so long for a line. */
    public Heard next(long nanos) throws InterruptedException {
        Optional<String> line = lines.poll(nanos, TimeUnit.NANOSECONDS);
        if (line == null) {
            return new Heard.Silence();
        }
        try {
            return line.isPresent() ? new Heard.Line(JsonReader.object(line.get())) : new Heard.End();
        } catch (MalformedJson torn) {
            // Killed in the middle of a line, just after a closing brace.
            return new Heard.End();
        }
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Ends the process, and gives its exit status. */
    public int kill() {
        return process.destroyForcibly().onExit().join().exitValue();
    }

    @Override
    public void close() {
        kill();
    }
}

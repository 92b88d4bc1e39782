package org.realqe.benchmarks.internal.campaign;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.realqe.benchmarks.internal.Execution;

/** A program that answers one query after another. It is replaced when it crashes or ignores its time limit. */
final class PeerProcess implements AutoCloseable {
    private final List<String> command;
    private final long milliseconds;
    private @Nullable Process process;

    PeerProcess(List<String> command, long milliseconds) {
        this.command = command;
        this.milliseconds = milliseconds;
    }

    /** All that it prints up to a line "end", so that an error message spoils the verdict after it. A reply that is cut short is none. */
    synchronized String ask(String query) {
        Process running = running();
        CompletableFuture<Boolean> answered = new CompletableFuture<>();
        CompletableFuture.delayedExecutor(milliseconds, TimeUnit.MILLISECONDS).execute(() -> {
            if (answered.complete(false)) {
                Execution.stop(running);
            }
        });
        StringBuilder output = new StringBuilder();
        try {
            Writer in = running.outputWriter(StandardCharsets.UTF_8);
            in.write(query);
            in.flush();
            BufferedReader out = running.inputReader(StandardCharsets.UTF_8);
            String line = out.readLine();
            for (; line != null && !line.equals("end"); line = out.readLine()) {
                output.append(line);
            }
            if (line == null || !answered.complete(true)) {
                close();
            }
            return line == null ? "unknown" : output.toString();
        } catch (IOException ended) {
            close();
            return "unknown";
        }
    }

    private Process running() {
        if (process == null) {
            try {
                process = new ProcessBuilder(command).redirectErrorStream(true).start();
            } catch (IOException error) {
                throw new UncheckedIOException(error);
            }
        }
        return process;
    }

    @Override
    public synchronized void close() {
        if (process != null) {
            Execution.stop(process);
            process = null;
        }
    }
}

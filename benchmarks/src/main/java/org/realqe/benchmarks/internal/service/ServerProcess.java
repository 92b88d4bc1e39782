package org.realqe.benchmarks.internal.service;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.realqe.benchmarks.internal.Execution;

/** {@code realqe serve} as a user starts it, on a free port of loopback, and a client for it. */
record ServerProcess(Process process, String address, HttpClient client) implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 10_000;

    static ServerProcess start(String launcher) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(launcher, "serve", "--port", "0");
        builder.environment().remove("REALQE_TOKEN");
        Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Execution.stop(process)));
        String address = process.inputReader().readLine();
        if (address == null) {
            throw new IOException(launcher + " serve printed no address");
        }
        return new ServerProcess(
                process,
                address,
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build());
    }

    /** The client closes its connection if there is no reply in time. */
    HttpResponse<String> post(String command, String body, Duration patience) throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(URI.create(address + "/v1/" + command))
                        .timeout(patience)
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** The oldest first. */
    List<ProcessHandle> workers() {
        return process.children()
                .map(worker -> Map.entry(worker, worker.info().startInstant().orElse(Instant.MAX)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Resident memory, as Linux gives it; 0 elsewhere, or once the process has ended. */
    static double megabytes(ProcessHandle handle) {
        try {
            return Files.readAllLines(Path.of("/proc/" + handle.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    /** Kills the server alone, without warning, and tells how many workers still run a while later. */
    long orphans() throws InterruptedException {
        List<ProcessHandle> workers = workers();
        process.destroyForcibly().waitFor();
        for (int waited = 0; waited < PATIENCE_MILLIS && running(workers) > 0; waited += 100) {
            Thread.sleep(100);
        }
        long orphans = running(workers);
        workers.forEach(ProcessHandle::destroyForcibly);
        return orphans;
    }

    /** A process that has ended but was not reaped has no command. */
    private static long running(List<ProcessHandle> workers) {
        return workers.stream()
                .filter(worker -> worker.info().command().isPresent())
                .count();
    }

    @Override
    public void close() {
        client.shutdownNow();
        Execution.stop(process);
    }
}

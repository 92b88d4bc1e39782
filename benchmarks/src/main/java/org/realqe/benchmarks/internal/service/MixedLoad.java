package org.realqe.benchmarks.internal.service;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.realqe.benchmarks.internal.corpus.StartupCommand;
import org.realqe.benchmarks.internal.service.KnownRequest.Role;

/** Many clients at once, while workers are killed and the memory of the processes is watched. */
final class MixedLoad {
    private static final int REQUESTS_PER_KILL = 200;
    private static final int REQUESTS_PER_READING = 10;
    private static final int PARTS = 5;
    private static final double MOST_GROWTH = 1.2;
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final Duration IMPATIENCE = Duration.ofMillis(700);
    private static final String LOST = "refused: worker killed";
    private static final String WRONG = "WRONG";

    private final ServerProcess server;
    private final int count;
    private final long seed;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger kills = new AtomicInteger();
    private final Map<String, Integer> tally = new TreeMap<>();
    private final List<MemoryReading> readings = new ArrayList<>();

    private record MemoryReading(int part, double server, double largestWorker) {}

    MixedLoad(ServerProcess server, int count, long seed) {
        this.server = server;
        this.count = count;
        this.seed = seed;
    }

    /** Whether every request got its due or a clear refusal, each kill cost at most one, and memory stayed flat. */
    boolean run(int clients) {
        try (ExecutorService threads = Executors.newFixedThreadPool(clients)) {
            for (int i = 0; i < clients; i++) {
                threads.execute(this::client);
            }
        }
        System.out.printf("%d requests from %d clients, %d workers killed%n", count, clients, kills.get());
        tally.forEach((verdict, times) -> System.out.printf("%7d %s%n", times, verdict));
        boolean serverFlat = isFlat("server", MemoryReading::server);
        boolean workersFlat = isFlat("largest worker", MemoryReading::largestWorker);
        return tally.values().stream().mapToInt(Integer::intValue).sum() == count
                && !tally.containsKey(WRONG)
                && tally.getOrDefault(LOST, 0) <= kills.get()
                && serverFlat
                && workersFlat;
    }

    private void client() {
        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            if (i % REQUESTS_PER_KILL == REQUESTS_PER_KILL / 2) {
                // The youngest, so that a leak has time to show in another.
                server.workers().reversed().stream()
                        .limit(1)
                        .filter(ProcessHandle::destroyForcibly)
                        .forEach(_ -> kills.incrementAndGet());
            }
            if (i % REQUESTS_PER_READING == 0) {
                read(i * PARTS / count);
            }
            String verdict = verdict(KnownRequest.random(new SplittableRandom((seed << 32) + i)));
            synchronized (this) {
                tally.merge(verdict, 1, Integer::sum);
            }
        }
    }

    private String verdict(KnownRequest request) {
        String role = request.role().name().toLowerCase(Locale.ROOT);
        try {
            HttpResponse<String> reply = server.post(
                    request.command(), request.body(), request.role() == Role.ABANDONED ? IMPATIENCE : PATIENCE);
            if (reply.statusCode() == request.status() && reply.body().contains(request.expected())) {
                return "right: " + role;
            }
            if (reply.statusCode() == 500 && reply.body().contains("the worker process ended")) {
                return LOST;
            }
            if (reply.statusCode() == 503 && reply.body().contains("queue is full")) {
                return "refused: busy";
            }
            return wrong(request, reply.statusCode() + " " + reply.body());
        } catch (HttpTimeoutException left) {
            return request.role() == Role.ABANDONED ? "left by its client" : wrong(request, "no reply");
        } catch (IOException | InterruptedException failure) {
            return wrong(request, failure.toString());
        }
    }

    private static String wrong(KnownRequest request, String reply) {
        System.out.printf(
                "%s %.200s%n  expected %s%n  got %.400s%n",
                request.command(), request.body(), request.expected(), reply);
        return WRONG;
    }

    private synchronized void read(int part) {
        double worker = server.workers().stream()
                .mapToDouble(ServerProcess::megabytes)
                .max()
                .orElse(0);
        readings.add(
                new MemoryReading(part, ServerProcess.megabytes(server.process().toHandle()), worker));
    }

    /** The first parts fill the young generation and compile the code, so the last is compared with the middle one. */
    private boolean isFlat(String name, ToDoubleFunction<MemoryReading> megabytes) {
        List<Long> medians = new ArrayList<>();
        while (medians.size() < PARTS) {
            int part = medians.size();
            double[] values = readings.stream()
                    .filter(reading -> reading.part() == part)
                    .mapToDouble(megabytes)
                    .toArray();
            medians.add(values.length == 0 ? 0 : Math.round(StartupCommand.median(values)));
        }
        double growth = (double) medians.getLast() / Math.max(1, medians.get(PARTS / 2));
        System.out.printf(
                Locale.ROOT,
                "resident MB of the %s by fifths %s, last to middle %.2f (target %.1f)%n",
                name,
                medians,
                growth,
                MOST_GROWTH);
        return growth <= MOST_GROWTH;
    }
}

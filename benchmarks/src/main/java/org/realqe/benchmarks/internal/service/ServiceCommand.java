package org.realqe.benchmarks.internal.service;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.realqe.benchmarks.internal.corpus.Runner;
import org.realqe.benchmarks.internal.corpus.StartupCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The service's promises: a warm request is quick, a mixed load is answered rightly, and no worker is left. */
@Command(name = "service", description = "Times a warm request against realqe solve, and puts the service under load.")
public final class ServiceCommand implements Callable<Integer> {
    private static final double TARGET = 0.1;
    private static final int WARMING = 500;
    private static final int ROUNDS = 11;
    private static final int REQUESTS_PER_ROUND = 20;
    private static final String SMALL = "exists x: a*x^2 + b*x + c = 0";

    @Option(names = "--count", description = "Requests in the mixed load (default: ${DEFAULT-VALUE}).")
    private int count = 5000;

    @Option(names = "--clients", description = "Clients that send them at once (default: ${DEFAULT-VALUE}).")
    private int clients = 16;

    @Option(names = "--seed", description = "Chooses the requests (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        String launcher = Runner.launcher();
        try (ServerProcess server = ServerProcess.start(launcher)) {
            boolean quick = isQuick(server, launcher);
            boolean sound = count <= 0 || new MixedLoad(server, count, seed).run(clients);
            long orphans = server.orphans();
            System.out.println(orphans + " workers left after kill -9 of the server");
            return quick && sound && orphans == 0 ? 0 : 1;
        }
    }

    /** The two are timed in turn, so that whatever else the machine does falls on both. */
    private static boolean isQuick(ServerProcess server, String launcher) throws IOException, InterruptedException {
        for (int i = 0; i < WARMING; i++) {
            seconds(server);
        }
        double[] processes = new double[ROUNDS];
        double[] requests = new double[ROUNDS * REQUESTS_PER_ROUND];
        for (int i = 0; i < requests.length; i++) {
            if (i % REQUESTS_PER_ROUND == 0) {
                processes[i / REQUESTS_PER_ROUND] = StartupCommand.seconds(List.of(launcher, "solve", "-e", SMALL));
            }
            requests[i] = seconds(server);
        }
        double process = StartupCommand.median(processes);
        double request = StartupCommand.median(requests);
        System.out.printf(
                Locale.ROOT,
                "realqe solve %.0f ms, warm request %.1f ms, ratio %.3f (target %.1f)%n",
                1000 * process,
                1000 * request,
                request / process,
                TARGET);
        return request / process <= TARGET;
    }

    private static double seconds(ServerProcess server) throws IOException, InterruptedException {
        long start = System.nanoTime();
        HttpResponse<String> reply = server.post("solve", KnownRequest.body(SMALL), Duration.ofMinutes(2));
        if (reply.statusCode() != 200) {
            throw new IOException("the small request got " + reply.body());
        }
        return (System.nanoTime() - start) / 1e9;
    }
}

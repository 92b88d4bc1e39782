package org.realqe.cli.internal.command;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.option.HeapSize;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Subcommand;
import org.realqe.cli.internal.process.TimeLimit;
import org.realqe.cli.internal.process.UsageError;
import org.realqe.server.internal.Service;
import org.realqe.server.internal.ServiceSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code realqe serve}. */
@Command(
        name = "serve",
        header = "Serve a page for the browser, and the commands over HTTP.",
        description =
                "Prints its address, and runs until it is stopped. POST /v1/solve, and likewise each command that "
                        + "answers, takes a JSON object with the input and the long options, and returns what --json prints.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe serve",
            "  realqe serve --port 0 --jobs 4 --timeout 10",
            "  REALQE_TOKEN=... realqe serve --host 0.0.0.0 --allow-host maths.example"
        })
public final class ServeCommand implements Subcommand {
    private static final List<String> WORKER = List.of("org.realqe.cli.internal.Main", "pipe", "--attached");
    private static final int MOST_PORT = 65535;
    private static final int MOST_QUEUE = 1024;
    private static final int MOST_BYTES = 16 << 20;

    @Option(names = "--port", paramLabel = "N", description = "Default: 7341. With 0, any port that is free.")
    int port = 7341;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen. Default: 127.0.0.1. Any address but loopback needs a token.")
    String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "SECRET",
            description = "What requests must give as 'Authorization: Bearer SECRET'. "
                    + "Default: REALQE_TOKEN, which other users of the machine cannot see.")
    @Nullable
    String token;

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            split = ",",
            description = "Further names by which clients reach this server.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Worker processes. Default: the processors, but from 2 to 4.")
    @Nullable
    String jobs;

    @Option(names = "--queue", paramLabel = "N", description = "Requests that may wait for a worker. Default: 64.")
    int queue = 64;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The most time for a request. Default: 60.")
    String timeout = "60";

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            description = "The heap of each worker, such as 512m or 4g. Default: REALQE_MEMORY, or 1700m.")
    @Nullable
    String memory;

    @Option(names = "--max-bytes", paramLabel = "N", description = "The largest request. Default: 1048576.")
    int bytes = 1 << 20;

    @Override
    public void run(Session session) {
        ServiceSettings settings = settings();
        try (Service service = Service.start(settings, session::note)) {
            session.progress().hide();
            session.print(service.address());
            session.note("Open this address in a browser. Ctrl-C stops the server.");
            Thread.sleep(Long.MAX_VALUE);
        } catch (IOException failure) {
            throw new UsageError("cannot listen on " + host + ", port " + port + ": " + failure.getMessage()
                    + "; --port 0 picks a free port");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** The options, checked. */
    public ServiceSettings settings() {
        int workers = jobs == null
                ? Math.clamp(Runtime.getRuntime().availableProcessors(), 2, 4)
                : EngineOptions.count("--jobs", jobs);
        return new ServiceSettings(
                new ServiceSettings.Access(host, within("--port", port, 0, MOST_PORT), names, secret()),
                new ServiceSettings.Limits(
                        Duration.ofNanos(TimeLimit.parse(timeout).nanos()),
                        within("--max-bytes", bytes, 1, MOST_BYTES),
                        within("--queue", queue, 0, MOST_QUEUE)),
                new ServiceSettings.Workers(
                        workers,
                        HeapSize.megabytes(memory),
                        WORKER,
                        List.copyOf(PipeCommand.answering().keySet())));
    }

    private Optional<String> secret() {
        Optional<String> secret = Optional.ofNullable(token != null ? token : System.getenv("REALQE_TOKEN"))
                .filter(given -> token != null || !given.isEmpty());
        if (secret.isPresent() && !secret.get().matches("\\p{Graph}+")) {
            throw new UsageError("a token is one or more letters, digits and signs of ASCII, without spaces");
        }
        try {
            if (host.isBlank()) {
                throw new UsageError("--host takes an address of this machine, such as 127.0.0.1");
            }
            if (secret.isEmpty() && !InetAddress.getByName(host).isLoopbackAddress()) {
                throw new UsageError("other machines can reach " + host
                        + ", so it needs a token: set REALQE_TOKEN, or give --token");
            }
        } catch (UnknownHostException unknown) {
            throw new UsageError("--host takes an address of this machine, not '" + host + "'");
        }
        return secret;
    }

    private static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new UsageError(option + " takes a whole number from " + least + " to " + most + ", not " + value);
        }
        return value;
    }
}

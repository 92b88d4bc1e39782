package org.realqe.server.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What {@code realqe serve} was told. */
public record ServiceSettings(Access access, Limits limits, Workers workers) {
    /**
     * Who is heard.
     *
     * @param port 0 for any that is free
     * @param names further names that a request may give as its {@code Host}
     */
    public record Access(String host, int port, List<String> names, Optional<String> token) {}

    /**
     * What one request may take.
     *
     * @param queue how many requests may wait for a worker
     */
    public record Limits(Duration time, int bytes, int queue) {}

    /**
     * The processes that answer.
     *
     * @param program the main class and arguments of {@code realqe pipe --attached}
     * @param commands those that it answers
     */
    public record Workers(int count, int megabytes, List<String> program, List<String> commands) {}
}

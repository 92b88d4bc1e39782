package org.realqe.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.realqe.cli.internal.batch.Result;
import org.realqe.cli.internal.batch.ResultStatus;
import org.realqe.formats.internal.Json;

/** The end of a batch: what needs attention on standard error, the counts on standard output, and the exit status. */
record BatchSummary(List<Result> results) {
    private static final List<String> CHECKS = List.of("agrees", "differs", "unknown", "none");

    void report(boolean json, Session session) {
        Map<String, Integer> statuses = new LinkedHashMap<>();
        Map<String, Integer> checks = new LinkedHashMap<>();
        for (ResultStatus outcome : ResultStatus.values()) {
            statuses.put(outcome.label(), 0);
        }
        CHECKS.forEach(check -> checks.put(check, 0));
        int wrong = 0;
        int invalid = 0;
        for (Result result : results) {
            statuses.merge(result.outcome().label(), 1, Integer::sum);
            checks.computeIfPresent(result.check(), (check, count) -> count + 1);
            if (result.outcome() == ResultStatus.INVALID) {
                invalid++;
                session.note(result.message());
            } else if (result.outcome() == ResultStatus.FAILED || result.check().equals("differs")) {
                wrong++;
                session.note(result.name() + ": " + result.message());
            }
        }
        session.print(
                json
                        ? Json.write(Json.object("results", results.size(), "status", statuses, "check", checks))
                        : results.size()
                                + (results.size() == 1 ? " result" : " results")
                                + listed(": ", statuses)
                                + listed("; check: ", checks));
        if (wrong > 0) {
            throw new CommandFailure(
                    Status.FAILED, wrong + " of the problems failed or differ from their files' answers");
        }
        if (invalid > 0) {
            throw new CommandFailure(Status.BAD_INPUT, invalid + " of the files could not be read");
        }
    }

    private static String listed(String heading, Map<String, Integer> counts) {
        List<String> parts = new ArrayList<>();
        counts.forEach((label, count) -> {
            if (count > 0) {
                parts.add(count + " " + label);
            }
        });
        return parts.isEmpty() ? "" : heading + String.join(", ", parts);
    }
}

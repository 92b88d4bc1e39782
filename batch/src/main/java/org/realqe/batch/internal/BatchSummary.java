package org.realqe.batch.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.realqe.formats.internal.Json;

/** What the results of a batch come to. */
public record BatchSummary(List<Result> results) {
    private static final List<String> CHECKS = List.of("agrees", "differs", "unknown", "none");

    /** A line for each result that needs attention. */
    public List<String> complaints() {
        List<String> lines = new ArrayList<>();
        for (Result result : results) {
            if (result.outcome() == ResultStatus.INVALID) {
                lines.add(result.message());
            } else if (isWrong(result)) {
                lines.add(result.name() + ": " + result.message());
            }
        }
        return lines;
    }

    /** The number of problems that failed, or differ from their files' answers. */
    public long wrong() {
        return results.stream().filter(BatchSummary::isWrong).count();
    }

    /** The number of files that could not be read. */
    public long invalid() {
        return results.stream()
                .filter(result -> result.outcome() == ResultStatus.INVALID)
                .count();
    }

    private static boolean isWrong(Result result) {
        return result.outcome() == ResultStatus.FAILED || result.check().equals("differs");
    }

    public String text() {
        return results.size()
                + (results.size() == 1 ? " result" : " results")
                + listed(": ", statuses())
                + listed("; check: ", checks());
    }

    public String json() {
        return Json.write(Json.object("results", results.size(), "status", statuses(), "check", checks()));
    }

    private Map<String, Integer> statuses() {
        Map<String, Integer> statuses = new LinkedHashMap<>();
        for (ResultStatus outcome : ResultStatus.values()) {
            statuses.put(outcome.label(), 0);
        }
        results.forEach(result -> statuses.merge(result.outcome().label(), 1, Integer::sum));
        return statuses;
    }

    private Map<String, Integer> checks() {
        Map<String, Integer> checks = new LinkedHashMap<>();
        CHECKS.forEach(check -> checks.put(check, 0));
        results.forEach(result -> checks.computeIfPresent(result.check(), (check, count) -> count + 1));
        return checks;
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

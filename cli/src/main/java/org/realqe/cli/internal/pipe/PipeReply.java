package org.realqe.cli.internal.pipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.realqe.AbortedException;
import org.realqe.SyntaxException;
import org.realqe.batch.internal.JsonReader;
import org.realqe.batch.internal.MalformedJson;
import org.realqe.cli.internal.process.Correspondence;
import org.realqe.cli.internal.process.Status;
import org.realqe.formats.internal.Json;

/** The fields of the line that ends a request. */
final class PipeReply {
    private static final Pattern SOLVER_ERROR = Pattern.compile("\\(error \"line (\\d+) column (\\d+): (.*)\"\\)");

    private PipeReply() {}

    /** What was printed before a failure is kept, as it is on the command line. */
    static void addOutput(Invocation invocation, Map<String, @Nullable Object> reply) {
        List<Correspondence.Printed> printed = invocation.correspondence().printed();
        if (invocation.json()) {
            List<Object> results = new ArrayList<>();
            for (Correspondence.Printed each : printed) {
                each.text().lines().map(JsonReader::object).forEach(result -> {
                    result.putAll(each.attachments());
                    results.add(result);
                });
            }
            reply.put("results", results);
        } else {
            reply.put(
                    "text",
                    String.join(
                            "\n",
                            printed.stream().map(Correspondence.Printed::text).toList()));
            printed.forEach(each -> reply.putAll(each.attachments()));
            if (Objects.equals(reply.get("line"), 0)) {
                locateSolverError(printed, reply);
            }
        }
        reply.remove("notes");
        reply.put("notes", invocation.correspondence().notes());
    }

    /** An SMT-LIB solver reports its mistakes among its responses, and goes on. */
    private static void locateSolverError(List<Correspondence.Printed> printed, Map<String, @Nullable Object> reply) {
        printed.stream()
                .map(each -> SOLVER_ERROR.matcher(each.text()))
                .filter(Matcher::matches)
                .findFirst()
                .ifPresent(first -> reply.putAll(Json.object(
                        "error", first.group(3).replace("\"\"", "\""),
                        "line", Integer.valueOf(first.group(1)),
                        "column", Integer.valueOf(first.group(2)),
                        "field", "input")));
    }

    static Map<String, @Nullable Object> refused(String status, String error) {
        return Json.object("status", status, "error", error, "notes", List.of());
    }

    static Map<String, @Nullable Object> failed(Throwable failure) {
        if (failure instanceof MalformedJson wrong) {
            return invalid("the request is not valid: " + wrong.getMessage(), wrong.line(), wrong.column());
        }
        String message = Status.message(failure);
        if (failure instanceof SyntaxException wrong) {
            Map<String, @Nullable Object> reply = invalid(wrong.reason(), wrong.line(), wrong.column());
            // A message begins with the name of its text: "input", or an option.
            reply.put("field", message.substring(message.startsWith("--") ? 2 : 0, message.indexOf(':')));
            reply.put("message", message);
            return reply;
        }
        return switch (Status.of(failure)) {
            case Status.BAD_INPUT -> invalid(message, 0, 0);
            case Status.OUT_OF_RESOURCES -> {
                boolean late = failure instanceof AbortedException aborted
                        && aborted.reason() != AbortedException.Reason.TOO_LARGE;
                yield refused(late ? "timeout" : "memory", message);
            }
            default -> refused("failed", message);
        };
    }

    private static Map<String, @Nullable Object> invalid(String error, int line, int column) {
        Map<String, @Nullable Object> reply = refused("invalid", error);
        reply.putAll(Json.object("line", line, "column", column));
        return reply;
    }
}

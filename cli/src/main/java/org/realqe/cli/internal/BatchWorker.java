package org.realqe.cli.internal;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cli.internal.batch.Input;
import org.realqe.cli.internal.batch.ResultStatus;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.write.Written;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.verify.Difference;

/**
 * The program of a batch's worker process. Its steps are {@code read} (count a file's problems), {@code solve}, and
 * {@code check} (compare the last answer with the file's). The main thread does nothing but read requests, so it sees
 * the pipe close when the batch ends, by whatever means, and ends the process.
 */
public final class BatchWorker {
    /** Leaves room, in a line that must be read back, for the other fields. */
    private static final int LONGEST_REPLY = Source.MAX_BYTES - (1 << 20);

    private @Nullable Input loaded;
    private List<Problem> problems = List.of();
    private Formula answer = Truth.TRUE;

    private BatchWorker() {}

    public static void main(String[] args) {
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        ExecutorService steps =
                Executors.newSingleThreadExecutor(step -> new Thread(null, step, "realqe", Watchdog.STACK_BYTES));
        BatchWorker worker = new BatchWorker();
        try (var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            send("{}", out);
            requests.lines().forEach(request -> steps.execute(() -> send(worker.reply(request), out)));
        } catch (IOException closed) {
            // There is no one left to tell.
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void send(String line, OutputStream out) {
        try {
            out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException closed) {
            Runtime.getRuntime().halt(0);
        }
    }

    private String reply(String line) {
        try {
            Map<?, ?> request = (Map<?, ?>) Objects.requireNonNull(Json.parse(Source.of("request", line)));
            var session = new Session(
                    InputStream.nullInputStream(),
                    OutputStream.nullOutputStream(),
                    OutputStream.nullOutputStream(),
                    false);
            Budget budget = session.budget()
                    .child(
                            Long.MAX_VALUE,
                            TimeLimit.parse(text(request, "timeout")).workNanos());
            String reply = Json.write(budget.run(() -> step(request, session)));
            if (reply.length() > LONGEST_REPLY) {
                throw new CommandFailure(
                        Status.OUT_OF_RESOURCES, "the answer is too long for a result; use realqe solve");
            }
            return reply;
        } catch (RuntimeException | Error failure) {
            ResultStatus outcome =
                    switch (Status.of(failure)) {
                        case Status.BAD_INPUT -> ResultStatus.INVALID;
                        case Status.OUT_OF_RESOURCES ->
                            failure instanceof Budget.Exhausted ? ResultStatus.TIMEOUT : ResultStatus.MEMORY;
                        default -> ResultStatus.FAILED;
                    };
            String message = Status.isOutOfMemory(failure) ? Status.OUT_OF_MEMORY : Status.message(failure);
            return Json.write(Json.object("status", outcome.label(), "message", message));
        }
    }

    private Map<String, @Nullable Object> step(Map<?, ?> request, Session session) {
        Path file = Path.of(text(request, "file"));
        load(file, request);
        Map<String, @Nullable Object> reply = Json.object("status", ResultStatus.SOLVED.label());
        if (text(request, "step").equals("read")) {
            reply.put("problems", problems.size());
            return reply;
        }
        Problem problem = problems.get(Integer.parseInt(text(request, "problem")) - 1);
        EngineOptions options = new EngineOptions();
        options.method = text(request, "method");
        options.threads = text(request, "threads");
        options.assume = (String) request.get("assume");
        Settings settings = EngineOptions.assuming(options.settings(session), problem.assumption());
        if (text(request, "step").equals("check")) {
            reply.putAll(check(problem.answer().or(() -> answerBeside(file)), settings));
            return reply;
        }
        answer = new Engine(settings).eliminate(problem.formula());
        Written written = OutputOptions.write(answer, OutputOptions.syntax("--to", text(request, "to")), session);
        reply.putAll(Json.object("answer", written.text(), "atoms", answer.size()));
        if (!written.renamings().isEmpty()) {
            reply.put("renamed", written.renamings());
        }
        if (!problem.warnings().isEmpty()) {
            reply.put("warnings", problem.warnings());
        }
        return reply;
    }

    /** The hash is taken again after reading, so that no result is filed under contents that it did not come from. */
    private void load(Path file, Map<?, ?> request) {
        Input wanted = new Input(text(request, "file"), text(request, "sha256"));
        if (!wanted.equals(loaded)) {
            loaded = null;
            problems = List.of();
            Source source = Source.read(file);
            if (!Input.of(file, Boolean.parseBoolean(text(request, "check")))
                    .sha256()
                    .equals(wanted.sha256())) {
                throw new CommandFailure(Status.FAILED, "the file changed while the batch was running");
            }
            problems = InputOptions.syntax((String) request.get("from"), source).read(source);
            loaded = wanted;
        }
    }

    private Optional<Formula> answerBeside(Path file) {
        return Input.answerFile(file)
                .filter(unused -> problems.size() == 1)
                .map(path -> Syntax.TARSKI.read(Source.read(path)).get(0).formula());
    }

    private Map<String, @Nullable Object> check(Optional<Formula> expected, Settings settings) {
        if (expected.isEmpty()) {
            return Json.object("check", "none");
        }
        Optional<Difference> difference = Difference.between(answer, expected.get(), settings);
        if (difference.isEmpty()) {
            return Json.object("check", "agrees");
        }
        String holds = difference.get().firstHolds() ? "the computed answer" : "the file's answer";
        return Json.object(
                "check",
                "differs",
                "message",
                "only " + holds + " holds at " + PointText.text(difference.get().point()));
    }

    private static String text(Map<?, ?> request, String key) {
        return String.valueOf(request.get(key));
    }
}

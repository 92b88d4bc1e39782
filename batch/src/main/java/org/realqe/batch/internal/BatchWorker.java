package org.realqe.batch.internal;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.realqe.AbortedException;
import org.realqe.Equivalence;
import org.realqe.Format;
import org.realqe.Formula;
import org.realqe.Job;
import org.realqe.Method;
import org.realqe.Options;
import org.realqe.Printout;
import org.realqe.Problem;
import org.realqe.Solution;
import org.realqe.Source;
import org.realqe.Syntax;
import org.realqe.SyntaxException;
import org.realqe.formats.internal.Json;

/**
 * The program of a batch's worker process. Its steps are {@code read} (count a file's problems), {@code solve}, and
 * {@code check} (compare the last answer with the file's). The main thread does nothing but read requests, so it sees
 * the pipe close when the batch ends, by whatever means, and ends the process.
 */
public final class BatchWorker {
    /** Leaves room, in a line that must be read back, for the other fields. */
    private static final int LONGEST_REPLY = org.realqe.formats.internal.input.Source.MAX_BYTES - (1 << 20);

    private @Nullable Input loaded;
    private List<Problem> problems = List.of();
    private @Nullable Solution solution;

    private BatchWorker() {}

    public static void main(String[] args) {
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        ExecutorService steps = Executors.newSingleThreadExecutor();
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

    /** The batch ends a worker that overruns its time, so the job is awaited without a limit. */
    private String reply(String line) {
        try {
            Map<?, ?> request = JsonReader.object(line);
            Duration limit = Duration.ofNanos(
                    new BigDecimal(text(request, "timeout")).movePointRight(9).longValue());
            Job<String> job = Job.start(() -> Json.write(step(request)), limit, System.nanoTime());
            job.await(ChronoUnit.FOREVER.getDuration());
            String reply = job.result();
            return reply.length() > LONGEST_REPLY
                    ? Json.write(failure(ResultStatus.MEMORY, "the answer is too long for a result; use realqe solve"))
                    : reply;
        } catch (InterruptedException | RuntimeException | Error failure) {
            return Json.write(failure(failure));
        }
    }

    private static Map<String, @Nullable Object> failure(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof AbortedException aborted) {
            return aborted.reason() == AbortedException.Reason.TOO_LARGE
                    ? failure(ResultStatus.MEMORY, message)
                    : failure(ResultStatus.TIMEOUT, "out of time");
        }
        if (failure instanceof OutOfMemoryError) {
            return failure(ResultStatus.MEMORY, "out of memory");
        }
        if (failure instanceof SyntaxException
                || failure instanceof InvalidPathException
                || failure instanceof UncheckedIOException) {
            return failure(ResultStatus.INVALID, message);
        }
        StackTraceElement[] trace = failure.getStackTrace();
        String place = trace.length == 0 ? "" : " at " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
        return failure(ResultStatus.FAILED, "internal failure, which is a bug: " + failure + place);
    }

    private static Map<String, @Nullable Object> failure(ResultStatus status, String message) {
        return Json.object("status", status.label(), "message", message);
    }

    private Map<String, @Nullable Object> step(Map<?, ?> request) {
        Path file = Path.of(text(request, "file"));
        if (!load(file, request)) {
            return failure(ResultStatus.FAILED, "the file changed while the batch was running");
        }
        Map<String, @Nullable Object> reply = Json.object("status", ResultStatus.SOLVED.label());
        if (text(request, "step").equals("read")) {
            reply.put("problems", problems.size());
            return reply;
        }
        Problem problem = problems.get(Integer.parseInt(text(request, "problem")) - 1);
        if (text(request, "step").equals("check")) {
            reply.putAll(check(problem.statedAnswer().or(() -> answerBeside(file)), options(request)));
            return reply;
        }
        solution = problem.solve(options(request));
        Printout written = solution.text(Format.named(constant(request, "to")).orElseThrow());
        reply.putAll(
                Json.object("answer", written.text(), "atoms", solution.answer().size()));
        if (!written.renamings().isEmpty()) {
            reply.put("renamed", written.renamings());
        }
        if (!problem.warnings().isEmpty()) {
            reply.put("warnings", problem.warnings());
        }
        return reply;
    }

    private static Options options(Map<?, ?> request) {
        Options options = Options.DEFAULT
                .withMethod(Method.valueOf(constant(request, "method")))
                .withThreads(Integer.parseInt(text(request, "threads")));
        return request.get("assume") instanceof String assumed
                ? options.withAssumption(Formula.parse(assumed))
                : options;
    }

    /**
     * False if the file has changed. The hash is taken again after reading, so that no result is filed under contents
     * that it did not come from.
     */
    private boolean load(Path file, Map<?, ?> request) {
        Input wanted = new Input(text(request, "file"), text(request, "sha256"));
        if (!wanted.equals(loaded)) {
            loaded = null;
            problems = List.of();
            Source source = Source.read(file);
            if (!Input.of(file, Boolean.parseBoolean(text(request, "check")))
                    .sha256()
                    .equals(wanted.sha256())) {
                return false;
            }
            problems = Problem.readAll(
                    source,
                    request.get("from") == null
                            ? Format.of(source.syntax())
                            : Format.named(constant(request, "from")).orElseThrow());
            loaded = wanted;
        }
        return true;
    }

    private Optional<Formula> answerBeside(Path file) {
        return Input.answerFile(file)
                .filter(_ -> problems.size() == 1)
                .map(path ->
                        Problem.readAll(Source.read(path), Syntax.TARSKI).get(0).formula());
    }

    private Map<String, @Nullable Object> check(Optional<Formula> expected, Options options) {
        if (expected.isEmpty()) {
            return Json.object("check", "none");
        }
        Equivalence equivalence = Objects.requireNonNull(solution).compare(expected.get(), options);
        if (equivalence.holds()) {
            return Json.object("check", "agrees");
        }
        String holds = equivalence.onlyFirstHolds() ? "the computed answer" : "the file's answer";
        return Json.object(
                "check", "differs", "message", "only " + holds + " holds at " + equivalence.counterexample());
    }

    /** The name of the enum constant that a field gives in lower case. */
    private static String constant(Map<?, ?> request, String key) {
        return text(request, key).toUpperCase(Locale.ROOT);
    }

    private static String text(Map<?, ?> request, String key) {
        return String.valueOf(request.get(key));
    }
}

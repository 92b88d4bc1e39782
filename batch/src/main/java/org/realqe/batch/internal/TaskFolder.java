package org.realqe.batch.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.realqe.Formula;
import org.realqe.Problem;
import org.realqe.Split;
import org.realqe.SyntaxException;
import org.realqe.formats.internal.input.Source;

/**
 * A split on disk: a file for each task, which a batch solves, and the plan. A result is matched with a task by the hash
 * of its text and never by a name, so a result of another split cannot be taken for one of this.
 */
public record TaskFolder(Path folder, Split split) {
    private static final String PLAN = "split.plan";

    /** A task without an answer, and its best result if it has any. */
    public record Gap(String task, Optional<Result> result) {}

    /** What results hold for the tasks: answers by index, and the tasks that have none. */
    public record Harvest(Map<Integer, Formula> answers, List<Gap> gaps) {}

    public static TaskFolder read(Path folder) {
        if (!Files.exists(folder.resolve(PLAN))) {
            throw new SyntaxException(folder.toString(), "expected a folder that realqe split wrote, with its " + PLAN);
        }
        return new TaskFolder(folder, Split.read(org.realqe.Source.read(folder.resolve(PLAN))));
    }

    /** Nothing is overwritten but the same split. The plan goes first, so a run that was cut short can be repeated. */
    public void write() throws IOException {
        byte[] plan = split.plan().getBytes(StandardCharsets.UTF_8);
        if (plan.length > Source.MAX_BYTES) {
            throw new SyntaxException(folder.toString(), "the tasks are too long to be read back; ask for fewer");
        }
        if (Files.exists(folder) && !isEmpty() && !holds(folder.resolve(PLAN), split.plan())) {
            throw new SyntaxException(folder.toString(), "this holds something else; give a new or empty folder");
        }
        Files.createDirectories(folder);
        Files.write(folder.resolve(PLAN), plan);
        for (int i = 0; i < split.tasks().size(); i++) {
            Files.writeString(file(i), text(i));
        }
    }

    private boolean isEmpty() throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }

    /** Whether the file has this text, in whatever encoding and with whatever line ends. */
    private static boolean holds(Path file, String text) {
        try {
            return Files.isRegularFile(file)
                    && Files.size(file) <= Source.MAX_BYTES
                    && Source.of(file.toString(), Files.readAllBytes(file))
                            .text()
                            .strip()
                            .equals(text.strip());
        } catch (IOException unreadable) {
            return false;
        }
    }

    private Path file(int index) {
        String number = String.valueOf(index + 1);
        int digits = String.valueOf(split.tasks().size()).length();
        return folder.resolve("task" + "0".repeat(digits - number.length()) + number + ".qe");
    }

    private String text(int index) {
        return split.tasks().get(index) + "\n";
    }

    public Harvest harvest(List<Path> resultsFiles, Consumer<String> warnings) {
        Map<String, List<Integer>> byHash = new HashMap<>();
        for (int i = 0; i < split.tasks().size(); i++) {
            for (String hash : hashes(i)) {
                byHash.computeIfAbsent(hash, _ -> new ArrayList<>()).add(i);
            }
        }
        Map<Integer, Result> best = new HashMap<>();
        Map<Integer, Formula> answers = new HashMap<>();
        for (Path file : resultsFiles) {
            for (Result result : ResultsFile.read(file, warnings)) {
                for (int index : byHash.getOrDefault(result.input().sha256(), List.of())) {
                    requirePlain(result, file);
                    best.merge(index, result, TaskFolder::better);
                    if (result.outcome() == ResultStatus.SOLVED) {
                        answers.put(index, answer(result, file));
                    }
                }
            }
        }
        List<Gap> gaps = new ArrayList<>();
        for (int i = 0; i < split.tasks().size(); i++) {
            if (!answers.containsKey(i)) {
                gaps.add(new Gap(file(i).toString(), Optional.ofNullable(best.get(i))));
            }
        }
        return new Harvest(answers, gaps);
    }

    /** Of the task as it was written, and as its file now has it if a copy has changed no more than the encoding. */
    private List<String> hashes(int index) {
        String written = Input.sha256(List.of(text(index).getBytes(StandardCharsets.UTF_8)));
        return holds(file(index), text(index))
                ? Stream.of(written, Input.of(file(index), false).sha256())
                        .distinct()
                        .toList()
                : List.of(written);
    }

    private static Result better(Result old, Result next) {
        return Comparator.comparing(Result::outcome).compare(old, next) < 0 ? old : next;
    }

    /** An answer under an assumption is not equivalent to its task, and another syntax may rename variables. */
    private static void requirePlain(Result result, Path file) {
        if (!(JsonReader.read(result.options()) instanceof Map<?, ?> options
                && options.get("assume") == null
                && "text".equals(options.get("to"))
                && (options.get("from") == null || "text".equals(options.get("from"))))) {
            throw new SyntaxException(
                    file.toString(),
                    "these results were made with the options " + result.options()
                            + "; solve the tasks without --assume, --from and --to");
        }
    }

    private static Formula answer(Result result, Path file) {
        String name = file + ", the answer to " + result.name();
        if (!(JsonReader.object(result.line()).get("answer") instanceof String text)) {
            throw new SyntaxException(name, "it is missing");
        }
        return Problem.only(Problem.readAll(org.realqe.Source.of(name, text), org.realqe.Syntax.TEXT))
                .formula();
    }
}

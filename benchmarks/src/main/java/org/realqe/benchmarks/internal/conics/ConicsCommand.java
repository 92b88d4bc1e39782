package org.realqe.benchmarks.internal.conics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.realqe.Options;
import org.realqe.batch.internal.JsonReader;
import org.realqe.batch.internal.MalformedJson;
import org.realqe.benchmarks.internal.conics.ConicTrial.Mark;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a line for each question that does not agree with its label, and then the counts. */
@Command(
        name = "conics",
        description = "Asks the formal statements of Conic10K, and compares the answers with its labels.",
        showDefaultValues = true)
public final class ConicsCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A JSON object on each line, with id, facts, query and answer.")
    private Path file = Path.of("");

    @Option(names = "--only", paramLabel = "ID", split = ",", description = "Ask just these questions.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--limit", paramLabel = "SECONDS", description = "The time for each question.")
    private double limit = 10;

    @Option(names = "--cpu", description = "Count the processor's time, not the clock's: for a busy machine.")
    private boolean cpu;

    @Option(names = "--scripts", description = "Print every question, with its script and its answer.")
    private boolean scripts;

    @Override
    public Integer call() {
        List<Map<String, String>> questions;
        try {
            questions = read();
        } catch (Untranslatable | InputError damage) {
            System.err.println("benchmarks: " + damage.getMessage());
            return 2;
        }
        Map<Mark, Integer> counts = new TreeMap<>();
        for (Map<String, String> question : questions) {
            counts.merge(ask(question), 1, Integer::sum);
        }
        counts.forEach((mark, count) -> System.out.printf(Locale.ROOT, "%6d %s%n", count, words(mark)));
        System.out.printf(
                Locale.ROOT,
                "%d of the %d with a label agree%n",
                counts.getOrDefault(Mark.AGREES, 0),
                questions.size() - counts.getOrDefault(Mark.UNLABELLED, 0));
        return counts.containsKey(Mark.FAILED) ? 1 : 0;
    }

    private List<Map<String, String>> read() {
        List<String> lines = Source.read(file).text().lines().toList();
        List<Map<String, String>> questions = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isBlank()) {
                questions.add(fields(lines.get(i), file + ":" + (i + 1)));
            }
        }
        questions.removeIf(question -> !only.isEmpty() && !only.contains(question.get("id")));
        return questions;
    }

    private static Map<String, String> fields(String line, String place) {
        Map<String, String> fields = new HashMap<>(Map.of("id", place, "answer", ""));
        try {
            JsonReader.object(line).forEach((key, value) -> {
                if (value != null) {
                    fields.put(key, value.toString());
                }
            });
        } catch (MalformedJson damage) {
            throw new Untranslatable(place + ": " + damage.getMessage());
        }
        if (!fields.containsKey("facts") || !fields.containsKey("query")) {
            throw new Untranslatable(place + ": a question needs the fields facts and query");
        }
        return fields;
    }

    private Mark ask(Map<String, String> question) {
        UnaryOperator<String> field = key -> question.getOrDefault(key, "");
        long start = now();
        ConicTrial.Marked result = ConicTrial.run(
                field.apply("facts"),
                field.apply("query"),
                field.apply("answer"),
                Options.DEFAULT.withCancellation(() -> now() - start > limit * 1e9));
        if (scripts || result.mark() != Mark.AGREES) {
            System.out.printf(
                    Locale.ROOT,
                    "%s\t%s\t%.2f s\tlabel: %s\tours: %s%n",
                    field.apply("id"),
                    words(result.mark()),
                    (now() - start) / 1e9,
                    field.apply("answer").replace("\n", "; "),
                    String.join("; ", result.notes()).replace("\n", "; "));
        }
        if (scripts) {
            result.scripts().forEach(script -> System.out.print(script.indent(4)));
        }
        return result.mark();
    }

    private long now() {
        return cpu
                ? ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toNanos()
                : System.nanoTime();
    }

    private static String words(Mark mark) {
        return mark.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

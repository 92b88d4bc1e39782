package org.realqe.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.realqe.SyntaxException;
import org.realqe.formats.internal.Json;

/** Joins the results of shards: one line for each problem, in the order of files and problems. */
public final class Merge {
    private Merge() {}

    /** Adds the results in the files to those in the journal, and returns them all. */
    public static List<Result> into(Journal journal, List<Path> files, Consumer<String> warnings) throws IOException {
        List<Result> all = new ArrayList<>(journal.results());
        for (Path file : files) {
            List<Result> results = ResultsFile.read(file, warnings);
            all.addAll(results);
            if (!all.isEmpty()) {
                requireOptions(all.get(0).options(), results, file.toString());
            }
        }
        List<Result> merged = distinct(all, warnings);
        warnOfGaps(merged, warnings);
        journal.replace(merged);
        return merged;
    }

    /** The results of a file that a run will not replace. Those of inputs outside the batch stay. */
    public static List<Result> standing(
            List<Result> results, String file, List<Input> inputs, Recipe recipe, Shard shard) {
        requireOptions(Json.write(recipe.options()), results, file);
        Map<String, Input> current = new HashMap<>();
        inputs.forEach(input -> current.put(input.name(), input));
        List<Result> kept = new ArrayList<>();
        for (Result result : results) {
            Input input = current.get(result.input().name());
            boolean retried = shard.owns(result.input().name(), result.problem()) || result.problem() == 0;
            if (input == null || (input.equals(result.input()) && (!retried || result.standsUnder(recipe)))) {
                kept.add(result);
            }
        }
        return kept;
    }

    /** Answers in different syntaxes or under different assumptions must not be taken for one another. */
    private static void requireOptions(String options, List<Result> results, String file) {
        for (Result result : results) {
            if (!result.options().equals(options)) {
                throw new SyntaxException(
                        file,
                        "these results were made with the options " + result.options() + ", not " + options
                                + "; keep them in separate files");
            }
        }
    }

    /** The last version of each file counts, and of two results for a problem the more informative, or else the later. */
    public static List<Result> distinct(List<Result> results, Consumer<String> warnings) {
        Map<String, TreeMap<Integer, Result>> files = new TreeMap<>();
        for (Result result : results) {
            TreeMap<Integer, Result> known =
                    files.computeIfAbsent(result.input().name(), name -> new TreeMap<>());
            if (!known.isEmpty() && !known.firstEntry().getValue().input().equals(result.input())) {
                warnings.accept(result.input().name() + " has results for different contents; the later ones are kept");
                known.clear();
            }
            known.merge(
                    result.problem(), result, (old, next) -> old.outcome().compareTo(next.outcome()) < 0 ? old : next);
        }
        List<Result> distinct = new ArrayList<>();
        for (TreeMap<Integer, Result> file : files.values()) {
            distinct.addAll(file.size() == 1 ? file.values() : file.tailMap(1).values());
        }
        return distinct;
    }

    private static void warnOfGaps(List<Result> merged, Consumer<String> warnings) {
        Map<String, Integer> missing = new TreeMap<>();
        for (Result result : merged) {
            missing.put(
                    result.input().name(), missing.getOrDefault(result.input().name(), result.problems()) - 1);
        }
        missing.forEach((name, count) -> {
            if (count > 0) {
                warnings.accept(name + " has no result for " + count + " of its problems");
            }
        });
    }
}

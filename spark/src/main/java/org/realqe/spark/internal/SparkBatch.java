package org.realqe.spark.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.util.SerializableConfiguration;
import org.realqe.batch.internal.Input;
import org.realqe.batch.internal.Journal;
import org.realqe.batch.internal.Merge;
import org.realqe.batch.internal.Recipe;
import org.realqe.batch.internal.Result;
import org.realqe.batch.internal.ResultStatus;
import org.realqe.batch.internal.Shard;
import org.realqe.formats.internal.Json;

/** One run of a batch, as three Spark jobs: hash the files, count the problems of new ones, and solve what is left. */
final class SparkBatch {
    /** Up to so many problems, each is a Spark task of its own, so that no short one waits behind a long one. */
    private static final int MOST_PARTITIONS = 100_000;

    private final JavaSparkContext spark;
    private final Recipe recipe;
    private final Storage storage;
    private final Consumer<String> notes;

    /** Problem 0 stands for reading the file. */
    private record Errand(Path file, Input input, int problem, int problems) implements Serializable {}

    /** How many problems a file has, or else the line of a result. */
    private record Receipt(int problems, String line) implements Serializable {}

    SparkBatch(JavaSparkContext spark, Recipe recipe, Consumer<String> notes) {
        this.spark = spark;
        this.recipe = recipe;
        this.storage = new Storage(spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())));
        this.notes = notes;
    }

    /** The results for the problems in these places, earlier ones included. */
    List<Result> run(List<String> places, String out) throws IOException {
        spark.setJobGroup("realqe", "realqe batch", true);
        Map<String, Path> files = new TreeMap<>();
        for (String place : places) {
            storage.problems(place).forEach(file -> files.put(Storage.name(file), file));
        }
        Path results = storage.locate(out);
        Optional<java.nio.file.Path> local = Storage.local(results);
        if (local.isEmpty()) {
            return run(files, new ResultStore(storage, results));
        }
        // The journal is opened for its lock, which keeps out a second batch of either kind.
        try (Closeable _ = Journal.open(local.get(), _ -> {})) {
            Path real = Files.exists(local.get())
                    ? new Path("file", null, local.get().toRealPath().toUri().getPath())
                    : results;
            return run(files, new ResultStore(storage, real));
        }
    }

    private List<Result> run(Map<String, Path> files, ResultStore store) throws IOException {
        List<Result> earlier = store.read(notes);
        List<Errand> readings = hash(files);
        List<Input> inputs = readings.stream().map(Errand::input).toList();
        Set<Input> ours = Set.copyOf(inputs);
        List<Result> results = new ArrayList<>(
                Merge.distinct(Merge.standing(earlier, store.description(), inputs, recipe, Shard.WHOLE), notes));
        Map<Input, List<Result>> known = results.stream()
                .filter(result -> ours.contains(result.input()))
                .collect(Collectors.groupingBy(Result::input));
        if (!known.isEmpty()) {
            notes.accept(
                    "resuming: " + known.values().stream().mapToInt(List::size).sum() + " results are already in "
                            + store.file().getName());
        }
        List<Errand> unread = new ArrayList<>();
        List<Errand> unsolved = new ArrayList<>();
        for (Errand reading : readings) {
            List<Result> done = known.get(reading.input());
            if (done != null) {
                unsolved.addAll(solving(reading, done.getFirst().problems(), done));
            } else {
                unread.add(reading);
            }
        }
        List<Receipt> counts = map(unread, 4 * spark.defaultParallelism(), performing(recipe, store));
        for (int i = 0; i < unread.size(); i++) {
            unsolved.addAll(solving(unread.get(i), counts.get(i).problems(), List.of()));
        }
        for (List<Receipt> receipts : List.of(counts, map(unsolved, MOST_PARTITIONS, performing(recipe, store)))) {
            receipts.stream()
                    .filter(receipt -> !receipt.line().isEmpty())
                    .forEach(receipt -> results.add(Result.parse(receipt.line())));
        }
        List<Result> all = Merge.distinct(results, notes);
        store.replace(all);
        return all.stream().filter(result -> ours.contains(result.input())).toList();
    }

    private List<Errand> hash(Map<String, Path> files) {
        List<Errand> unhashed = files.entrySet().stream()
                .map(file -> new Errand(file.getValue(), new Input(file.getKey(), ""), 0, 0))
                .toList();
        return map(unhashed, 4 * spark.defaultParallelism(), hashing(recipe, storage));
    }

    private static List<Errand> solving(Errand reading, int problems, List<Result> done) {
        Set<Integer> finished = done.stream().map(Result::problem).collect(Collectors.toSet());
        return IntStream.rangeClosed(1, problems)
                .filter(problem -> !finished.contains(problem))
                .mapToObj(problem -> new Errand(reading.file(), reading.input(), problem, problems))
                .toList();
    }

    private <T> List<T> map(List<Errand> errands, int partitions, Function<Errand, T> work) {
        return errands.isEmpty()
                ? List.of()
                : spark.parallelize(errands, Math.min(errands.size(), partitions))
                        .map(work)
                        .collect();
    }

    // The functions below run on executors. They are made in static methods so that they take nothing else along.

    private static Function<Errand, Errand> hashing(Recipe recipe, Storage storage) {
        return errand -> {
            String hash = Workbench.use(recipe, bench -> bench.hash(storage, errand.file()));
            return new Errand(errand.file(), new Input(errand.input().name(), hash), 0, 0);
        };
    }

    private static Function<Errand, Receipt> performing(Recipe recipe, ResultStore store) {
        return errand -> {
            Input input = errand.input();
            Map<?, ?> reply = input.sha256().isEmpty()
                    ? Json.object(
                            "status",
                            ResultStatus.INVALID.label(),
                            "seconds",
                            0,
                            "message",
                            input.name() + ": an executor cannot read this file")
                    : Workbench.use(
                            recipe, bench -> bench.ask(store.storage(), errand.file(), input, errand.problem()));
            if (reply.get("problems") instanceof Number problems) {
                return new Receipt(problems.intValue(), "");
            }
            Result result = Result.of(input, errand.problem(), errand.problems(), recipe, reply);
            store.add(List.of(result));
            return new Receipt(0, result.line());
        };
    }
}

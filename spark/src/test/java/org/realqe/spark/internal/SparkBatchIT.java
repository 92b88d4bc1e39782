package org.realqe.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.realqe.spark.internal.LoopbackSpark.Program;

class SparkBatchIT {
    private static final int SQUARES = 300;

    @TempDir
    Path folder;

    private LoopbackSpark spark;

    @BeforeEach
    void writeProblems() throws IOException {
        folder = folder.toRealPath();
        spark = new LoopbackSpark(folder);
        Path problems = Files.createDirectories(folder.resolve("problems/more"));
        Files.writeString(problems.resolve("wide file.qe"), "forall x: x^2 > a\r\n", StandardCharsets.UTF_16);
        Files.writeString(problems.resolve("broken.qe"), "exists x: x^2 = \n");
        Files.writeString(problems.resolve(".hidden.qe"), "exists\n");
        Files.writeString(problems.resolve("stated.in"), "[ex x [x^2 = a]]\n");
        Files.writeString(problems.resolve("stated.out"), "[a >= 0]\n");
    }

    @AfterEach
    void stop() {
        spark.close();
    }

    private static List<String> words(String line) {
        return List.of(line.split(" ", -1));
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }

    private static List<String> timeless(List<String> results) {
        return results.stream()
                .map(line -> line.replaceFirst("\"seconds\":[\\d.]+,", ""))
                .sorted()
                .toList();
    }

    private List<Path> parts() throws IOException {
        Path parts = folder.resolve("spark.jsonl.parts");
        if (!Files.exists(parts)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(parts)) {
            return files.filter(file -> file.toString().endsWith(".jsonl")).toList();
        }
    }

    /** The status is 2 for the one file that cannot be read. */
    private static void assertEnds(Program program, int status, String... printed) throws Exception {
        assertEquals(status, program.finish(), program.log());
        for (String text : printed) {
            assertTrue(program.log().contains(text), text + " is not in\n" + program.log());
        }
    }

    private static boolean isSolving(Program worker) {
        return worker.process()
                .children()
                .flatMap(ProcessHandle::children)
                .findAny()
                .isPresent();
    }

    @Test
    void killingAWorkerAndThenTheDriverLosesAndDoublesNothing() throws Exception {
        Files.writeString(
                folder.resolve("problems/squares.mpl"),
                IntStream.rangeClosed(1, SQUARES)
                        .mapToObj(i -> "[Ex([x], x^2 + " + i + " = a), a >= " + i + "]")
                        .collect(Collectors.joining(",\n", "[", "]:\n")));
        String batch = "problems --check --memory 200m --timeout 300 --out ";
        String summary = (SQUARES + 3) + " results: " + (SQUARES + 2) + " solved, 1 invalid";
        String master = spark.master();
        List<Program> workers = List.of(spark.worker(master), spark.worker(master));
        assertEnds(spark.realqe(words("batch --jobs 1 " + batch + "plain.jsonl")), 2, summary);

        List<String> both = List.of(
                "spark.cores.max=2",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=300s");
        Program driver = spark.submit(master, both, words(batch + "spark.jsonl"));
        driver.await("both solve", () -> parts().size() > 5 && workers.stream().allMatch(SparkBatchIT::isSolving));
        workers.getFirst().kill();
        driver.await("the loss is noticed", () -> driver.log().contains("Lost executor"));
        int before = parts().size();
        driver.await("the other goes on", () -> parts().size() > before + 5);
        driver.kill();
        workers.getLast()
                .await(
                        "the executor and its process end",
                        () -> workers.getLast()
                                .process()
                                .descendants()
                                .findAny()
                                .isEmpty());
        assertFalse(Files.exists(folder.resolve("spark.jsonl")), "the batch must have been cut short");

        // On one machine, from what the cluster left.
        List<String> merge = new ArrayList<>(words("batch --merge --out rescued.jsonl"));
        parts().forEach(part -> merge.add(part.toString()));
        assertEnds(spark.realqe(merge), 2);
        List<String> rescued = lines("rescued.jsonl");
        assertTrue(rescued.size() > 10 && rescued.size() < SQUARES, rescued.size() + " results");
        String resuming = "resuming: " + rescued.size() + " results";
        assertEnds(spark.realqe(words("batch --jobs 1 " + batch + "rescued.jsonl")), 2, resuming, summary);
        assertEquals(timeless(lines("plain.jsonl")), timeless(lines("rescued.jsonl")));

        // On the cluster, with a part twice, as a task leaves it whose executor is lost just before it reports.
        Files.copy(parts().getFirst(), folder.resolve("spark.jsonl.parts/part-again.jsonl"));
        assertEnds(spark.submit(master, List.of(), words(batch + "spark.jsonl")), 2, resuming, summary);
        assertEquals(timeless(lines("plain.jsonl")), timeless(lines("spark.jsonl")));
        assertFalse(Files.exists(folder.resolve("spark.jsonl.parts")));
    }

    @Test
    void withoutAClusterItResumesABatchOnOtherStorageUnderTheSameLimits() throws Exception {
        // Reading it needs far more than the heap.
        Files.writeString(folder.resolve("large.qe"), "x > 0" + " and x > 0".repeat(1_000_000));
        Files.writeString(folder.resolve("square.qe"), "exists x: x^2 = a\n");
        String options = " --check --memory 24m --timeout 300 --out ";
        assertEnds(spark.realqe(words("batch square.qe" + options + "all.jsonl")), 0);
        List<String> earlier = lines("all.jsonl");
        List<String> mount = List.of("spark.hadoop.fs.viewfs.mounttable.store.link./data=" + folder.toUri());
        assertEnds(
                spark.submit(
                        "local[1]",
                        mount,
                        words("viewfs://store/data/prob* square.qe large.qe" + options
                                + "viewfs://store/data/all.jsonl")),
                2,
                "resuming: 1 results",
                "5 results: 3 solved, 1 invalid, 1 memory; check: 1 agrees, 2 none",
                "viewfs://store/data/problems/more/broken.qe:1:");
        assertEquals(5, lines("all.jsonl").size());
        assertTrue(lines("all.jsonl").containsAll(earlier));
    }
}

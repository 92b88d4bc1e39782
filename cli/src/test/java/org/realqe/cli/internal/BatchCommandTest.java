package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.realqe.batch.internal.JsonReader;

class BatchCommandTest {
    private static final String CORPUS =
            "[[Ex([x], x^2 = a), a >= 0], [All([x], x^2 > a), a < 0], [Ex([x], a*x = 1), a <> 0]]:";

    @TempDir
    Path folder;

    private Path problems;
    private Path results;

    @BeforeEach
    void makeProblems() throws IOException {
        problems = Files.createDirectory(folder.resolve("my problems"));
        results = folder.resolve("results.jsonl");
        Files.writeString(problems.resolve("corpus.mpl"), CORPUS);
        Files.writeString(problems.resolve("single.qe"), "exists x: x^2 < b");
        Files.writeString(problems.resolve("notes.txt"), "not a problem");
    }

    private String[] arguments(String... more) {
        List<String> args =
                new ArrayList<>(List.of("batch", problems.toString(), "--out", results.toString(), "--jobs", "1"));
        args.addAll(List.of(more));
        return args.toArray(new String[0]);
    }

    private Run batch(String... more) {
        return Run.of(arguments(more));
    }

    private List<String> column(String key) throws IOException {
        return Files.readAllLines(results).stream()
                .map(line -> String.valueOf(((Map<?, ?>) JsonReader.read(line)).get(key)))
                .sorted()
                .toList();
    }

    @Test
    void onlyAChangedInputIsSolvedAgain() throws IOException {
        assertEquals(new Run(0, "4 results: 4 solved\n", ""), batch());
        assertEquals(List.of("a != 0", "a < 0", "a >= 0", "b > 0"), column("answer"));
        String before = Files.readString(results);
        assertEquals(0, batch().status());
        assertEquals(before, Files.readString(results));

        Files.writeString(problems.resolve("single.qe"), "exists x: x^2 <= b");
        assertTrue(batch().err().contains("resuming: 3 "));
        assertEquals(List.of("a != 0", "a < 0", "a >= 0", "b >= 0"), column("answer"));
    }

    @Test
    void aRunawayAndABadFileCostOneResultEach() throws IOException {
        Files.writeString(problems.resolve("a-bad.qe"), "exists x: x >");
        Files.writeString(problems.resolve("b-huge.qe"), "x > 0" + " and x > 0".repeat(1_000_000));
        Run run = batch("--memory", "24m");
        assertEquals("6 results: 4 solved, 1 invalid, 1 memory\n", run.out());
        assertEquals(2, run.status());
        assertTrue(run.err().contains("a-bad.qe:1:14"), run.err());
    }

    @Test
    void aTimeoutStandsUntilMoreTimeIsAllowed() throws IOException {
        problems = Files.writeString(folder.resolve("hard.qe"), Examples.HOPELESS);
        assertEquals(new Run(0, "1 result: 1 timeout\n", ""), batch("--timeout", "0.2"));
        assertTrue(batch("--timeout", "0.2").err().contains("resuming: 1 "));
        batch("--timeout", "0.3");
        assertEquals(List.of("0.3"), column("timeout"));
    }

    @Test
    void checkFindsAWrongAnswerInAFile() throws IOException {
        Files.writeString(problems.resolve("wrong.mpl"), "[[Ex([x], x^2 = a), a > 0]]:");
        Files.writeString(problems.resolve("pair.in"), "(epc [ex x [x^2 = a]])");
        Files.writeString(problems.resolve("pair.out"), "a >= 0");
        Run run = batch("--check");
        assertEquals("6 results: 6 solved; check: 4 agrees, 1 differs, 1 none\n", run.out());
        assertEquals(1, run.status());
        assertTrue(run.err().contains("wrong.mpl: only the computed answer holds at a = 0"), run.err());
    }

    @Test
    void shardsAreDisjointAndMergeToTheWhole() throws IOException {
        List<String> merge = new ArrayList<>(List.of("batch", "--merge", "--out", results.toString()));
        Path whole = results;
        int lines = 0;
        for (String shard : List.of("1/2", "2/2")) {
            results = folder.resolve("part" + shard.charAt(0));
            assertEquals(0, batch("--shard", shard).status());
            lines += Files.readAllLines(results).size();
            merge.add(results.toString());
            Run merged = Run.of(merge.toArray(new String[0]));
            assertEquals(shard.equals("1/2"), merged.err().contains("has no result for"), merged.err());
        }
        results = whole;
        assertEquals(4, lines);
        assertEquals(List.of("a != 0", "a < 0", "a >= 0", "b > 0"), column("answer"));
    }

    @Test
    void aTornLineIsSolvedAgainAndAResavedFileIsUnderstood() throws IOException {
        batch();
        String whole = Files.readString(results);
        Files.writeString(results, whole.substring(0, whole.length() - 40) + "\0\0\0");
        assertTrue(batch().err().contains("resuming: 3 "));
        whole = Files.readString(results);
        assertEquals(4, column("answer").size());

        Files.writeString(results, whole.strip().replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertTrue(batch().err().contains("resuming: 4 "));
        assertEquals(whole, Files.readString(results));

        assertEquals(2, batch("--to", "smt2").status());
        assertEquals(whole, Files.readString(results));
    }

    @Test
    void aFileOfAnythingElseIsNeverWritten() throws IOException {
        String edited = "{\"version\":1,\"file\":\"a.qe\",\"seconds\":NaN,\"memory\":64}\n";
        for (String content : List.of("my thesis", edited, "{\"a\":1}\n", "{\"version\":2,\"file\":\"a.qe\"}\n")) {
            Files.writeString(results, content);
            Run run = batch();
            assertEquals(2, run.status());
            assertTrue(run.err().contains("results.jsonl:1: "), run.err());
            assertEquals(content, Files.readString(results));
        }
    }

    @Test
    void aKilledBatchLeavesNoWorkerAndResumesWithNothingLostOrDoubled() throws Exception {
        Path hard = Files.writeString(problems.resolve("z.qe"), Examples.HOPELESS);
        var builder = new ProcessBuilder(ChildProcess.realqe("64m", arguments("--timeout", "1000")));
        try (ChildProcess child = new ChildProcess(builder, folder)) {
            ChildProcess.await(
                    "four results are written",
                    () -> Files.exists(results) && Files.readAllLines(results).size() == 4);
            assertTrue(batch().err().contains("another batch is writing"));
            List<ProcessHandle> workers = child.process().descendants().toList();
            assertFalse(workers.isEmpty());
            child.process().destroyForcibly().waitFor();
            try {
                // A dead process that no one has reaped counts as alive, but has no command.
                ChildProcess.await(
                        "the workers end",
                        () -> workers.stream()
                                .allMatch(worker -> worker.info().command().isEmpty()));
            } finally {
                workers.forEach(ProcessHandle::destroyForcibly);
            }
        }
        String before = Files.readString(results);
        Files.writeString(hard, "x^2 >= 0");
        assertEquals("5 results: 5 solved\n", batch().out());
        assertTrue(Files.readString(results).startsWith(before));
        assertEquals(5, column("answer").size());
    }

    /** A limit on the size of files makes a write fail part of the way through a line, as a full disk does. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFullDiskEndsTheBatchAndTheSameCommandResumes() throws Exception {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh"));
        command.addAll(ChildProcess.realqe("64m", arguments()));
        Run run = ChildProcess.run(command, folder);
        assertEquals(1, run.status());
        assertTrue(run.err().contains("the same command resumes"), run.err());
        String before = Files.readString(results);
        assertTrue(before.endsWith("}\n") && before.lines().count() < 4, before);

        assertEquals("4 results: 4 solved\n", batch().out());
        assertTrue(Files.readString(results).startsWith(before));
        assertEquals(List.of("a != 0", "a < 0", "a >= 0", "b > 0"), column("answer"));
    }
}

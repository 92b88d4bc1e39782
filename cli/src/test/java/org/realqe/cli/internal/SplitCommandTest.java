package org.realqe.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.realqe.cli.internal.command.PipeCommand;

class SplitCommandTest {
    private static final String CASES = "exists x: x > 1 and (x^3 + x = a or x^5 + x = b)";
    private static final Run ANSWER = new Run(0, "b > 2 or a > 2\n", "");

    @TempDir
    static Path folder;

    private static String tasks;
    private static List<String> results;

    @BeforeAll
    static void splitAndSolve() throws IOException {
        tasks = split(CASES, "tasks");
        results = Files.readAllLines(Path.of(batch(tasks)));
    }

    private static String split(String problem, String name) {
        String out = folder.resolve(name).toString();
        assertEquals(new Run(0, "2 tasks\n", ""), Run.of("split", "-e", problem, "--tasks", "2", "--out", out));
        return out;
    }

    private static String batch(String place) {
        assertEquals(
                0,
                Run.of("batch", place, "--out", place + ".jsonl", "--jobs", "1").status());
        return place + ".jsonl";
    }

    private static Run join(String place, String... lines) throws IOException {
        Path file = Files.write(Files.createTempFile(folder, "results", ".jsonl"), List.of(lines));
        return Run.of("join", place, file.toString());
    }

    private static void assertNoAnswer(int status, String message, Run run) {
        assertEquals(status, run.status(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().contains(message), run.err());
    }

    @Test
    void theResultsJoinInAnyOrderAndHoweverOftenTheyOccur() throws IOException {
        assertEquals(ANSWER, join(tasks, results.get(1), results.get(0), results.get(1)));
    }

    @Test
    void aMissingOrFailedTaskLeavesNoAnswer() throws IOException {
        assertNoAnswer(2, "no answer without 1 of the 2 tasks", join(tasks, results.get(0)));
        String late = results.get(1).replace("\"solved\"", "\"timeout\",\"message\":\"out of time\"");
        assertNoAnswer(3, ".qe: out of time", join(tasks, results.get(0), late));
        assertNoAnswer(1, "no answer", join(tasks, results.get(0), late.replace("\"timeout\",", "\"failed\",")));
        assertEquals(ANSWER, join(tasks, results.get(0), results.get(1), late));
    }

    @Test
    void resultsOfAnotherSplitOrOfOtherOptionsLeaveNoAnswer() throws IOException {
        String other = split(CASES.replace("x > 1", "x > 2"), "other");
        assertNoAnswer(2, "2 of the 2 tasks", join(other, results.get(0), results.get(1)));
        String assumed = results.get(1).replace("\"assume\":null", "\"assume\":\"a > 5\"");
        assertNoAnswer(2, "without --assume", join(tasks, results.get(0), assumed));
    }

    @Test
    void aTaskMayBeSavedInAnotherEncodingButNotEdited() throws IOException {
        String copy = split(CASES, "copy");
        for (String name : List.of("split.plan", "task1.qe")) {
            Path file = Path.of(copy, name);
            Files.writeString(file, Files.readString(file).replace("\n", "\r\n"), UTF_16);
        }
        Files.writeString(Path.of(copy, "task2.qe"), "false\n");
        String solved = batch(copy);
        assertNoAnswer(2, "1 of the 2 tasks", Run.of("join", copy, solved));
        assertEquals(ANSWER, Run.of("join", copy, solved, tasks + ".jsonl"));
    }

    @Test
    void aFolderIsOverwrittenByTheSameSplitAlone() {
        split(CASES, "tasks");
        assertNoAnswer(2, "holds something else", Run.of("split", "-e", "exists x: x^2 = a", "--out", tasks));
    }

    @Test
    void otherProgramsAreNotOfferedTheCommandsThatNameFolders() {
        assertFalse(PipeCommand.answering().containsKey("split"));
        assertFalse(PipeCommand.answering().containsKey("join"));
    }
}

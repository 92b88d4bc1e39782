package org.realqe.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.realqe.cli.internal.Run;

/** The promise that a release's results files merge and resume with nothing lost. */
class ReleasedResultsTest {
    static List<Path> resultsFiles() throws IOException {
        return Releases.files(".jsonl");
    }

    private static List<Map<?, ?>> results(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .<Map<?, ?>>map(JsonLine::object)
                .toList();
    }

    private static void assertKept(Map<?, ?> result, List<Map<?, ?>> results) {
        assertTrue(
                results.stream().anyMatch(other -> other.entrySet().containsAll(result.entrySet())), "lost: " + result);
    }

    @ParameterizedTest
    @MethodSource("resultsFiles")
    void aMergeKeepsEveryResultWhole(Path file, @TempDir Path folder) throws Exception {
        Run run = Releases.terminal(file, folder)
                .run("realqe batch --merge " + file.getFileName() + " --out new.jsonl", "");
        List<Map<?, ?>> merged = results(folder.resolve("new.jsonl"));
        assertEquals(results(file).size(), merged.size(), run.err());
        results(file).forEach(result -> assertKept(result, merged));
    }

    @ParameterizedTest
    @MethodSource("resultsFiles")
    void resumingSolvesOnlyWhatFailed(Path file, @TempDir Path folder) throws Exception {
        List<Map<?, ?>> released = results(file);
        Run run = Releases.terminal(file, folder).run(command(released) + " --out " + file.getFileName(), "");
        List<Map<?, ?>> resumed = results(folder.resolve(file.getFileName()));
        assertEquals(released.size(), resumed.size(), run.err());
        assertTrue(run.out().startsWith(released.size() + " results: "), run.out() + run.err());
        assertEquals(
                List.of(), resumed.stream().filter(ReleasedResultsTest::failed).toList());
        released.stream().filter(result -> !failed(result)).forEach(result -> assertKept(result, resumed));
    }

    private static boolean failed(Map<?, ?> result) {
        return "failed".equals(result.get("status"));
    }

    /** The batch that wrote these results. */
    private static String command(List<Map<?, ?>> results) {
        Map<?, ?> first = results.get(0);
        StringBuilder command = new StringBuilder(results.stream()
                .map(result -> String.valueOf(result.get("file")))
                .distinct()
                .collect(Collectors.joining(" ", "realqe batch ", " --jobs 1")));
        command.append(" --timeout " + first.get("timeout") + " --memory " + first.get("memory") + "m");
        ((Map<?, ?>) first.get("options")).forEach((name, value) -> {
            if (value instanceof String) {
                command.append(" --" + name + " '" + value + "'");
            } else if (value.equals(true)) {
                command.append(" --" + name);
            }
        });
        return command.toString();
    }
}

package org.realqe.release;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.realqe.Syntax;
import org.realqe.cli.internal.Run;

/** The promise that a release's command lines keep working, and that its problem files keep their meaning. */
class ReleasedCommandsTest {
    private static final Pattern CHOICE = Pattern.compile("\\{([^{}]*)}");
    private static final Pattern SYNTAX = Pattern.compile("--to (?!singular|none)(\\w+)");
    private static final String STATUS = "[status] ";
    private static final String ERROR = "[stderr] ";

    static List<Path> optionLists() throws IOException {
        return Releases.files("options.txt");
    }

    static List<Path> transcripts() throws IOException {
        return Releases.files(".console");
    }

    /** A line stands for each way to choose one of the alternatives in each of its braces. */
    private static Stream<String> choices(String line) {
        Matcher choice = CHOICE.matcher(line);
        return !choice.find()
                ? Stream.of(line)
                : Stream.of(choice.group(1).split("\\|"))
                        .flatMap(
                                one -> choices(line.substring(0, choice.start()) + one + line.substring(choice.end())));
    }

    @ParameterizedTest
    @MethodSource("optionLists")
    void everyReleasedOptionAndValueIsAccepted(Path list, @TempDir Path folder) throws IOException {
        Terminal terminal = Releases.terminal(list, folder);
        List<String> commands = Files.readAllLines(list).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .flatMap(ReleasedCommandsTest::choices)
                .toList();
        assertFalse(commands.isEmpty());
        assertAll(commands.stream().<Executable>map(command -> () -> {
            Run run = terminal.run(command, "");
            assertEquals(0, run.status(), command + "\n" + run.err());
        }));
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void everyRecordedCommandGivesWhatItGave(Path transcript, @TempDir Path folder) throws IOException {
        Terminal terminal = Releases.terminal(transcript, folder);
        List<ConsoleExample> examples = ConsoleExample.in(transcript);
        assertFalse(examples.isEmpty());
        assertAll(examples.stream()
                .<Executable>map(example -> () -> check(example, terminal.run(example.command(), ""))));
    }

    private static void check(ConsoleExample example, Run run) {
        String report = example + "\nends with status " + run.status() + " and prints\n" + run.out() + run.err();
        Matcher to = SYNTAX.matcher(example.command());
        Syntax syntax = to.find() ? Syntax.valueOf(to.group(1).toUpperCase(Locale.ROOT)) : Syntax.TEXT;
        assertEquals(marked(example, STATUS).findFirst().orElse("0"), String.valueOf(run.status()), report);
        marked(example, ERROR)
                .forEach(line ->
                        assertTrue(new ShownText(List.of("...", line, "..."), syntax).matches(run.err()), report));
        List<String> shown = example.shown().stream()
                .filter(line -> !line.startsWith(STATUS) && !line.startsWith(ERROR))
                .toList();
        if (shown.isEmpty() || !shown.get(0).startsWith("{")) {
            assertTrue(new ShownText(shown, syntax).matches(run.out()), report);
            return;
        }
        List<String> printed = run.out().lines().toList();
        assertEquals(shown.size(), printed.size(), report);
        for (int i = 0; i < shown.size(); i++) {
            assertEquals(Optional.empty(), new JsonPromise(syntax).breach(shown.get(i), printed.get(i)), report);
        }
    }

    private static Stream<String> marked(ConsoleExample example, String mark) {
        return example.shown().stream()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(mark.length()));
    }
}

package org.realqe.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.realqe.Syntax;
import org.realqe.cli.internal.Run;

/** Runs the console examples of the README and the manual: those of a page in order, in one folder. */
class CommandExamplesTest {
    private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

    /** In a dialogue with {@code realqe smt}, the lines that the user types. */
    private static final Pattern TYPED = Pattern.compile(
            "\\((assert|apply|minimize|maximize|push|pop|reset|echo|exit|(declare|define|check|get|set)-)\\b.*");

    private static final Pattern LOOKS_LIKE_A_PROMPT = Pattern.compile("[\\s>]*\\$\\s.*|\\$(\\./)?realqe.*");
    private static final Pattern LOOKS_LIKE_A_COMMAND = Pattern.compile("\\s*(\\./)?realqe [a-z-].*");

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(CHECKOUT.resolve("docs"))) {
            return Stream.concat(Stream.of(CHECKOUT.resolve("README.md")), files.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesPrintWhatThePageSays(Path page, @TempDir Path folder) throws Exception {
        Terminal terminal = new Terminal(folder, CHECKOUT);
        for (ConsoleExample example : ConsoleExample.in(page)) {
            List<String> words = Terminal.words(example.command());
            if (words.size() == 2 && words.get(0).equals("cat") && !Files.exists(terminal.file(words.get(1)))) {
                // The page brings this file itself.
                Path file = folder.resolve(words.get(1));
                Files.createDirectories(file.getParent());
                Files.write(file, example.shown());
            } else {
                check(example, terminal);
            }
        }
    }

    private static void check(ConsoleExample example, Terminal terminal) throws Exception {
        boolean isDialogue = example.command().matches("(\\./)?realqe smt\\b.*");
        List<String> typed = example.shown().stream()
                .filter(line -> isDialogue && TYPED.matcher(line).matches())
                .toList();
        List<String> shown = new ArrayList<>(example.shown());
        shown.removeAll(typed);
        Run run = terminal.run(example.command(), String.join("\n", typed));
        String report = example + "\nends with status " + run.status() + " and prints\n" + run.err() + run.out();
        if (Terminal.endsInAnotherSystem(example.command())) {
            assertTrue(run.status() == 0 && !run.out().isBlank(), report);
            return;
        }
        ShownText text = new ShownText(shown, Syntax.TEXT);
        assertTrue(text.matches(run.err() + run.out()) || text.matches(run.out() + run.err()), report);
        // An elision must not hide a failure.
        assertTrue(run.status() == 0 || run.err().lines().anyMatch(shown::contains), report);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void noExampleEscapes(Path page) throws IOException {
        List<String> escaped = new ArrayList<>();
        boolean fenced = false;
        boolean prompted = false;
        for (String line : Files.readAllLines(page)) {
            if (line.strip().startsWith("```")) {
                fenced = !fenced;
                prompted = false;
            } else if (fenced && line.startsWith("$ ")) {
                prompted = true;
            } else if (LOOKS_LIKE_A_PROMPT.matcher(line).matches()
                    || (fenced
                            && !prompted
                            && LOOKS_LIKE_A_COMMAND.matcher(line).matches())) {
                escaped.add(line);
            }
        }
        assertEquals(List.of(), escaped, page + ": start each command with '$ ' at the margin of a fenced block");
    }

    @Test
    void theReadmeHasExamples() throws IOException {
        assertFalse(ConsoleExample.in(pages().get(0)).isEmpty());
    }
}

package org.realqe.cli.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.realqe.Format;
import org.realqe.Options;
import org.realqe.Syntax;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.TimeLimit;

/** Keys pressed at a terminal that exists only in this process. */
class TerminalEntriesTest {
    private static final String UP = "\u0010";

    /** What the shell prints, beside the prompts and the echo. Ctrl-C is pressed as soon as progress is shown. */
    private static String printed(String keys, Path history) throws Exception {
        var out = new ByteArrayOutputStream();
        var session = new Session(InputStream.nullInputStream(), out, out, false);
        var conversation = new Conversation(session, Options.DEFAULT, Format.of(Syntax.TEXT), TimeLimit.NONE);
        var terminal = new DumbTerminal(
                "test", "ansi", new ByteArrayInputStream(keys.getBytes(UTF_8)), OutputStream.nullOutputStream(), UTF_8);
        terminal.setSize(Size.of(80, 24));
        try (var person = new TerminalEntries(terminal, history, conversation::completions)) {
            conversation.run(new EntrySupply() {
                @Override
                public Optional<Entry> next() {
                    return person.next();
                }

                @Override
                public boolean interrupted() {
                    return person.interrupted();
                }

                @Override
                public void showProgress(String line) {
                    if (line.startsWith("[") && keys.contains("x^20")) {
                        terminal.raise(Terminal.Signal.INT);
                    }
                }
            });
        }
        return out.toString(UTF_8);
    }

    @Test
    void tabCompletesKeywordsNamesAndGeometricWords(@TempDir Path folder) throws Exception {
        assertEquals(
                "a \\ge 0\n",
                printed(
                        "square := x^2\r:to lat\t\rexis\t x: a=squ\t\rpoints A, B; let M = midp\t(A, B)\r",
                        folder.resolve("h")));
    }

    @Test
    void historyKeepsAnEntryOfSeveralLinesForTheNextSession(@TempDir Path folder) throws Exception {
        Path history = folder.resolve("history");
        assertEquals("x > 0\n", printed("x != 0 /\\\r x >= 0\r", history));
        assertEquals("x > 0\n", printed(UP + "\r", history));
    }

    @Test
    void ctrlCStopsTheComputationAndNotTheShell(@TempDir Path folder) throws Exception {
        String hopeless = IntStream.range(0, 20)
                .mapToObj(k -> "a" + k + "*x^" + k)
                .collect(Collectors.joining(" + ", "forall x: x^20 + ", " > 0"));
        String printed = printed("a > 1\r" + hopeless + "\rnot ans\r", folder.resolve("history"));
        assertTrue(printed.endsWith("realqe: interrupted\na <= 1\n"), printed);
    }
}

package org.realqe.cli.internal.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp.Capability;
import org.jspecify.annotations.Nullable;
import org.realqe.Source;

/** The entries that a person types, with editing, history and completion. Only this class knows JLine. */
final class TerminalEntries implements EntrySupply, AutoCloseable {
    private static final String PROMPT = "qe> ";
    private static final String ORIGIN = "<typed>";

    private final Terminal terminal;
    private final LineReader reader;

    /** The later lines of a pasted block. */
    private EntrySupply pasted = Optional::empty;

    private volatile boolean interrupted;
    private boolean progressShown;
    private int linesRead;

    /** @param completions the words that may follow a text */
    TerminalEntries(Terminal terminal, @Nullable Path history, Function<String, List<String>> completions) {
        this.terminal = terminal;
        terminal.handle(Terminal.Signal.INT, _ -> interrupted = true);
        reader = LineReaderBuilder.builder()
                .appName("realqe")
                .terminal(terminal)
                .parser(new Words())
                .completer((_, line, candidates) -> completions
                        .apply(line.line().substring(0, line.cursor() - line.wordCursor()))
                        .forEach(word -> candidates.add(new Candidate(word, word, null, null, null, null, false))))
                .variable(LineReader.HISTORY_FILE, history)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "... ")
                // Otherwise "!=" would recall a line, and backslashes would vanish.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
    }

    static TerminalEntries ofProcess(@Nullable Path history, Function<String, List<String>> completions)
            throws IOException {
        // To ask the terminal about grapheme clusters would swallow what has been typed ahead.
        Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .graphemeCluster(false)
                .build();
        return new TerminalEntries(terminal, history, completions);
    }

    @Override
    public Optional<Entry> next() {
        Optional<Entry> entry = interrupted ? Optional.empty() : pasted.next();
        while (entry.isEmpty()) {
            try {
                pasted = new StreamEntries(Source.of(ORIGIN, reader.readLine(PROMPT)));
                interrupted = false;
                entry = pasted.next();
            } catch (UserInterruptException _) {
                // At the prompt, Ctrl-C only drops the line.
            } catch (EndOfFileException _) {
                return Optional.empty();
            }
        }
        String text = entry.get().text();
        int line = linesRead + 1;
        linesRead += (int) text.lines().count();
        return Optional.of(new Entry(ORIGIN, line, text));
    }

    @Override
    public boolean interrupted() {
        return interrupted;
    }

    @Override
    public void showProgress(String line) {
        if ((progressShown || interrupted || !line.isEmpty())
                && terminal.getStringCapability(Capability.clr_eol) != null) {
            terminal.writer().print("\r" + line.substring(0, Math.clamp(terminal.getColumns() - 1, 0, line.length())));
            terminal.puts(Capability.clr_eol);
            terminal.flush();
        }
        progressShown = !line.isEmpty();
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }

    /** Finds the word before the cursor, and keeps an unfinished entry open. Nothing is quoted or escaped. */
    private static final class Words implements Parser {
        @Override
        public ParsedLine parse(String line, int cursor, ParseContext context) {
            if (context == ParseContext.ACCEPT_LINE && Entry.goesOn(line)) {
                throw new EOFError(-1, -1, "the entry goes on");
            }
            int start = cursor;
            while (start > 0 && Character.isUnicodeIdentifierPart(line.charAt(start - 1))) {
                start--;
            }
            start -= line.substring(0, start).equals(":") ? 1 : 0;
            return new WordAtCursor(line, cursor, line.substring(start, cursor));
        }

        @Override
        public boolean isEscapeChar(char character) {
            return false;
        }
    }

    private record WordAtCursor(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }
    }
}

package org.realqe.cli.internal.shell;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.Format;
import org.realqe.Options;
import org.realqe.RealQe;
import org.realqe.cli.internal.process.CommandFailure;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.TimeLimit;

/** Takes entries from a person at a terminal, or else from whatever standard input is. */
public final class Shell {
    private final Session session;
    private final Conversation conversation;

    public Shell(Session session, Options options, Format format, TimeLimit limit) {
        this.session = session;
        this.conversation = new Conversation(session, options, format, limit);
    }

    /** A person has seen each failure. After a stream, the first one decides the exit status. */
    public void run() {
        InputStream in = session.in();
        if (in.equals(System.in) && isTerminal()) {
            converse();
            return;
        }
        int status = conversation.run(new StreamEntries("<stdin>", in));
        if (status != Status.ANSWERED) {
            throw new CommandFailure(status, "not every entry was answered");
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Since Java 25 it is null again where a stream is redirected.
    private static boolean isTerminal() {
        return Optional.ofNullable(System.console()).filter(Console::isTerminal).isPresent();
    }

    private void converse() {
        session.print("realqe " + RealQe.version() + ". Type a formula, or :help.");
        try (TerminalEntries person = TerminalEntries.ofProcess(historyFile(), conversation::completions)) {
            conversation.run(person);
        } catch (IOException failure) {
            throw new CommandFailure(Status.FAILED, "cannot use the terminal: " + failure.getMessage());
        }
    }

    /** Null if no history is to be kept, or none can be. */
    private static @Nullable Path historyFile() {
        String named = System.getenv("REALQE_HISTORY");
        if (named != null && named.isEmpty()) {
            return null;
        }
        Path home = Path.of(Optional.ofNullable(System.getenv("HOME")).orElse(System.getProperty("user.home")));
        Path state = Optional.ofNullable(System.getenv("XDG_STATE_HOME"))
                .filter(folder -> !folder.isEmpty())
                .map(Path::of)
                .orElse(home.resolve(".local/state"));
        Path file = (named != null ? Path.of(named) : state.resolve("realqe/history")).toAbsolutePath();
        try {
            Path folder = Files.createDirectories(file.resolveSibling("."));
            return Files.isWritable(Files.exists(file) ? file : folder) && !Files.isDirectory(file) ? file : null;
        } catch (IOException _) {
            return null;
        }
    }
}

package org.realqe.cli.internal.command;

import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.realqe.cli.internal.pipe.Pipe;
import org.realqe.cli.internal.process.CommandFailure;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code realqe pipe}. */
@Command(
        name = "pipe",
        header = "Answer requests in JSON from standard input, for other programs.",
        description = "Each line is an object with a command, its input, and its long options as fields. "
                + "Each gets a reply on one line. The process stays warm, and opens no file.",
        footerHeading = "%nExamples:%n",
        footer = "  echo '{\"command\": \"solve\", \"input\": \"exists x: x^2 = a\"}' | realqe pipe")
public final class PipeCommand implements Subcommand {
    @Option(names = "--attached", description = "End as soon as standard input does, even in the middle of work.")
    boolean attached;

    /** The commands that a request may name: those that take an input and answer within a time limit. */
    public static SequencedMap<String, CommandSpec> answering() {
        return answering(RootCommand.commandLine());
    }

    private static SequencedMap<String, CommandSpec> answering(CommandLine root) {
        SequencedMap<String, CommandSpec> commands = new LinkedHashMap<>();
        root.getSubcommands().forEach((name, command) -> {
            if (command.getCommand() instanceof TimedCommand) {
                commands.put(name, command.getCommandSpec());
            }
        });
        return commands;
    }

    @Override
    public void run(Session session) {
        // Building a parser takes longer than a small problem, so one serves all requests.
        CommandLine root = RootCommand.commandLine();
        try {
            new Pipe(session, answering(root), words -> RootCommand.parse(words, root), attached).run();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CommandFailure(Status.FAILED, "interrupted");
        }
    }
}

package org.realqe.cli.internal.command;

import org.jspecify.annotations.Nullable;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.option.OutputOptions;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Subcommand;
import org.realqe.cli.internal.process.TimeLimit;
import org.realqe.cli.internal.shell.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code realqe shell}. */
@Command(
        name = "shell",
        header = "Work at a prompt, with named formulas and a figure.",
        description = "Answers each formula as it is typed, and takes .geo statements and questions line by line. "
                + "Tab completes a word, Ctrl-C stops a computation, and :help lists the rest. "
                + "Piped input is answered without prompts.",
        footerHeading = "%nExamples:%n",
        footer = {"  realqe shell", "  realqe shell --timeout 10 < entries.txt"})
final class ShellCommand implements Subcommand {
    @Option(names = "--to", paramLabel = "SYNTAX", description = OutputOptions.TO)
    String to = "text";

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time limit for each entry. Default: none.")
    @Nullable
    String timeout;

    @Mixin
    final EngineOptions engine = new EngineOptions();

    @Override
    public void run(Session session) {
        TimeLimit limit = timeout == null ? TimeLimit.NONE : TimeLimit.parse(timeout);
        new Shell(session, engine.options(session), OutputOptions.syntax("--to", to), limit).run();
    }
}

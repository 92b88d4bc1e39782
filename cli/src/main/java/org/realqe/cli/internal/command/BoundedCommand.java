package org.realqe.cli.internal.command;

import org.jspecify.annotations.Nullable;
import org.realqe.cli.internal.process.Subcommand;
import org.realqe.cli.internal.process.TimeLimit;
import picocli.CommandLine.Option;

/** A command with a {@code --timeout} for the whole process. */
abstract class BoundedCommand implements Subcommand {
    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "End within this time of the start of the process. Default: no limit.")
    @Nullable
    String timeout;

    @Override
    public final TimeLimit timeLimit() {
        return timeout == null ? TimeLimit.NONE : TimeLimit.parse(timeout);
    }
}

package org.realqe.cli.internal.command;

import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.option.InputOptions;
import org.realqe.cli.internal.option.OutputOptions;
import org.realqe.cli.internal.process.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code realqe simplify}. */
@Command(
        name = "simplify",
        header = "Shorten a formula.",
        description = "Prints a short equivalent formula. Quantifiers, if there are any, are eliminated.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe simplify -e 'x^2 < 4 and (x > 1 or x^3 > 27)'",
            "  realqe simplify -e 'a*b > 0' --assume 'a > 0'"
        })
final class SimplifyCommand extends TimedCommand {
    private final SolveCommand solve = new SolveCommand();

    @Mixin
    final InputOptions input = solve.input;

    @Mixin
    final OutputOptions output = solve.output;

    @Mixin
    final EngineOptions engine = solve.engine;

    @Override
    public void run(Session session) {
        solve.run(session);
    }
}

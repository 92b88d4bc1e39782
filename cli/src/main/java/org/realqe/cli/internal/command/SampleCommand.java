package org.realqe.cli.internal.command;

import org.realqe.Options;
import org.realqe.Problem;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.option.InputOptions;
import org.realqe.cli.internal.option.OutputOptions;
import org.realqe.cli.internal.process.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code realqe sample}. */
@Command(
        name = "sample",
        header = "Find an exact point that satisfies a formula.",
        description = "Prints values of the free variables as a formula, or false if there are none.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe sample -e 'x^2 + y^2 = 1 and x = y'",
            "  realqe sample -e 'forall x: x^2 + b*x + c > 0' --json"
        })
final class SampleCommand extends TimedCommand {
    @Mixin
    final InputOptions input = new InputOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final EngineOptions engine = new EngineOptions();

    @Override
    public void run(Session session) {
        output.check();
        Options options = engine.options(session);
        for (Problem problem : input.problems(session)) {
            output.print(problem.sample(options), session);
        }
    }
}

package org.realqe.cli.internal.command;

import java.util.Collections;
import java.util.List;
import org.realqe.Options;
import org.realqe.Problem;
import org.realqe.SolutionCount;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.option.InputOptions;
import org.realqe.cli.internal.option.OutputOptions;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code realqe count}. */
@Command(
        name = "count",
        header = "Count the real solutions for each region of the parameters.",
        description = {
            "Prints each number of distinct real solutions that occurs, with the condition on the parameters for it.",
            InputOptions.UNKNOWNS
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe count -e 'exists x: x^3 + p*x + q = 0'",
            "  realqe count -e 'exists x, y: x^2 + y^2 = 1 and y = x^2 + a and x > 0'",
            "  realqe count -e 'x^5 - 3*x + 1 = 0' --json"
        })
final class CountCommand extends TimedCommand {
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
        Problem problem = InputOptions.single(input.source(session), input.from, session);
        List<String> assumed = options.assumption().freeVariables();
        if (!assumed.isEmpty() && !Collections.disjoint(assumed, problem.unknowns())) {
            throw new UsageError("--assume may mention parameters only; put conditions on the unknowns in the formula");
        }
        output.print(SolutionCount.of(problem, options), session);
    }
}

package org.realqe.cli.internal.command;

import java.util.List;
import org.realqe.Problem;
import org.realqe.cli.internal.option.InputOptions;
import org.realqe.cli.internal.option.OutputOptions;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code realqe convert}. */
@Command(
        name = "convert",
        header = "Translate a formula into another syntax, without solving it.",
        description = "Prints one line for each problem of the input, or with --script a whole input for the other "
                + "system. A name that the other syntax forbids is changed, with a note on standard error.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe convert problem.mpl --to mathematica",
            "  realqe convert -e 'exists x: x^2 + b*x + c = 0' --to qepcad --script | qepcad",
            "  realqe convert problem.qe --to smt2 --script | z3 -in"
        })
final class ConvertCommand extends TimedCommand {
    @Mixin
    final InputOptions input = new InputOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Option(names = "--script", description = "Write a whole script that the other system runs as it is.")
    boolean script;

    @Option(names = "--well-sorted", description = OutputOptions.WELL_SORTED)
    boolean wellSorted;

    @Override
    public void run(Session session) {
        output.check();
        List<Problem> problems = input.problems(session);
        if (script && problems.size() > 1 && !output.json) {
            throw new UsageError("a script holds one problem, but the input has " + problems.size()
                    + "; add --json to get one script on each line");
        }
        for (Problem read : problems) {
            Problem problem = wellSorted ? read.wellSorted() : read;
            output.print(script ? problem.asScript() : problem.asFormula(), session);
        }
    }
}

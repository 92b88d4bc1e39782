package org.realqe.cli.internal;

import java.util.List;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.write.Written;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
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

    @Override
    public void run(Session session) {
        Syntax syntax = output.syntax();
        List<Problem> problems = input.problems(session);
        if (script && problems.size() > 1 && !output.json) {
            throw new UsageError("a script holds one problem, but the input has " + problems.size()
                    + "; add --json to get one script on each line");
        }
        for (Problem problem : problems) {
            if (problem.assumption() != Truth.TRUE && !(script && syntax == Syntax.QEPCAD)) {
                session.note("note: the input's assumption is joined to the formula with 'and'");
            }
            Written written = script
                    ? syntax.writeScript(problem.formula(), problem.assumption())
                    : syntax.write(Formula.and(problem.assumption(), problem.formula()));
            for (String note : written.notes()) {
                session.note("note: " + note);
            }
            session.print(
                    output.json
                            ? Json.write(Json.object(
                                    "text", written.text(), "syntax", syntax.label(), "renamed", written.renamings()))
                            : written.text());
        }
    }
}

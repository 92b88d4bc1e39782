package org.realqe.cli.internal.command;

import java.util.Locale;
import org.realqe.ComprehensiveSystem;
import org.realqe.Options;
import org.realqe.Problem;
import org.realqe.cli.internal.option.InputOptions;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code realqe cgs}. */
@Command(
        name = "cgs",
        header = "Compute a comprehensive Groebner system.",
        description = {
            "Splits the complex parameter space into segments, and prints a Groebner basis for each. "
                    + "The input is a conjunction of polynomial equations, and of != conditions on the parameters.",
            InputOptions.UNKNOWNS
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe cgs -e 'exists x, y: a*x + y = 1 and x + a*y = b'",
            "  realqe cgs -e 'x^2 + y^2 = 1 and x*y = 2' --order lex --json"
        })
final class CgsCommand extends TimedCommand {
    @Mixin
    final InputOptions input = new InputOptions();

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description = "grevlex (the default) or lex. The first unknown is the greatest.")
    String order = "grevlex";

    @Option(names = "--json", description = "Print the system as a JSON object on one line.")
    boolean json;

    @Override
    public void run(Session session) {
        ComprehensiveSystem.Order kind = switch (order.toLowerCase(Locale.ROOT)) {
            case "lex" -> ComprehensiveSystem.Order.LEX;
            case "grevlex" -> ComprehensiveSystem.Order.GREVLEX;
            default -> throw new UsageError("--order takes grevlex or lex, not '" + order + "'");
        };
        Problem problem = InputOptions.single(input.source(session), input.from, session);
        ComprehensiveSystem system = ComprehensiveSystem.of(problem, kind, Options.DEFAULT);
        if (json) {
            session.print(system.json());
        } else if (!system.branches().isEmpty()) {
            session.print(system.text());
        }
    }
}

package org.realqe.cli.internal.command;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.realqe.Objective;
import org.realqe.Options;
import org.realqe.Source;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.option.InputOptions;
import org.realqe.cli.internal.option.OutputOptions;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code realqe minimize} and {@code realqe maximize}. */
abstract class OptimumCommand extends TimedCommand {
    private static final String DESCRIPTION = "Prints the extremum and where it is attained, by cases on the other "
            + "variables; or that it is only approached, or unbounded, or that no point is feasible. With --to, except "
            + "text and latex, prints one formula in 'value' and those variables.";

    @Parameters(arity = "0..1", paramLabel = "TERM", description = "The term, in the native syntax.")
    @Nullable
    String term;

    @Option(names = "-e", paramLabel = "TEXT", description = "The term, given as other commands take their input.")
    @Nullable
    String text;

    @Option(
            names = "--over",
            paramLabel = "VARIABLES",
            description = "The variables to choose, such as x,y. The others are parameters. Default: all.")
    @Nullable
    String over;

    @Option(names = "--where", paramLabel = "FORMULA", description = "The constraints, in the native syntax.")
    @Nullable
    String where;

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final EngineOptions engine = new EngineOptions();

    abstract Objective objective(Source source);

    @Override
    public void run(Session session) {
        output.check();
        Options options = engine.options(session);
        Objective objective = objective(source(session));
        session.warn(objective.warnings());
        if (where != null) {
            objective = objective.where(InputOptions.formula("--where", where, session));
        }
        if (over != null) {
            objective = objective.over(unknowns(over, objective));
        }
        output.print(objective.solve(options), session);
    }

    private Source source(Session session) {
        if (term != null && text == null) {
            if (term.matches("--[a-z]{2,}.*")) {
                throw new UsageError("Unknown option: '" + term + "'");
            }
            return term.equals("-") ? session.readIn() : Source.of("TERM", term);
        }
        if (term != null || text == null) {
            throw new UsageError("give one term, in quotes, such as 'x^2 - p*x'");
        }
        return Source.of("-e", text);
    }

    private static String[] unknowns(String list, Objective objective) {
        String[] names = Arrays.stream(list.split(",", -1)).map(String::strip).toArray(String[]::new);
        for (String name : names) {
            if (name.isEmpty()) {
                throw new UsageError("--over takes names of variables, such as x or x,y");
            }
            if (!objective.variables().contains(name)) {
                throw new UsageError("--over names " + name + ", which is in neither the term nor the constraints");
            }
        }
        return names;
    }

    /** {@code realqe minimize}. */
    @Command(
            name = "minimize",
            header = "Find the least value of a term, by cases on its parameters.",
            description = DESCRIPTION,
            footerHeading = "%nExamples:%n",
            footer = {
                "  realqe minimize 'x^2 - 2*a*x' --over x --where '0 <= x <= 2'",
                "  realqe minimize 'x + 4/x' --where 'x > 0'"
            })
    static final class Minimize extends OptimumCommand {
        @Override
        Objective objective(Source source) {
            return Objective.minimum(source);
        }
    }

    /** {@code realqe maximize}. */
    @Command(
            name = "maximize",
            header = "Find the greatest value of a term, by cases on its parameters.",
            description = DESCRIPTION,
            footerHeading = "%nExamples:%n",
            footer = {
                "  realqe maximize 'a*x + y' --over x,y --where 'x^2 + y^2 <= 1'",
                "  realqe maximize 'x*y' --where 'x + 2*y = 4' --json"
            })
    static final class Maximize extends OptimumCommand {
        @Override
        Objective objective(Source source) {
            return Objective.maximum(source);
        }
    }
}

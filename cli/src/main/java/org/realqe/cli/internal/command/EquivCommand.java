package org.realqe.cli.internal.command;

import java.io.File;
import org.jspecify.annotations.Nullable;
import org.realqe.Options;
import org.realqe.Problem;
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

/** {@code realqe equiv}. */
@Command(
        name = "equiv",
        header = "Decide whether two formulas are equivalent.",
        description = "Prints 'equivalent', or 'not equivalent' with the formula that holds, "
                + "and on a second line an exact point where the other does not.",
        footerHeading = "%nExamples:%n",
        footer = {"  realqe equiv 'x^2 < 1' '-1 < x < 1'", "  realqe equiv problem.smt2 answer.qe --assume 'a > 0'"})
final class EquivCommand extends TimedCommand {
    private static final String OPERAND = "A file, - for standard input, or the formula itself.";

    @Parameters(index = "0", paramLabel = "A", description = OPERAND)
    String first = "";

    @Parameters(index = "1", paramLabel = "B", description = OPERAND)
    String second = "";

    @Option(names = "--from", paramLabel = "SYNTAX", description = InputOptions.FROM)
    @Nullable
    String from;

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final EngineOptions engine = new EngineOptions();

    @Override
    public void run(Session session) {
        output.check();
        Options options = engine.options(session);
        Problem a = read("A", first, session);
        Problem b = read("B", second, session);
        output.print(a.compare(b, options), session);
    }

    private Problem read(String name, String operand, Session session) {
        if (operand.startsWith("--")) {
            throw new UsageError("Unknown option: '" + operand + "'\nSee 'realqe equiv --help'.");
        }
        Source source = new File(operand).exists() || !couldBeFormula(operand)
                ? InputOptions.source(operand, null, session)
                : Source.of(name, operand);
        return InputOptions.single(source, from, session);
    }

    /** So that a mistyped file name is reported as one, and not as a formula with a syntax error. */
    private static boolean couldBeFormula(String operand) {
        return operand.equalsIgnoreCase("true")
                || operand.equalsIgnoreCase("false")
                || operand.chars().anyMatch(c -> "=<>≤≥≠([".indexOf(c) >= 0);
    }
}

package org.realqe.cli.internal;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.verify.Difference;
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
        Syntax syntax = output.syntax();
        Settings settings = engine.settings(session);
        Problem a = read("A", first, session);
        Problem b = read("B", second, session);
        Optional<Difference> difference = Difference.between(
                a.formula(),
                b.formula(),
                EngineOptions.assuming(settings, Formula.and(a.assumption(), b.assumption())));
        Optional<String> holds = difference.map(found -> found.firstHolds() ? "first" : "second");
        if (output.json) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("equivalent", difference.isEmpty());
            fields.put("holds", holds.orElse(null));
            fields.put(
                    "counterexample",
                    session.finishing(() -> difference.map(found -> PointText.json(found.point())))
                            .orElse(null));
            session.print(Json.write(fields));
        } else if (difference.isEmpty()) {
            session.print("equivalent");
        } else {
            session.print("not equivalent: only the " + holds.orElseThrow() + " holds at\n"
                    + PointText.formula(difference.get().point(), syntax, session));
        }
    }

    private Problem read(String name, String operand, Session session) {
        if (operand.startsWith("--")) {
            throw new UsageError("Unknown option: '" + operand + "'\nSee 'realqe equiv --help'.");
        }
        Source source = new File(operand).exists() || !couldBeFormula(operand)
                ? InputOptions.source(operand, null, session)
                : Source.of(name, operand);
        return InputOptions.single(source, InputOptions.syntax(from, source), session);
    }

    /** So that a mistyped file name is reported as one, and not as a formula with a syntax error. */
    private static boolean couldBeFormula(String operand) {
        return operand.equalsIgnoreCase("true")
                || operand.equalsIgnoreCase("false")
                || operand.chars().anyMatch(c -> "=<>≤≥≠([".indexOf(c) >= 0);
    }
}

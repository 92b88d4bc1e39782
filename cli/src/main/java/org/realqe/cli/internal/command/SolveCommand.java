package org.realqe.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.Format;
import org.realqe.Options;
import org.realqe.Printout;
import org.realqe.Problem;
import org.realqe.Solution;
import org.realqe.Syntax;
import org.realqe.Verification;
import org.realqe.Witness;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.option.GivenValues;
import org.realqe.cli.internal.option.InputOptions;
import org.realqe.cli.internal.option.OutputOptions;
import org.realqe.cli.internal.process.CommandFailure;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code realqe solve}. */
@Command(
        name = "solve",
        header = "Eliminate the quantifiers of a formula.",
        description = "Prints an equivalent formula without quantifiers: one line for each problem of the input.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe solve -e 'forall x: x^2 + b*x + c > 0'",
            "  realqe solve -e 'exists x: a*x^2 + b*x + c = 0' --assume 'a > 0'",
            "  realqe solve -e 'exists x: x^2 = a and x > 0' --witness --at a=2",
            "  realqe solve -e 'exists t: 0 <= t <= 1 and y = 2*t*x - t^2' --for y",
            "  realqe solve problem.mpl --to smt2 --timeout 10 --verify"
        })
final class SolveCommand extends TimedCommand {
    @Mixin
    final InputOptions input = new InputOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final EngineOptions engine = new EngineOptions();

    @Option(
            names = "--witness",
            description = "Print a second line: exact values of the free and the outermost existential variables "
                    + "that satisfy the formula, or false.")
    boolean witness;

    @Option(
            names = "--at",
            paramLabel = "VALUES",
            description = "Rational values of free variables for the witness, such as a=1,b=-2/3. Implies --witness.")
    @Nullable
    String at;

    @Option(
            names = "--for",
            paramLabel = "VARIABLES",
            description = "Solve the answer for these free variables, such as y or x,y with the last innermost: "
                    + "by cases, with bounds that are radicals or numbered roots.")
    @Nullable
    String solveFor;

    @Option(
            names = "--parametric-witness",
            description = "Print a second line: by cases, values of the outermost existential variables "
                    + "as functions of the free ones.")
    boolean parametricWitness;

    @Option(
            names = "--verify",
            description = "Check the answer against the input at sample points by another method, "
                    + "and say on standard error how much was checked.")
    boolean verify;

    @Option(
            names = "--generic",
            description = "Allow the assumption that some polynomials in the free variables are not zero, "
                    + "and print it on a second line. The answer may be wrong where it fails.")
    boolean generic;

    @Option(names = "--well-sorted", description = OutputOptions.WELL_SORTED)
    boolean wellSorted;

    @Override
    public void run(Session session) {
        Format format = output.format();
        Options options = engine.options(session);
        if (wellSorted && (generic || solveFor != null || parametricWitness || engine.assume != null)) {
            throw new UsageError("--well-sorted does not go with --generic, --for, --parametric-witness or --assume");
        }
        for (Problem problem : input.problems(session)) {
            solve(wellSorted ? problem.wellSorted() : problem, options, format, session);
        }
    }

    /** Shortening an answer and verifying it may each take all the time that is left, so each comes as late as it can. */
    private void solve(Problem problem, Options options, Format format, Session session) {
        List<String> subjects = subjects(problem);
        Witness point = witness || at != null
                ? problem.witness(at == null ? Map.of() : GivenValues.parse(at, problem, session), options)
                : null;
        Solution solution = generic ? problem.solveGeneric(options) : problem.solve(options);
        if (!subjects.isEmpty()) {
            solution = solution.solvedFor(subjects, options);
        } else if (format.is(Syntax.MATHEMATICA)) {
            solution = solution.solvedAsRequested(options);
        }
        if (parametricWitness) {
            solution = solution.withParametricWitness(options);
        }
        Printout answer = solution.text(format);
        session.note(answer);
        if (verify) {
            Verification verification = solution.verify(options);
            if (!verification.passed()) {
                throw new CommandFailure(Status.FAILED, verification.toString());
            }
            session.note(verification.toString());
            solution = solution.with(verification);
        }
        if (output.json) {
            session.print((point == null ? solution : solution.with(point))
                    .json(format)
                    .text());
            session.offerLatex(solution);
        } else {
            session.print(answer.text());
            if (point != null) {
                session.print(point.text(format));
            }
        }
    }

    /** The variables of {@code --for}, checked before any long work. */
    private List<String> subjects(Problem problem) {
        List<String> names = new ArrayList<>();
        for (String item : solveFor == null ? new String[0] : solveFor.split(",", -1)) {
            String name = item.strip();
            if (name.isEmpty()) {
                throw new UsageError("--for takes names of free variables, such as y or x,y");
            }
            if (!problem.freeVariables().contains(name)) {
                throw new UsageError("--for names " + name + ", which is not a free variable of the formula");
            }
            if (names.contains(name)) {
                throw new UsageError("--for names " + name + " twice");
            }
            names.add(name);
        }
        return names;
    }
}

package org.realqe.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.write.Written;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.ConditionalAnswer;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.SamplePoints;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.verify.Verifier;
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
            names = "--verify",
            description = "Check the answer against the input at sample points by another method, "
                    + "and say on standard error how much was checked.")
    boolean verify;

    @Option(
            names = "--generic",
            description = "Allow the assumption that some polynomials in the free variables are not zero, "
                    + "and print it on a second line. The answer may be wrong where it fails.")
    boolean generic;

    @Override
    public void run(Session session) {
        Syntax syntax = output.syntax();
        Settings settings = engine.settings(session);
        for (Problem problem : input.problems(session)) {
            solve(problem, EngineOptions.assuming(settings, problem.assumption()), syntax, session);
        }
    }

    private void solve(Problem problem, Settings settings, Syntax syntax, Session session) {
        Formula formula = problem.formula();
        // The witness goes first, because shortening the answer may take all the time that is left.
        boolean witnessed = witness || at != null;
        Optional<SamplePoint> point =
                witnessed ? SamplePoints.witness(problem, given(problem, session), settings) : Optional.empty();
        ConditionalAnswer found = generic
                ? new Engine(settings).eliminateGeneric(formula)
                : new ConditionalAnswer(new Engine(settings).eliminate(formula), Truth.TRUE);
        Formula answer = found.answer();
        List<Written> texts = generic
                ? output.writeAlike(List.of(answer, found.assuming()), session)
                : List.of(output.write(answer, session));
        Written written = texts.get(0);
        Map<String, @Nullable Object> more = new LinkedHashMap<>();
        if (generic) {
            more.put("assuming", texts.get(1).text());
        }
        if (verify) {
            Settings assumed = EngineOptions.assuming(settings, found.assuming());
            more.put("verified", VerificationReport.give(Verifier.verify(formula, answer, assumed), session));
        }
        if (output.json) {
            if (witnessed) {
                more.put(
                        "witness",
                        session.finishing(() -> point.map(PointText::json)).orElse(null));
            }
            Map<String, @Nullable Object> fields = new LinkedHashMap<>(output.fields(answer, written));
            fields.putAll(more);
            session.print(Json.write(fields));
        } else {
            session.print(
                    written.text() + (generic ? "\nassuming " + texts.get(1).text() : ""));
            if (witnessed) {
                session.print(SampleCommand.describe(point, syntax, session));
            }
        }
    }

    private Map<Variable, BigFraction> given(Problem problem, Session session) {
        Map<Variable, BigFraction> values = new TreeMap<>();
        for (String item : at == null ? new String[0] : at.split(",", -1)) {
            if (!item.contains("=")
                    || !(InputOptions.single(Source.of("--at", item), Syntax.TEXT, session)
                                    .formula()
                            instanceof Atom atom)
                    || atom.relation() != Relation.EQ
                    || atom.freeVariables().size() != 1
                    || atom.polynomial().totalDegree() != 1) {
                throw new UsageError("--at takes rational values, such as a=1,b=-2/3,c=0.5; '" + item + "' is not one");
            }
            Polynomial line = atom.polynomial();
            Variable variable = line.variables().get(0);
            if (!problem.hasFree(variable)) {
                throw new UsageError("--at names " + variable + ", which is not a free variable of the formula");
            }
            if (values.put(variable, new BigFraction(line.constantTerm().negate(), line.coefficient(0))) != null) {
                throw new UsageError("--at names " + variable + " twice");
            }
        }
        return values;
    }
}

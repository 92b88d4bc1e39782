package org.realqe.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Problem;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.sample.SamplePoints;
import org.realqe.qe.internal.task.Settings;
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
        Syntax syntax = output.syntax();
        Settings settings = engine.settings(session);
        for (Problem problem : input.problems(session)) {
            Optional<SamplePoint> point =
                    SamplePoints.satisfying(problem, EngineOptions.assuming(settings, problem.assumption()));
            if (output.json) {
                Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                fields.put("satisfiable", point.isPresent());
                fields.put(
                        "point",
                        session.finishing(() -> point.map(PointText::json)).orElse(null));
                session.print(Json.write(fields));
            } else {
                session.print(describe(point, syntax, session));
            }
        }
    }

    static String describe(Optional<SamplePoint> point, Syntax syntax, Session session) {
        return point.isPresent()
                ? PointText.formula(point.get(), syntax, session)
                : syntax.write(Truth.FALSE).text();
    }
}

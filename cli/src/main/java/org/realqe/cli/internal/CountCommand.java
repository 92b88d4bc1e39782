package org.realqe.cli.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.input.PosedSystem;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.count.SolutionCounts;
import org.realqe.qe.internal.task.Settings;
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
        String syntax = output.syntax().label();
        Settings given = engine.settings(session);
        Source source = input.source(session);
        PosedSystem system =
                PosedSystem.of(InputOptions.single(source, InputOptions.syntax(input.from, source), session));
        Settings settings = EngineOptions.assuming(given, system.assumption());
        if (!Collections.disjoint(given.assumption().freeVariables(), system.unknowns())) {
            throw new UsageError("--assume may mention parameters only; put conditions on the unknowns in the formula");
        }
        SolutionCounts.Regions regions = SolutionCounts.of(system.unknowns(), system.formula(), settings);
        Map<Object, Formula> cases = new LinkedHashMap<>(regions.finite());
        if (regions.infinite() != Truth.FALSE) {
            cases.put("infinite", regions.infinite());
        }
        List<Object> objects = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        cases.forEach((count, region) -> {
            String where = output.write(region, session).text();
            objects.add(Json.object("count", count, "where", where));
            String number = (count instanceof Integer ? count : "infinitely many")
                    + (count.equals(1) ? " solution" : " solutions");
            lines.add(region == Truth.TRUE ? number : number + " where " + where.replace("\n", "\n  "));
        });
        if (output.json) {
            session.print(Json.write(Json.object(
                    "unknowns",
                    system.unknownNames(),
                    "parameters",
                    system.parameterNames(),
                    "syntax",
                    syntax,
                    "regions",
                    objects)));
        } else if (lines.isEmpty()) {
            session.note("warning: the assumption holds nowhere, so there is no region");
        } else {
            lines.forEach(session::print);
        }
    }
}

package org.realqe.cli.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.plot.internal.Plot;
import org.realqe.plot.internal.Window;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code realqe plot}. */
@Command(
        name = "plot",
        header = "Draw the set that a formula in one or two variables describes.",
        description =
                "Eliminates any quantifiers, and prints an SVG picture. An edge is solid where it belongs to the set "
                        + "and dashed where it does not.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe plot -e 'x^2 + y^2 <= 4 and y > x^2 - 1' --out lens.svg",
            "  realqe plot -e 'forall t: t^2 + b*t + c > 0' --window=-4,4,-1,5 > bc.svg"
        })
final class PlotCommand extends TimedCommand {
    @Mixin
    final InputOptions input = new InputOptions();

    @Option(names = "--out", paramLabel = "SVG", description = "The file to write. Default: standard output.")
    @Nullable
    String out;

    @Option(
            names = "--axes",
            paramLabel = "X,Y",
            description = "The variables across and up. Default: in alphabetical order.")
    @Nullable
    String axes;

    @Option(
            names = "--window",
            paramLabel = "LIMITS",
            description =
                    "LEFT,RIGHT,BOTTOM,TOP; for one variable LEFT,RIGHT. Default: around the features of the set.")
    @Nullable
    String window;

    @Mixin
    final EngineOptions engine = new EngineOptions();

    @Override
    public void run(Session session) {
        Settings settings = engine.settings(session);
        Source source = input.source(session);
        Optional<PictureFile> file = Optional.ofNullable(out).map(name -> PictureFile.of("--out", name, source));
        Problem problem = InputOptions.single(source, InputOptions.syntax(input.from, source), session);
        Formula set = Formula.and(problem.formula(), problem.assumption(), settings.assumption());
        List<Variable> variables = variables(set, problem, source);
        Optional<Window> view = Optional.ofNullable(window).map(limits -> window(limits, variables.size()));
        Formula plain = set.isQuantifierFree()
                ? set
                : new Engine(new Settings(settings.method(), settings.threads(), Truth.TRUE, settings.trace()))
                        .eliminate(set);
        String svg = variables.size() == 1
                ? Plot.line(plain, variables.get(0), view)
                : Plot.plane(plain, variables.get(0), variables.get(1), view);
        file.ifPresentOrElse(target -> target.save(svg), () -> session.print(svg));
    }

    private List<Variable> variables(Formula set, Problem problem, Source source) {
        // A variable that cancels has an axis too, if one is left for it.
        Set<Variable> stated = new TreeSet<>(set.freeVariables());
        stated.addAll(problem.variables().free());
        List<Variable> free = List.copyOf(axes == null && stated.size() <= 2 ? stated : set.freeVariables());
        if (free.size() > 2 || (free.isEmpty() && axes == null)) {
            throw new InputError(
                    source.name(),
                    "a picture needs one or two free variables, but the formula has "
                            + (free.isEmpty() ? "none" : free));
        }
        if (axes == null) {
            return free;
        }
        List<String> names = Stream.of(axes.split(",", -1)).map(String::strip).toList();
        if (names.size() > 2
                || names.contains("")
                || names.stream().distinct().count() < names.size()
                || !free.stream().map(Variable::name).allMatch(names::contains)) {
            throw new UsageError(
                    "--axes takes one name or two, among them the free variables " + free + ", not '" + axes + "'");
        }
        return names.stream().map(Variable::of).toList();
    }

    private static Window window(String limits, int dimension) {
        double[] v;
        try {
            v = Stream.of(limits.split(",", -1))
                    .mapToDouble(limit -> new BigDecimal(limit.strip()).doubleValue())
                    .toArray();
        } catch (NumberFormatException notANumber) {
            v = new double[0];
        }
        boolean sound = v.length == 2 * dimension;
        for (int i = 0; sound && i < v.length; i += 2) {
            double size = Math.abs(v[i]) + Math.abs(v[i + 1]);
            sound = size < 1e100 && v[i + 1] - v[i] > 1e-100 + 1e-9 * size;
        }
        if (!sound) {
            throw new UsageError("--window takes " + (dimension == 1 ? "LEFT,RIGHT" : "LEFT,RIGHT,BOTTOM,TOP")
                    + " as decimals, each pair rising, not '" + limits + "'");
        }
        return dimension == 1 ? new Window(v[0], v[1], -1, 1) : new Window(v[0], v[1], v[2], v[3]);
    }
}

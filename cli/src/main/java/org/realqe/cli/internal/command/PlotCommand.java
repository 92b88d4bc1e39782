package org.realqe.cli.internal.command;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.realqe.Options;
import org.realqe.Plot;
import org.realqe.Source;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.option.InputOptions;
import org.realqe.cli.internal.option.PictureFile;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;
import org.realqe.formats.internal.Json;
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

    @Option(names = "--json", description = "Print one JSON object, with the axes and the SVG.")
    boolean json;

    @Mixin
    final EngineOptions engine = new EngineOptions();

    @Override
    public void run(Session session) {
        Options options = engine.options(session);
        Source source = input.source(session);
        Optional<PictureFile> file =
                Optional.ofNullable(out).map(name -> PictureFile.of("--out", name, source, session));
        Plot plot = Plot.of(InputOptions.single(source, input.from, session), options);
        Plot framed = withWindow(withAxes(plot));
        String svg = framed.svg();
        file.ifPresent(target -> target.save(svg));
        if (json) {
            session.print(Json.write(Json.object("axes", framed.axes(), "svg", svg)));
        } else if (file.isEmpty()) {
            session.print(svg);
        }
    }

    private Plot withAxes(Plot plot) {
        if (axes == null) {
            return plot;
        }
        try {
            return plot.withAxes(
                    Stream.of(axes.split(",", -1)).map(String::strip).toList());
        } catch (IllegalArgumentException unfit) {
            throw new UsageError("--axes takes one name or two, among them the free variables " + plot.variables()
                    + ", not '" + axes + "'");
        }
    }

    private Plot withWindow(Plot plot) {
        if (window == null) {
            return plot;
        }
        String form = plot.axes().size() == 1 ? "LEFT,RIGHT" : "LEFT,RIGHT,BOTTOM,TOP";
        try {
            return plot.withWindow(Stream.of(window.split(",", -1))
                    .mapToDouble(limit -> new BigDecimal(limit.strip()).doubleValue())
                    .toArray());
        } catch (IllegalArgumentException unfit) {
            throw new UsageError("--window takes " + form + " as decimals, each pair rising, not '" + window + "'");
        }
    }
}

package org.realqe.plot.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Section;
import org.realqe.qe.internal.solved.Span;

/** Pictures of the sets that quantifier-free formulas describe. */
public final class Plot {
    private Plot() {}

    /** The set in the plane of two variables. Without a window, one is chosen that shows its features and the origin. */
    public static String plane(Formula formula, Variable across, Variable up, Optional<Window> window) {
        Region region = new Region(formula, across, up);
        List<Spot> landmarks = new ArrayList<>(region.landmarks());
        landmarks.add(new Spot(0, 0));
        Canvas canvas = new Canvas(window.orElseGet(() -> Window.around(landmarks, region.isWide() ? 0.6 : 0.2, true)));
        canvas.axes(across.name(), up.name());
        new RegionPainter(region, canvas).paintAsSet();
        return canvas.svg(TextWriter.inline(formula));
    }

    /** The set on the number line, with its ends labelled exactly where that is short. */
    public static String line(Formula formula, Variable variable, Optional<Window> window) {
        List<Span> spans = new Section(formula, variable, SamplePoint.EMPTY).spans();
        List<Spot> landmarks = new ArrayList<>(List.of(new Spot(0, 0)));
        spans.forEach(span -> span.bounds()
                .forEach(bound -> landmarks.add(new Spot(value(bound).doubleValue(), 0))));
        Window wide = window.orElseGet(() -> Window.around(landmarks, 0.25, false));
        Canvas canvas = new Canvas(new Window(wide.left(), wide.right(), -1, 1), 560, 40);
        canvas.line("axis", new Spot(wide.left(), 0), new Spot(wide.right(), 0));
        for (BigDecimal tick : Canvas.ticks(wide.left(), wide.right(), 0)) {
            Spot at = new Spot(tick.doubleValue(), 0);
            canvas.line("axis", at.plus(0, -0.25), at.plus(0, 0.25));
            canvas.label("tick", canvas.pixel(at).plus(0, 18), Canvas.numeral(tick));
        }
        canvas.label("name", canvas.pixel(new Spot(wide.right(), 0)).plus(18, 0), variable.name());
        Map<RealAlgebraic, Boolean> ends = new TreeMap<>();
        for (Span span : spans) {
            double from =
                    span.lower().map(end -> value(end.bound()).doubleValue()).orElse(wide.left());
            double to =
                    span.upper().map(end -> value(end.bound()).doubleValue()).orElse(wide.right());
            if (from < to) {
                canvas.line("closed", new Spot(from, 0), new Spot(to, 0));
                canvas.path(
                        "area",
                        List.of(List.of(
                                new Spot(from, -0.3), new Spot(to, -0.3), new Spot(to, 0.3), new Spot(from, 0.3))));
            }
            Stream.concat(span.lower().stream(), span.upper().stream())
                    .forEach(end -> ends.put(value(end.bound()), end.closed()));
        }
        labelEnds(canvas, ends);
        return canvas.svg(TextWriter.inline(formula));
    }

    private static void labelEnds(Canvas canvas, Map<RealAlgebraic, Boolean> ends) {
        double taken = Double.NEGATIVE_INFINITY;
        for (Map.Entry<RealAlgebraic, Boolean> end : ends.entrySet()) {
            Spot spot = new Spot(end.getKey().doubleValue(), 0);
            String exact =
                    Caption.value("value", TextWriter.exact(end.getKey())).text();
            String text = (exact.length() > 14 ? TextWriter.approximate(end.getKey()) + "…" : exact).replace('-', '−');
            boolean crowded = canvas.pixel(spot).x() - 5.0 * text.length() < taken;
            if (canvas.shows(spot)) {
                canvas.dot(end.getValue() ? "in" : "out", spot, 4.5);
                canvas.label("value", canvas.pixel(spot).plus(0, crowded ? -42 : -22), text);
                taken = crowded ? taken : canvas.pixel(spot).x() + 5.0 * text.length();
            }
        }
    }

    private static RealAlgebraic value(Bound bound) {
        return ((Bound.Fixed) bound).value();
    }
}

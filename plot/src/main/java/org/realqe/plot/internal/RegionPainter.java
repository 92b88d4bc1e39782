package org.realqe.plot.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.qe.internal.solved.Section;

/** Traces the curves of a {@link Region} across a canvas. */
public final class RegionPainter {
    private static final int COLUMNS = 160;

    private final Region region;
    private final Canvas canvas;
    private final Window window;
    private final List<List<Spot>> areas = new ArrayList<>();
    private final List<List<Spot>> closed = new ArrayList<>();
    private final List<List<Spot>> open = new ArrayList<>();

    public RegionPainter(Region region, Canvas canvas) {
        this.region = region;
        this.canvas = canvas;
        this.window = canvas.window();
        for (int i = 0; i < region.strips().size(); i++) {
            trace(i);
        }
        for (Region.Wall wall : region.walls()) {
            add(wall.belongs() ? closed : open, List.of(near(wall.x(), wall.from()), near(wall.x(), wall.to())));
        }
    }

    /** Shaded, with solid edges where they belong to it and dashed ones where not. */
    public void paintAsSet() {
        canvas.path("area", areas);
        canvas.path("open", open);
        canvas.path("closed", closed);
        for (Region.Corner corner : region.corners()) {
            if (corner.marked()) {
                canvas.dot(corner.belongs() ? "in" : "out", corner.spot(), corner.belongs() ? 4 : 5);
            }
        }
    }

    /** In grey, as one of the objects of a figure. Returns its {@link #outline}. */
    public List<List<Spot>> paintAsObject() {
        canvas.path("shade", areas);
        canvas.path("drawn", closed);
        canvas.path("drawn hidden", open);
        return outline();
    }

    /** The paths of its boundary, which may run out of view. */
    public List<List<Spot>> outline() {
        return Stream.concat(closed.stream(), open.stream()).toList();
    }

    private Spot near(double x, double y) {
        return new Spot(
                x, Math.max(window.bottom() - 4 * window.height(), Math.min(window.top() + 4 * window.height(), y)));
    }

    private void trace(int index) {
        List<RealAlgebraic> critical = region.critical();
        Section strip = region.strips().get(index);
        double start =
                index == 0 ? Double.NEGATIVE_INFINITY : critical.get(index - 1).doubleValue();
        double end = index == critical.size()
                ? Double.POSITIVE_INFINITY
                : critical.get(index).doubleValue();
        double from = Math.max(start, window.left() - window.width() / 50);
        double to = Math.min(end, window.right() + window.width() / 50);
        int count = strip.roots().size();
        if (from >= to || IntStream.rangeClosed(0, 2 * count).noneMatch(strip::holdsIn)) {
            return;
        }
        List<List<Spot>> curves = new ArrayList<>();
        for (int i = 0; i < count + 2; i++) {
            curves.add(new ArrayList<>());
        }
        int steps = 12 + (int) (COLUMNS * (to - from) / window.width());
        for (int step = 0; step <= steps; step++) {
            // Columns crowd towards the ends, where curves may be vertical.
            double x = step == steps ? to : from + (to - from) * (1 - Math.cos(Math.PI * step / steps)) / 2;
            double[] heights = x <= start
                    ? region.limits(index - 1, 1)
                    : x >= end ? region.limits(index, -1) : region.heights(exactly(x));
            if (heights.length == count) {
                curves.get(0).add(near(x, Double.NEGATIVE_INFINITY));
                curves.get(count + 1).add(near(x, Double.POSITIVE_INFINITY));
                for (int i = 0; i < count; i++) {
                    curves.get(i + 1).add(near(x, heights[i]));
                }
            }
        }
        for (int band = 0; band <= count; band++) {
            if (strip.holdsIn(2 * band)) {
                List<Spot> outline = new ArrayList<>(curves.get(band + 1));
                Collections.reverse(outline);
                outline.addAll(curves.get(band));
                areas.add(outline);
            }
            if (band < count && Region.isBoundary(strip, band)) {
                add(strip.holdsIn(2 * band + 1) ? closed : open, curves.get(band + 1));
            }
        }
    }

    public static BigFraction exactly(double value) {
        BigDecimal decimal = new BigDecimal(value, new MathContext(12));
        return new BigFraction(decimal.unscaledValue()).multiply(new BigFraction(10).pow(-decimal.scale()));
    }

    /** Continues a run that ends where this one starts, so that dashes keep their rhythm. */
    private void add(List<List<Spot>> runs, List<Spot> run) {
        if (run.isEmpty()) {
            return;
        }
        for (List<Spot> earlier : runs) {
            if (canvas.pixel(earlier.get(earlier.size() - 1)).distance(canvas.pixel(run.get(0))) < 0.05) {
                earlier.addAll(run);
                return;
            }
        }
        runs.add(new ArrayList<>(run));
    }
}

package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.realqe.plot.internal.Canvas;
import org.realqe.plot.internal.Caption;
import org.realqe.plot.internal.Caption.Berth;
import org.realqe.plot.internal.Spot;

/** Draws marks at a fixed size on the page. Their values are written last, when it is known where there is room. */
final class MarkPainter {
    private static final int ARC_CORNERS = 24;
    /** In pixels, with room for a name between the bow and its edge. */
    private static final double BOW = 42;

    private final Scene scene;
    private final Canvas canvas;
    private final Viewpoint view;
    /** The pixel in the middle of the figure. */
    private final Spot inner;
    /** The length of a pixel in the scene. */
    private final double unit;

    private final List<Runnable> values = new ArrayList<>();

    MarkPainter(Scene scene, Canvas canvas, Viewpoint view, Spot inner) {
        this.scene = scene;
        this.canvas = canvas;
        this.view = view;
        this.inner = inner;
        this.unit = canvas.unit();
    }

    void paint(Mark mark) {
        paint(mark, "mark");
    }

    void writeValues() {
        values.forEach(Runnable::run);
    }

    private void paint(Mark mark, String style) {
        switch (mark) {
            case Mark.Wanted(Mark inside) -> paint(inside, "wanted");
            case Mark.Length(Scene.Edge edge, String value) -> length(edge, value);
            case Mark.Ticks(Scene.Edge edge, int count) -> {
                Spot along = view.spot(edge.to().minus(edge.from())).unit().times(unit);
                Spot across = along.turned().times(5);
                for (int i = 0; i < count && along.isFinite(); i++) {
                    Spot at = view.spot(edge.from().towards(edge.to(), 0.5)).plus(along.times(4 * i - 2 * (count - 1)));
                    canvas.path(style, List.of(List.of(at.plus(across), at.minus(across))));
                }
            }
            case Mark.Square(Position vertex, Position first, Position second) -> {
                double side = Math.min(11 * unit, Math.min(first.length(), second.length()) / 2);
                Position u = first.unit().times(side);
                Position v = second.unit().times(side);
                stroke(style, List.of(vertex.plus(u), vertex.plus(u).plus(v), vertex.plus(v)));
            }
            case Mark.Arcs arcs -> arcs(arcs, style);
        }
    }

    private void stroke(String style, List<Position> path) {
        if (path.stream().allMatch(Position::isFinite)) {
            canvas.path(style, List.of(view.spots(path)));
        }
    }

    private void arcs(Mark.Arcs arcs, String style) {
        Position u = arcs.first().unit();
        double cosine = u.dot(arcs.second().unit());
        Position rest = arcs.second().unit().minus(u.times(cosine));
        Position v = rest.length() > 1e-6 ? rest.unit() : u.across();
        double angle = Math.atan2(rest.length(), cosine);
        // A wider arc is seen to pass over an edge that divides the angle.
        boolean divided = scene.edges.stream()
                .filter(edge -> edge.distance(arcs.vertex()) < unit)
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .map(end -> end.minus(arcs.vertex()).unit())
                .anyMatch(
                        arrow -> Math.min(arrow.dot(u), arrow.dot(arcs.second().unit())) > cosine + 0.01);
        double radius = Math.min(
                (Math.clamp(22 / Math.max(angle, 0.1), 18, 44) + (divided ? 26 : 0)) * unit,
                0.6 * Math.min(arcs.first().length(), arcs.second().length()));
        for (int arc = 0; arc < arcs.count(); arc++) {
            List<Position> path = new ArrayList<>();
            for (int i = 0; i <= ARC_CORNERS; i++) {
                double turn = angle * i / ARC_CORNERS;
                path.add(arcs.vertex()
                        .plus(u.times(Math.cos(turn))
                                .plus(v.times(Math.sin(turn)))
                                .times(radius + 4 * arc * unit)));
            }
            stroke(style, path);
        }
        if (arcs.value().isEmpty() || !Double.isFinite(angle)) {
            return;
        }
        Caption caption = Caption.value("value", arcs.value());
        List<Berth> berths = new ArrayList<>();
        for (double share : List.of(0.5, 0.35, 0.65, 0.2, 0.8)) {
            Position arrow = u.times(Math.cos(share * angle)).plus(v.times(Math.sin(share * angle)));
            Spot pixel = pixel(arcs.vertex().plus(arrow.times(radius)));
            Spot outward = pixel.minus(pixel(arcs.vertex())).unit();
            for (int gap = 3; gap < 60; gap += 4) {
                berths.add(new Berth(caption.beside(pixel, outward, gap), gap / 10.0 + 4 * Math.abs(share - 0.5)));
            }
        }
        values.add(() -> canvas.write(caption, berths));
    }

    private Spot pixel(Position point) {
        return canvas.pixel(view.spot(point));
    }

    /** If named points divide the edge, a bow from end to end shows that the value is that of the whole. */
    private void length(Scene.Edge edge, String value) {
        if (value.isEmpty()) {
            return;
        }
        Caption caption = Caption.value("value", value);
        boolean divided = scene.points.values().stream()
                .anyMatch(point -> edge.distance(point) < unit
                        && Math.min(point.distance(edge.from()), point.distance(edge.to())) > unit);
        Spot from = view.spot(edge.from());
        Spot arrow = view.spot(edge.to()).minus(from);
        if (!divided || !arrow.unit().isFinite()) {
            values.add(() -> write(edge, caption));
            return;
        }
        Spot middle = from.plus(arrow.times(0.5));
        Spot across = arrow.unit().turned().times(Math.min(BOW * unit, edge.length() / 4));
        boolean inward = canvas.pixel(middle.plus(across)).distance(inner)
                < canvas.pixel(middle.minus(across)).distance(inner);
        List<Spot> bow = new ArrayList<>();
        List<Berth> berths = new ArrayList<>();
        for (int i = 0; i <= ARC_CORNERS; i++) {
            double share = (double) i / ARC_CORNERS;
            Spot foot = from.plus(arrow.times(share));
            bow.add(foot.plus(across.times((inward ? -4 : 4) * share * (1 - share))));
            Spot pixel = canvas.pixel(bow.getLast());
            berths.add(new Berth(
                    caption.beside(pixel, pixel.minus(canvas.pixel(foot)).unit(), 3), 10 * Math.abs(share - 0.5)));
        }
        canvas.path("bow", List.of(bow));
        values.add(() -> canvas.write(caption, berths));
    }

    /** Near the middle of the edge, and outside the figure if there is room. */
    private void write(Scene.Edge edge, Caption caption) {
        Spot from = pixel(edge.from());
        Spot to = pixel(edge.to());
        List<Berth> berths = new ArrayList<>();
        for (int step = -4; step <= 4; step++) {
            Spot at = from.plus(to.minus(from).times(0.5 + step / 16.0));
            for (int side : List.of(-1, 1)) {
                Spot across = to.minus(from).unit().turned().times(side);
                boolean inward = at.plus(across).distance(inner) < at.distance(inner);
                berths.add(new Berth(caption.beside(at, across, 5), Math.abs(step) / 2.0 + (inward ? 0.8 : 0)));
            }
        }
        canvas.write(caption, berths);
    }
}

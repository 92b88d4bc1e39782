package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.realqe.geometry.internal.language.Interpreter;
import org.realqe.plot.internal.Canvas;
import org.realqe.plot.internal.Caption;
import org.realqe.plot.internal.Caption.Berth;
import org.realqe.plot.internal.Spot;

/** Paints a scene from a viewpoint, with dashes where a solid is in the way, and then its labels. */
final class Stage {
    /** Whether a stroke is hidden is decided for pieces of about this many pixels. */
    private static final double PIECE = 3;

    private final Scene scene;
    private final Viewpoint view;
    private final Canvas canvas;
    private final double size;
    private final Position middle;
    private final List<Runnable> names = new ArrayList<>();

    Stage(Scene scene, Viewpoint view, Canvas canvas) {
        this.scene = scene;
        this.view = view;
        this.canvas = canvas;
        this.size = scene.size();
        this.middle = scene.middle();
    }

    void paint(List<Mark> marks) {
        scene.sheets.forEach(this::sheet);
        for (Scene.Straight line : scene.lines) {
            name(line.name(), stroke("faint", path(line)));
        }
        for (Scene.Ring ring : scene.rings) {
            name(ring.name(), stroke("drawn", ring.path(), true));
        }
        scene.bodies.forEach(body -> body.contours(view.eye()).forEach(path -> stroke("drawn", path)));
        List<Scene.Edge> edges = new ArrayList<>(scene.edges);
        List<List<Position>> wanted = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Wanted(Mark.Length(Scene.Edge edge, String _))) {
                edges.removeIf(other -> edge.distance(other.from()) + edge.distance(other.to()) < canvas.unit());
                wanted.add(List.of(edge.from(), edge.to()));
            }
        }
        edges.forEach(edge -> stroke("drawn", List.of(edge.from(), edge.to())));
        wanted.forEach(path -> stroke("wanted", path));
        Spot inner = canvas.pixel(view.spot(middle));
        MarkPainter painter = new MarkPainter(scene, canvas, view, inner);
        marks.forEach(painter::paint);
        Position asked = scene.points.get(Interpreter.SUBJECT);
        List<Map.Entry<String, Position>> named = scene.points.entrySet().stream()
                .filter(point -> !point.getKey().startsWith("%") && canvas.shows(view.spot(point.getValue())))
                .toList();
        named.stream()
                .filter(point -> !point.getValue().equals(asked))
                .forEach(point -> canvas.dot("point", view.spot(point.getValue()), 3));
        if (asked != null) {
            canvas.dot("asked", view.spot(asked), 4);
        }
        for (Map.Entry<String, Position> point : named) {
            Caption caption = Caption.name("name", point.getKey());
            canvas.write(caption, caption.around(canvas.pixel(view.spot(point.getValue())), inner));
        }
        painter.writeValues();
        names.forEach(Runnable::run);
    }

    /** In the plane, right across the picture. */
    List<Position> path(Scene.Straight line) {
        return new Patch(scene)
                .of(
                        line,
                        scene.inSpace
                                ? 0.8 * size
                                : 2 * (canvas.window().width() + canvas.window().height()));
    }

    List<Spot> stroke(String style, List<Position> path) {
        return stroke(style, path, false);
    }

    /** A sphere is of glass, so that what is inscribed in it shows; only circles pass behind it. */
    private List<Spot> stroke(String style, List<Position> path, boolean round) {
        List<Body> opaque = scene.bodies.stream()
                .filter(body -> round || !(body instanceof Body.Globe))
                .toList();
        if (opaque.isEmpty()) {
            canvas.path(style, List.of(view.spots(path)));
            return view.spots(path);
        }
        List<Spot> run = new ArrayList<>(List.of(view.spot(path.getFirst())));
        boolean behind = false;
        for (int i = 1; i < path.size(); i++) {
            Position from = path.get(i - 1);
            Position to = path.get(i);
            int pieces = 1 + (int) Math.min(500, from.distance(to) / canvas.unit() / PIECE);
            for (int k = 0; k < pieces; k++) {
                Position sample = from.towards(to, (k + 0.5) / pieces);
                boolean hidden =
                        opaque.stream().anyMatch(body -> body.hides(sample, view.eye(), 2 * size, size * 2e-4));
                if (hidden != behind) {
                    run.add(view.spot(from.towards(to, (double) k / pieces)));
                    finish(style, behind, run);
                    behind = hidden;
                }
            }
            run.add(view.spot(to));
        }
        finish(style, behind, run);
        return view.spots(path);
    }

    /** Leaves the last spot, where the next run begins. */
    private void finish(String style, boolean hidden, List<Spot> run) {
        if (run.size() > 2 || run.getFirst().distance(run.getLast()) > 0) {
            canvas.path(hidden ? style + " hidden" : style, List.of(run));
        }
        run.subList(0, run.size() - 1).clear();
    }

    private void sheet(Scene.Sheet sheet) {
        List<Position> corners = new Patch(scene).of(sheet);
        canvas.path("shade", List.of(view.spots(corners)));
        List<Position> closed = new ArrayList<>(corners);
        closed.add(corners.getFirst());
        for (int i = 0; i < corners.size(); i++) {
            List<Position> side = closed.subList(i, i + 2);
            if (scene.edges.stream()
                    .noneMatch(edge -> side.stream().allMatch(end -> edge.distance(end) < Scene.TOUCHING * size))) {
                stroke("faint", side);
            }
        }
        name(sheet.name(), view.spots(closed));
    }

    /** Has the name of a line or curve written beside it, far from the middle where there is most to see. */
    void name(String name, List<Spot> path) {
        Caption caption = Caption.name("name", name);
        Spot inner = canvas.pixel(view.spot(middle));
        List<Berth> berths = new ArrayList<>();
        for (int i = 1; i < path.size() && !name.isEmpty(); i += 1 + path.size() / 40) {
            Spot step = path.get(i).minus(path.get(i - 1));
            int pieces = 1 + (int) Math.min(400, path.get(i).distance(path.get(i - 1)) / canvas.unit() / 20);
            for (int k = 0; k < pieces; k++) {
                Spot spot = path.get(i - 1).plus(step.times((k + 0.5) / pieces));
                Spot across = new Spot(step.y(), step.x()).unit();
                for (int side = -1; side <= 1 && canvas.shows(spot) && across.isFinite(); side += 2) {
                    Spot pixel = caption.beside(canvas.pixel(spot), across.times(side), 5);
                    double penalty = Math.abs(pixel.distance(inner) - 230) / 300 + (pixel.y() - pixel.x()) / 2000;
                    berths.add(new Berth(pixel, penalty));
                }
            }
        }
        names.add(() -> canvas.write(caption, berths));
    }
}

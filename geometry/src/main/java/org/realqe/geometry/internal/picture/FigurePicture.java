package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.LineSegment;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Polygon;
import org.realqe.geometry.internal.figure.Value.Ray;
import org.realqe.geometry.internal.language.Interpreter;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.question.Answer;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.geometry.internal.question.Translation;
import org.realqe.logic.internal.Formula;
import org.realqe.plot.internal.Canvas;
import org.realqe.plot.internal.Region;
import org.realqe.plot.internal.RegionPainter;
import org.realqe.plot.internal.Spot;
import org.realqe.plot.internal.Window;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

/** The labelled figure of a question, over its locus if it asks for one. */
public final class FigurePicture {
    private static final int CIRCLE_CORNERS = 180;
    private static final int LABEL_DIRECTIONS = 16;

    private final Figure figure;
    private final Sketch sketch;
    private final Canvas canvas;
    /** Pixels that a label should keep away from. */
    private final List<Spot> ink = new ArrayList<>();

    private FigurePicture(Pose.Choice choice, Canvas canvas) {
        this.figure = choice.figure();
        this.sketch = choice.sketch();
        this.canvas = canvas;
    }

    /** Nothing if no figure exists, or none was found. */
    public static Optional<String> draw(Inquiry inquiry, Answer answer) {
        return Pose.choose(inquiry, answer).map(choice -> draw(choice, answer));
    }

    private static String draw(Pose.Choice choice, Answer answer) {
        Optional<Region> locus = Optional.of(answer.translation())
                .filter(Translation::isLocus)
                .map(t -> new Region(
                        answer.formula().specialize(choice.parameters()),
                        t.subjects().get(0),
                        t.subjects().get(1)));
        List<Region> curves = curves(choice);
        boolean framed = locus.isPresent() || choice.figure().symmetry() == Figure.Symmetry.NONE;
        List<Spot> landmarks = new ArrayList<>(framed ? List.of(new Spot(0, 0)) : List.of());
        Pose.points(choice.figure())
                .values()
                .forEach(point -> landmarks.add(choice.sketch().of(point)));
        locus.ifPresent(region -> landmarks.addAll(region.landmarks()));
        curves.forEach(curve -> landmarks.addAll(curve.landmarks()));
        for (Value object : choice.figure().mentioned()) {
            landmarks.addAll(outline(object, choice.sketch()));
        }
        Spot middle = Window.around(landmarks, 0, false).middle();
        for (Value object : choice.figure().mentioned()) {
            if (object instanceof Line line) {
                landmarks.add(foot(middle, line, choice.sketch()));
            }
        }
        boolean wide =
                locus.filter(Region::isWide).isPresent() || curves.stream().anyMatch(Region::isWide);
        Canvas canvas = new Canvas(Window.around(landmarks, wide ? 0.35 : framed ? 0.15 : 0.06, false));
        if (framed) {
            canvas.axes("x", "y");
        }
        locus.ifPresent(region -> new RegionPainter(region, canvas).paintAsSet());
        curves.forEach(curve -> new RegionPainter(curve, canvas).paintOutline("drawn"));
        new FigurePicture(choice, canvas).paint(answer.question());
        return canvas.svg(AnswerText.plain(answer).lines().findFirst().orElse(""));
    }

    private static List<Region> curves(Pose.Choice choice) {
        Set<Formula> shapes = new LinkedHashSet<>();
        for (Value object : choice.figure().mentioned()) {
            if (object instanceof Curve curve) {
                Formula shape = curve.shape()
                        .specialize(choice.sketch().rounded(curve.shape().freeVariables()));
                if (List.of(Curve.X, Curve.Y).containsAll(shape.freeVariables())) {
                    shapes.add(shape.isQuantifierFree() ? shape : new Engine(Settings.DEFAULT).eliminate(shape));
                }
            }
        }
        return shapes.stream().map(shape -> new Region(shape, Curve.X, Curve.Y)).toList();
    }

    /** The path of a bounded object; none for any other. */
    private static List<Spot> outline(Value object, Sketch sketch) {
        List<Spot> path = new ArrayList<>();
        if (object instanceof LineSegment segment) {
            path.addAll(List.of(sketch.of(segment.from()), sketch.of(segment.to())));
        } else if (object instanceof Polygon polygon) {
            polygon.vertices().forEach(vertex -> path.add(sketch.of(vertex)));
            path.add(path.get(0));
        } else if (object instanceof Circle circle) {
            Spot centre = sketch.of(circle.centre());
            double radius = Math.sqrt(sketch.of(circle.squaredRadius()));
            for (int i = 0; i <= CIRCLE_CORNERS; i++) {
                double angle = 2 * Math.PI * i / CIRCLE_CORNERS;
                path.add(centre.plus(radius * Math.cos(angle), radius * Math.sin(angle)));
            }
        }
        return path;
    }

    private static Spot foot(Spot from, Line line, Sketch sketch) {
        double a = sketch.of(line.a());
        double b = sketch.of(line.b());
        double offset = (a * from.x() + b * from.y() + sketch.of(line.c())) / (a * a + b * b);
        return from.plus(-a * offset, -b * offset);
    }

    private List<Spot> path(Value object) {
        Window window = canvas.window();

        double reach = window.width() + window.height();
        if (object instanceof Ray ray) {
            Spot from = sketch.of(ray.from());
            Spot through = sketch.of(ray.through());
            double scale = reach / from.distance(through);
            return List.of(from, from.plus((through.x() - from.x()) * scale, (through.y() - from.y()) * scale));
        }
        if (object instanceof Line line) {
            double length = Math.hypot(sketch.of(line.a()), sketch.of(line.b()));
            double a = sketch.of(line.a()) / length;
            double b = sketch.of(line.b()) / length;
            Spot foot = foot(window.middle(), line, sketch);
            return List.of(foot.plus(-b * reach, a * reach), foot.plus(b * reach, -a * reach));
        }
        return outline(object, sketch);
    }

    private void paint(Question question) {
        for (boolean lines : List.of(true, false)) {
            for (Value object : new LinkedHashSet<>(figure.mentioned())) {
                List<Spot> path = path(object);
                if (object instanceof Line == lines && path.stream().allMatch(Spot::isFinite)) {
                    canvas.path(lines ? "faint" : "drawn", List.of(path));
                    leaveInk(path);
                }
            }
        }
        Map<String, Point> points = Pose.points(figure);
        Point asked = points.remove(Interpreter.SUBJECT);
        if (asked != null && !(question.subjects().get(0) instanceof Node.Name)) {
            canvas.dot("asked", sketch.of(asked), 4);
        }
        points.values().removeIf(point -> !canvas.shows(sketch.of(point)));
        points.values().forEach(point -> ink.add(canvas.pixel(sketch.of(point))));
        points.forEach((name, point) -> {
            canvas.dot(point.equals(asked) ? "asked" : "point", sketch.of(point), point.equals(asked) ? 4 : 3);
            label(name, canvas.pixel(sketch.of(point)));
        });
    }

    private void leaveInk(List<Spot> path) {
        for (int i = 1; i < path.size(); i++) {
            Spot from = canvas.pixel(path.get(i - 1));
            Spot to = canvas.pixel(path.get(i));
            int steps = 1 + (int) (from.distance(to) / 4);
            for (int k = 0; k < steps; k++) {
                ink.add(from.plus((to.x() - from.x()) * k / steps, (to.y() - from.y()) * k / steps));
            }
        }
    }

    /** On the side of the point where there is least ink. */
    private void label(String name, Spot pixel) {
        List<Spot> places = new ArrayList<>();
        for (int i = 0; i < LABEL_DIRECTIONS; i++) {
            double angle = 2 * Math.PI * i / LABEL_DIRECTIONS - Math.PI / 4;
            places.add(pixel.plus((11 + 4.0 * name.length()) * Math.cos(angle), 16 * Math.sin(angle)));
        }
        Spot best = Collections.min(
                places,
                Comparator.comparingDouble(place -> ink.stream()
                        .mapToDouble(spot -> Math.exp(-Math.pow(spot.distance(place) / 10, 2)))
                        .sum()));
        ink.addAll(Collections.nCopies(10, best));
        canvas.label("name", best, name);
    }
}

package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Spatial.SpaceRegion;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.language.Trees;
import org.realqe.geometry.internal.question.Answer;
import org.realqe.geometry.internal.question.Extremes;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.plot.internal.Canvas;
import org.realqe.plot.internal.Caption;
import org.realqe.plot.internal.Region;
import org.realqe.plot.internal.RegionPainter;
import org.realqe.plot.internal.Spot;
import org.realqe.plot.internal.Window;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

/** The labelled figure of a question or theorem, over its locus if it asks for one. */
public final class FigurePicture {
    /** The words that make the foci of a curve worth marking. */
    private static final Pattern FOCAL =
            Pattern.compile("(?i)foc(?:us|al)|directrix|eccentricity|ellipse|hyperbola|parabola");

    private final Script script;
    private final Pose.Choice choice;
    private final Scene scene;
    private final List<Mark> marks;
    private final List<Variable> coordinates;
    private final Optional<Formula> locus;
    private final boolean framed;

    private FigurePicture(Script script, Pose.Choice choice, Optional<Answer> answer) {
        this.script = script;
        this.choice = choice;
        this.scene = new Scene(choice.figure(), choice.sketch());
        this.marks = MarkReader.read(script, choice.figure(), scene);
        this.coordinates = answer.map(each -> each.translation().subjects()).orElse(List.of());
        this.locus = answer.filter(each -> each.translation().isLocus())
                .map(each -> each.formula().specialize(choice.parameters()));
        this.framed = locus.isPresent() || choice.figure().symmetry() == Figure.Symmetry.NONE;
        scene.tidy();
    }

    /** Nothing if no figure exists, or none was found. */
    public static Optional<String> draw(Inquiry inquiry, Answer answer) {
        return Pose.choose(inquiry, answer)
                .map(choice -> new FigurePicture(inquiry.script(), choice, Optional.of(answer))
                        .svg(AnswerText.plain(answer).lines().findFirst().orElse("")));
    }

    /** A figure of the hypotheses of a theorem, if one is found. */
    public static Optional<String> draw(Script theorem) {
        Script script = Extremes.resolved(theorem, Settings.DEFAULT);
        String title = script.question() instanceof Question.Prove(Node claim) ? Trees.text(claim) : "";
        return Pose.among(List.of(Inquiry.figuresOf(script)), Truth.TRUE)
                .map(choice -> new FigurePicture(script, choice, Optional.empty()).svg(title));
    }

    private String svg(String title) {
        Canvas canvas = scene.inSpace ? inSpace() : inThePlane();
        if (locus.isPresent() && !choice.parameters().isEmpty()) {
            canvas.footnote(choice.parameters().entrySet().stream()
                    .sorted(Map.Entry.comparingByKey())
                    .map(each -> each.getKey() + " = "
                            + Canvas.numeral(each.getValue().doubleValue()))
                    .collect(Collectors.joining(", ", "drawn for ", "")));
        }
        return canvas.svg(title);
    }

    /** The formulas of the curves or surfaces in this figure, with their names. */
    private Map<Formula, String> shapes() {
        Map<Formula, String> shapes = new LinkedHashMap<>();
        for (Value object : choice.figure().mentioned()) {
            Optional<Formula> general = switch (object) {
                case Curve curve -> Optional.of(curve.shape());
                case SpaceRegion region -> Optional.of(region.shape());
                default -> Optional.empty();
            };
            String name = choice.figure().objects().entrySet().stream()
                    .filter(each ->
                            each.getValue().equals(object) && !each.getKey().startsWith("%"))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse("");
            general.map(shape -> shape.specialize(choice.sketch().rounded(shape.freeVariables())))
                    .filter(shape -> List.of(Curve.X, Curve.Y, SpaceRegion.Z).containsAll(shape.freeVariables()))
                    .map(shape -> shape.isQuantifierFree() ? shape : new Engine(Settings.DEFAULT).eliminate(shape))
                    .ifPresent(shape -> shapes.merge(shape, name, (old, next) -> old.isEmpty() ? next : old));
        }
        return shapes;
    }

    private Canvas inThePlane() {
        Optional<Region> set = locus.map(formula -> new Region(formula, coordinates.get(0), coordinates.get(1)));
        Map<Region, String> curves = new LinkedHashMap<>();
        shapes().forEach((shape, name) -> curves.put(new Region(shape, Curve.X, Curve.Y), name));
        Optional<ConicFeatures> found =
                locus.flatMap(formula -> ConicFeatures.bounding(formula, coordinates, choice.sketch()));
        List<ConicFeatures> focal = new ArrayList<>(speaksOfFoci() ? scene.conics : List.of());
        found.ifPresent(focal::add);
        found.ifPresent(scene.conics::add);
        Viewpoint view = framed
                ? Viewpoint.FLAT
                : Viewpoint.upright(scene, choice.figure().symmetry());
        Canvas canvas = new Canvas(window(
                view, Stream.concat(set.stream(), curves.keySet().stream()).toList()));
        if (framed) {
            canvas.axes("x", "y");
        }
        Stage stage = new Stage(scene, view, canvas);
        for (ConicFeatures conic : scene.conics) {
            for (Scene.Straight asymptote : conic.asymptotes()) {
                scene.lines.removeIf(line -> line.name().isEmpty() && scene.isSame(line, asymptote));
                stage.stroke("guide", stage.path(asymptote));
            }
        }
        curves.forEach((curve, name) -> {
            List<List<Spot>> runs = new RegionPainter(curve, canvas).paintAsObject();
            runs.stream()
                    .max(Comparator.comparingLong(
                            run -> run.stream().filter(canvas::shows).count()))
                    .ifPresent(run -> stage.name(name, run));
        });
        set.ifPresent(region -> new RegionPainter(region, canvas).paintAsSet());
        focal.stream()
                .flatMap(conic -> conic.foci().stream())
                .filter(focus ->
                        scene.points.values().stream().allMatch(point -> point.distance(focus) > canvas.unit()))
                .forEach(focus -> canvas.cross(Viewpoint.FLAT.spot(focus)));
        stage.paint(marks);
        return canvas;
    }

    private boolean speaksOfFoci() {
        List<Node> all = new ArrayList<>(script.definitions().values());
        all.addAll(script.givens());
        all.addAll(script.question().subjects());
        return all.stream().anyMatch(node -> FOCAL.matcher(Trees.text(node)).find());
    }

    private Window window(Viewpoint view, List<Region> regions) {
        List<Spot> landmarks = new ArrayList<>(view.spots(scene.extent()));
        if (framed) {
            landmarks.add(new Spot(0, 0));
        }
        regions.forEach(region -> landmarks.addAll(region.landmarks()));
        Spot middle = Window.around(landmarks, 0, false).middle();
        Position centre = view.right().times(middle.x()).plus(view.up().times(middle.y()));
        for (Scene.Straight line : scene.lines) {
            landmarks.add(view.spot(line.at(line.along(centre))));
        }
        boolean wide = scene.conics.isEmpty() && regions.stream().anyMatch(Region::isWide);
        return Window.around(landmarks, wide ? 0.35 : framed ? 0.13 : 0.1, false);
    }

    private Canvas inSpace() {
        double reach = Math.max(
                2, scene.extent().stream().mapToDouble(Position::length).max().orElse(0));
        List<Variable> own = List.of(Curve.X, Curve.Y, SpaceRegion.Z);
        List<Wireframe> surfaces = shapes().keySet().stream()
                .map(shape -> Wireframe.of(shape, own, reach))
                .toList();
        Optional<Wireframe> set =
                locus.filter(_ -> coordinates.size() == 3).map(formula -> Wireframe.of(formula, coordinates, reach));
        List<Position> extent = new ArrayList<>(scene.extent());
        Stream.concat(surfaces.stream(), set.stream())
                .forEach(frame -> frame.wires().forEach(extent::addAll));
        extent.addAll(new Patch(scene).extent());
        Viewpoint view = Viewpoint.of(scene, framed);
        scene.bodies.forEach(body -> body.contours(view.eye()).forEach(extent::addAll));
        double size = Math.max(
                scene.size(),
                extent.stream().mapToDouble(Position::length).max().orElse(0));
        Map<String, List<Position>> axes = new LinkedHashMap<>();
        for (int i = 0; i < 3 && framed; i++) {
            Position axis = List.of(Viewpoint.FLAT.right(), Viewpoint.FLAT.up(), Position.UP)
                    .get(i);
            double end = Math.max(
                    0.3 * size,
                    extent.stream().mapToDouble(axis::dot).max().orElse(0)
                            + 0.15 * size / (1.1 - Math.abs(axis.dot(view.eye()))));
            axes.put("xyz".substring(i, i + 1), List.of(Position.ORIGIN, axis.times(end)));
        }
        axes.values().forEach(extent::addAll);
        Canvas canvas = new Canvas(Window.around(view.spots(extent), 0.08, false));
        Stage stage = new Stage(scene, view, canvas);
        Map<String, List<Spot>> tips = new LinkedHashMap<>();
        axes.forEach((name, axis) -> {
            List<Spot> ends = stage.stroke("axis", axis);
            canvas.arrowhead(ends.getFirst(), ends.getLast());
            tips.put(name, ends);
        });
        surfaces.forEach(frame -> frame.paint(canvas, view, "faint"));
        set.ifPresent(frame -> frame.paint(canvas, view, "mesh"));
        stage.paint(marks);
        tips.forEach((name, ends) -> {
            Caption caption = new Caption("name", name);
            canvas.write(caption, caption.around(canvas.pixel(ends.getLast()), canvas.pixel(ends.getFirst())));
        });
        return canvas;
    }
}

package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.language.Trees;
import org.realqe.geometry.internal.picture.Scene.Edge;
import org.realqe.geometry.internal.picture.Scene.Straight;
import org.realqe.geometry.internal.vocabulary.Vocabulary;
import org.realqe.logic.internal.Relation;

/** Finds the lengths, angles and right angles that a script states of its named points, and adds the edges they need. */
final class MarkReader {
    private static final int LONGEST_VALUE = 14;
    private static final Set<String> JOINS = Set.of("line", "ppline", "segment", "ray", "vector");

    private final Figure figure;
    private final Scene scene;
    private final double tolerance;
    private final List<Mark> marks = new ArrayList<>();
    private int equalLengths;
    private int equalAngles;

    private MarkReader(Figure figure, Scene scene) {
        this.figure = figure;
        this.scene = scene;
        this.tolerance = Scene.TOUCHING * scene.size();
    }

    static List<Mark> read(Script script, Figure figure, Scene scene) {
        MarkReader reader = new MarkReader(figure, scene);
        script.givens().forEach(reader::given);
        script.definitions().forEach(reader::definition);
        for (Node subject : script.question().subjects()) {
            Node meant = script.definitions().getOrDefault(Trees.text(subject), subject);
            reader.length(meant).ifPresent(edge -> reader.marks.add(new Mark.Wanted(new Mark.Length(edge, ""))));
            reader.angle(meant, 1, meant.equals(subject) ? "" : Trees.text(subject))
                    .ifPresent(arcs -> reader.marks.add(new Mark.Wanted(arcs)));
        }
        return reader.marks;
    }

    private static String word(Node node) {
        return node instanceof Node.Call call ? Vocabulary.key(call.function()) : "";
    }

    /** The arguments, if all are named points. */
    private List<Position> points(Node node) {
        List<Node> names = Nodes.children(node);
        boolean all = names.stream()
                .allMatch(name -> name instanceof Node.Name && scene.points.containsKey(Trees.text(name)));
        return all
                ? names.stream().map(name -> scene.points.get(Trees.text(name))).toList()
                : List.of();
    }

    private Optional<Edge> length(Node node) {
        List<Position> ends = points(node);
        return Set.of("dist", "distance", "length").contains(word(node)) && ends.size() == 2
                ? Optional.of(new Edge(ends.get(0), ends.get(1))).filter(edge -> edge.length() > tolerance)
                : Optional.empty();
    }

    private Optional<Mark> angle(Node node, int count, String value) {
        List<Position> p = points(node);
        if (!word(node).equals("angle") || p.size() != 3) {
            return Optional.empty();
        }
        Position first = p.get(0).minus(p.get(1));
        Position second = p.get(2).minus(p.get(1));
        return Optional.of(
                Set.of("90°", "pi/2", "π/2", "90*deg", "degrees(90)").contains(value)
                        ? new Mark.Square(p.get(1), first, second)
                        : new Mark.Arcs(p.get(1), first, second, count, value));
    }

    private void given(Node given) {
        List<Node> parts = Nodes.children(given);
        List<Position> p = points(given);
        if (given instanceof Node.Comparison chain && chain.relations().stream().allMatch(Relation.EQ::equals)) {
            equalities(parts);
        } else if (Set.of("rectangle", "square").contains(word(given)) && p.size() == 4) {
            marks.add(
                    new Mark.Square(p.get(0), p.get(1).minus(p.get(0)), p.get(3).minus(p.get(0))));
        } else if (Set.of("perpendicular", "isorthogonal").contains(word(given))) {
            List<Straight> lines = p.size() == 4
                    ? List.of(join(p.get(0), p.get(1)), join(p.get(2), p.get(3)))
                    : parts.stream().flatMap(part -> line(part).stream()).toList();
            if (lines.size() == 2) {
                rightAngle(lines.get(0), lines.get(1));
            } else if (lines.size() == 1 && scene.inSpace) {
                upright(
                        lines.getFirst(),
                        parts.stream()
                                .map(this::points)
                                .filter(each -> each.size() > 2)
                                .findFirst()
                                .orElse(List.of()));
            } else {
                onlyRightAngle();
            }
        }
    }

    /** A line at right angles to the plane of some points is marked so against the nearest of them. */
    private void upright(Straight line, List<Position> plane) {
        if (plane.isEmpty()) {
            return;
        }
        Position foot = line.at(line.along(plane.getFirst()));
        scene.uprights.add(arm(line, foot));
        plane.stream()
                .filter(point -> point.distance(foot) > tolerance)
                .min(Comparator.comparingDouble(foot::distance))
                .ifPresent(point -> rightAngle(line, join(foot, point)));
    }

    /** Lines that have no names are known by being the only two at right angles. */
    private void onlyRightAngle() {
        List<List<Straight>> pairs = new ArrayList<>();
        for (int i = 0; i < scene.lines.size(); i++) {
            Straight line = scene.lines.get(i);
            scene.lines.subList(0, i).stream()
                    .filter(other -> Math.abs(other.direction().dot(line.direction())) < Scene.TOUCHING)
                    .forEach(other -> pairs.add(List.of(line, other)));
        }
        if (pairs.size() == 1) {
            rightAngle(pairs.getFirst().get(0), pairs.getFirst().get(1));
        }
    }

    private void equalities(List<Node> sides) {
        Optional<String> value =
                sides.stream().filter(this::isPlain).map(Trees::text).findFirst();
        List<Edge> edges = sides.stream().flatMap(side -> length(side).stream()).toList();
        if (value.isPresent()) {
            edges.forEach(edge -> marks.add(new Mark.Length(edge, value.get())));
            sides.forEach(side -> angle(side, 1, value.get()).ifPresent(marks::add));
            return;
        }
        if (edges.size() > 1 && ++equalLengths <= 3) {
            edges.forEach(edge -> marks.add(new Mark.Ticks(edge, equalLengths)));
        }
        if (sides.stream().filter(side -> angle(side, 1, "").isPresent()).count() > 1 && ++equalAngles <= 2) {
            sides.forEach(side -> angle(side, 1 + equalAngles, "").ifPresent(marks::add));
        }
    }

    /** Short, and about no object of the figure. */
    private boolean isPlain(Node node) {
        boolean numeric = node instanceof Node.Name name
                ? !name.text().startsWith("%") && isNumeric(figure.objects().getOrDefault(name.text(), Ratio.ONE))
                : Nodes.children(node).stream().allMatch(this::isPlain);
        return numeric && Trees.text(node).length() <= LONGEST_VALUE;
    }

    private static boolean isNumeric(Value value) {
        return value instanceof Ratio || value instanceof Angle;
    }

    private void definition(String name, Node value) {
        Position foot = scene.points.get(name);
        List<Node> parts = Nodes.children(value);
        if (foot == null || !Set.of("foot", "projection", "pedalpoint").contains(word(value))) {
            return;
        }
        Position from = scene.points.get(Trees.text(parts.getFirst()));
        List<Position> p = points(value);
        if (from != null && from.distance(foot) > tolerance) {
            scene.edges.add(new Edge(from, foot));
            if (points(parts.getLast()).size() > 2) {
                upright(join(foot, from), points(parts.getLast()));
            }
            Optional<Straight> base = p.size() == 3 ? Optional.of(join(p.get(1), p.get(2))) : line(parts.get(1));
            base.ifPresent(line -> {
                scene.lines.add(line);
                rightAngle(join(foot, from), line);
            });
        }
    }

    private static Straight join(Position from, Position to) {
        return new Straight(from, to.minus(from).unit(), false, "");
    }

    private Optional<Straight> line(Node node) {
        List<Position> ends = points(node);
        if (JOINS.contains(word(node)) && ends.size() == 2) {
            return Optional.of(join(ends.get(0), ends.get(1)));
        }
        return Optional.ofNullable(figure.objects().get(Trees.text(node))).flatMap(value -> scene.straight(value, ""));
    }

    /** Where the lines meet, if they do. One that has named points on one side only is drawn on to there. */
    private void rightAngle(Straight first, Straight second) {
        Position vertex = first.at(first.along(second.through()));
        if (second.distance(vertex) < 10 * tolerance) {
            marks.add(new Mark.Square(vertex, arm(first, vertex), arm(second, vertex)));
        }
    }

    private Position arm(Straight line, Position vertex) {
        Position end = Stream.concat(
                        scene.points.values().stream().filter(point -> line.distance(point) < tolerance),
                        Stream.of(vertex))
                .max(Comparator.comparingDouble(vertex::distance))
                .orElseThrow();
        scene.edges.add(new Edge(vertex, end));
        return end.distance(vertex) > tolerance
                ? end.minus(vertex)
                : line.direction().times(scene.size());
    }
}

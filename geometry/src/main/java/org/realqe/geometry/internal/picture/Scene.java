package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Spatial;
import org.realqe.geometry.internal.figure.Value;

/** One figure in floating point: its named points, and what its text mentions, as things to draw. */
final class Scene {
    /** Points that are nearer than this share of the size of the scene are at one place. */
    static final double TOUCHING = 1e-5;

    /** A segment. */
    record Edge(Position from, Position to) {
        double length() {
            return from.distance(to);
        }

        double distance(Position point) {
            double share = point.minus(from).dot(to.minus(from)) / (length() * length());
            return point.distance(from.towards(to, Double.isNaN(share) ? 0 : Math.clamp(share, 0, 1)));
        }
    }

    /** A line or ray, whose direction has length 1. The name is empty if it has none. */
    record Straight(Position through, Position direction, boolean ray, String name) {
        double along(Position point) {
            return point.minus(through).dot(direction);
        }

        Position at(double along) {
            return through.plus(direction.times(along));
        }

        double distance(Position point) {
            return point.distance(at(along(point)));
        }
    }

    /** A circle. */
    record Ring(Position centre, double radius, Position normal, String name) {
        private static final int CORNERS = 180;

        List<Position> path() {
            Position u = normal.across().times(radius);
            Position v = normal.unit().cross(u);
            List<Position> path = new ArrayList<>();
            for (int i = 0; i <= CORNERS; i++) {
                double angle = 2 * Math.PI * i / CORNERS;
                path.add(centre.plus(u.times(Math.cos(angle))).plus(v.times(Math.sin(angle))));
            }
            return path;
        }
    }

    /** A plane, whose normal has length 1. */
    record Sheet(Position through, Position normal, String name) {}

    final Sketch sketch;
    /** Those that the sketch has values for. Names that begin with % are not the author's. */
    final Map<String, Position> points = new LinkedHashMap<>();

    final List<Edge> edges = new ArrayList<>();
    final List<Straight> lines = new ArrayList<>();
    final List<Ring> rings = new ArrayList<>();
    final List<List<Position>> polygons = new ArrayList<>();
    final List<Sheet> sheets = new ArrayList<>();
    final List<Body> bodies = new ArrayList<>();
    final List<ConicFeatures> conics = new ArrayList<>();
    /** Arrows at right angles to a plane, from it. The figure is best stood on the first such plane. */
    final List<Position> uprights = new ArrayList<>();

    final boolean inSpace;

    Scene(Figure figure, Sketch sketch) {
        this.sketch = sketch;
        Map<Value, String> names = new HashMap<>();
        figure.objects().forEach((name, value) -> {
            sketch.position(value).ifPresent(position -> points.put(name, position));
            if (!name.startsWith("%")) {
                names.putIfAbsent(value, name);
            }
        });
        Set<Value> mentioned = new LinkedHashSet<>(figure.mentioned());
        mentioned.forEach(value -> add(value, names.getOrDefault(value, "")));
        inSpace = mentioned.stream().anyMatch(Spatial.class::isInstance)
                || figure.objects().values().stream().anyMatch(Spatial.class::isInstance);
        edges.removeIf(edge -> !Double.isFinite(edge.length()));
        lines.removeIf(line -> !line.at(1).isFinite());
        rings.removeIf(ring ->
                !ring.centre().plus(ring.normal().unit().times(ring.radius())).isFinite());
        sheets.removeIf(sheet -> !sheet.through().plus(sheet.normal()).isFinite());
        polygons.removeIf(polygon -> !Position.mean(polygon).isFinite());
    }

    private Position at(Value point) {
        return sketch.position(point).orElse(Position.ORIGIN.times(Double.NaN));
    }

    private void add(Value value, String name) {
        straight(value, name).ifPresent(lines::add);
        switch (value) {
            case Value.LineSegment(var from, var to) -> edges.add(new Edge(at(from), at(to)));
            case Spatial.SpaceSegment(var from, var to) -> edges.add(new Edge(at(from), at(to)));
            case Value.Polygon(var vertices) -> polygon(vertices);
            case Spatial.SpacePolygon(var vertices) -> polygon(vertices);
            case Value.Circle(var centre, var square) ->
                rings.add(new Ring(at(centre), Math.sqrt(sketch.of(square)), Position.UP, name));
            case Spatial.SpaceCircle(var centre, var square, var normal) ->
                rings.add(new Ring(at(centre), Math.sqrt(sketch.of(square)), at(normal), name));
            case Value.Curve curve ->
                curve.equation()
                        .flatMap(equation -> ConicFeatures.of(equation, Value.Curve.X, Value.Curve.Y, sketch))
                        .ifPresent(conics::add);
            case Spatial.Plane(var normal, var constant) -> {
                Position unit = at(normal).unit();
                sheets.add(
                        new Sheet(unit.times(-sketch.of(constant) / at(normal).length()), unit, name));
            }
            case Spatial.Ball(var surface) -> add(surface, name);
            case Spatial.Sphere(var centre, var square) -> {
                rings.add(new Ring(at(centre), Math.sqrt(sketch.of(square)), Position.UP, ""));
                bodies.add(new Body.Globe(at(centre), rings.getLast().radius()));
            }
            case Spatial.Cone(var apex, var centre, var radius) -> turned(at(centre), sketch.of(radius), at(apex), 0);
            case Spatial.Cylinder(var from, var to, var radius) ->
                turned(at(from), sketch.of(radius), at(to), sketch.of(radius));
            case Spatial.Polyhedron solid -> {
                List<Position> corners = solid.vertices().stream().map(this::at).toList();
                solid.edges().forEach(ends -> edges.add(new Edge(corners.get(ends.get(0)), corners.get(ends.get(1)))));
                bodies.add(Body.Faceted.of(solid.faces().stream()
                        .map(face -> face.stream().map(corners::get).toList())
                        .toList()));
            }
            case Spatial.ByCases(var cases) ->
                cases.stream()
                        .min(Comparator.comparingDouble(each -> sketch.distance(each.when())))
                        .ifPresent(each -> add(each.shape(), name));
            default -> {}
        }
    }

    /** A line or ray as it is drawn. */
    Optional<Straight> straight(Value value, String name) {
        return switch (value) {
            case Value.Line line -> {
                Position normal = new Position(sketch.of(line.a()), sketch.of(line.b()), 0);
                Position foot = normal.times(-sketch.of(line.c()) / normal.dot(normal));
                yield Optional.of(new Straight(foot, Position.UP.cross(normal).unit(), false, name));
            }
            case Spatial.SpaceLine(var through, var direction) ->
                Optional.of(new Straight(at(through), at(direction).unit(), false, name));
            case Value.Ray(var from, var to) ->
                Optional.of(new Straight(at(from), at(to).minus(at(from)).unit(), true, name));
            case Spatial.SpaceRay(var from, var to) ->
                Optional.of(new Straight(at(from), at(to).minus(at(from)).unit(), true, name));
            default -> Optional.empty();
        };
    }

    private void polygon(List<? extends Value> vertices) {
        List<Position> corners = vertices.stream().map(this::at).toList();
        polygons.add(corners);
        for (int i = 0; i < corners.size(); i++) {
            edges.add(new Edge(corners.get(i), corners.get((i + 1) % corners.size())));
        }
    }

    private void turned(Position from, double fromRadius, Position to, double toRadius) {
        bodies.add(new Body.Turned(from, fromRadius, to, toRadius));
        rings.add(new Ring(from, fromRadius, to.minus(from), ""));
        edges.add(new Edge(to, to));
        if (toRadius > 0) {
            rings.add(new Ring(to, toRadius, to.minus(from), ""));
        }
    }

    /** Points whose hull has all that is bounded. */
    List<Position> extent() {
        List<Position> extent = new ArrayList<>(points.values());
        edges.forEach(edge -> extent.addAll(List.of(edge.from(), edge.to())));
        rings.forEach(ring -> extent.addAll(ring.path()));
        conics.forEach(conic -> extent.addAll(conic.extent()));
        conics.forEach(conic -> extent.addAll(conic.foci()));
        return extent;
    }

    Position middle() {
        return Position.mean(points.isEmpty() ? extent() : points.values());
    }

    /** About the diameter of what is bounded, and never zero. */
    double size() {
        List<Position> extent = extent();
        Position middle = Position.mean(extent);
        double size = 2 * extent.stream().mapToDouble(middle::distance).max().orElse(0);
        return size > 1e-9 ? size : 2;
    }

    /**
     * Makes each line that has no name the segment between the outermost points and ends of edges on it, if there are such, and drops
     * the edges that lie within others.
     */
    void tidy() {
        double tolerance = TOUCHING * size();
        lines.sort(Comparator.comparing(line -> line.name().isEmpty()));
        List<Straight> kept = new ArrayList<>();
        List<Position> ends = new ArrayList<>(points.values());
        edges.forEach(edge -> ends.addAll(List.of(edge.from(), edge.to())));
        for (Straight line : lines) {
            var on = ends.stream()
                    .filter(point -> line.distance(point) < tolerance)
                    .mapToDouble(line::along)
                    .summaryStatistics();
            if (line.name().isEmpty() && !line.ray() && on.getMax() - on.getMin() > tolerance) {
                edges.add(new Edge(line.at(on.getMin()), line.at(on.getMax())));
            } else if (kept.stream().noneMatch(other -> !other.ray() && isSame(line, other))) {
                kept.add(line);
            }
        }
        lines.retainAll(kept);
        edges.sort(Comparator.comparingDouble(edge -> -edge.length()));
        for (int i = edges.size() - 1; i > 0; i--) {
            Edge edge = edges.get(i);
            if (edges.subList(0, i).stream()
                    .anyMatch(longer -> longer.distance(edge.from()) + longer.distance(edge.to()) < tolerance)) {
                edges.remove(i);
            }
        }
    }

    boolean isSame(Straight line, Straight other) {
        double size = size();
        return other.distance(line.through()) + other.distance(line.at(size)) < 10 * TOUCHING * size;
    }
}

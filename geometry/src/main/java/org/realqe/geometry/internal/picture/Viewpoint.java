package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.List;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.plot.internal.Spot;

/** A parallel projection, by three arrows of length 1 at right angles: to the right, up the page, and to the eye. */
record Viewpoint(Position right, Position up, Position eye) {
    static final Viewpoint FLAT = new Viewpoint(new Position(1, 0, 0), new Position(0, 1, 0), Position.UP);

    private static final int MOST_POINTS = 16;

    /** Of a plane figure without axes: its first polygon stands on a side, the base if it is an isosceles or obtuse triangle. */
    static Viewpoint upright(Scene scene, Figure.Symmetry symmetry) {
        if (scene.polygons.isEmpty()) {
            return FLAT;
        }
        List<Position> corners = scene.polygons.getFirst();
        int base = 0;
        for (int i = 2; i >= 0 && corners.size() == 3; i--) {
            Position first = corners.get(i).minus(corners.get((i + 2) % 3));
            Position second = corners.get((i + 1) % 3).minus(corners.get((i + 2) % 3));
            boolean isosceles = Math.abs(first.length() / second.length() - 1) < Scene.TOUCHING;
            base = isosceles || first.unit().dot(second.unit()) < -Scene.TOUCHING ? i : base;
        }
        Position right = corners.get((base + 1) % corners.size())
                .minus(corners.get(base))
                .unit();
        Position up = Position.UP.cross(right);
        if (!right.isFinite()) {
            return FLAT;
        }
        if (Position.mean(corners).minus(corners.get(base)).dot(up) >= 0) {
            return new Viewpoint(right, up, Position.UP);
        }
        return new Viewpoint(right.times(symmetry == Figure.Symmetry.ISOMETRIES ? 1 : -1), up.times(-1), Position.UP);
    }

    private static Viewpoint from(Position vertical, int azimuth, int elevation) {
        double a = Math.toRadians(azimuth);
        double e = Math.toRadians(elevation);
        Position first = vertical.across();
        Position level = first.times(Math.cos(a)).plus(vertical.cross(first).times(Math.sin(a)));
        Position eye = level.times(Math.cos(e)).plus(vertical.times(Math.sin(e)));
        Position right = vertical.cross(level);
        return new Viewpoint(right, eye.cross(right), eye);
    }

    /** From a little above, where no vertex falls near another or near an edge. With axes, from where x and y are positive. */
    static Viewpoint of(Scene scene, boolean framed) {
        if (!scene.inSpace) {
            return FLAT;
        }
        double size = scene.size();
        List<Position> vertices = new ArrayList<>(scene.points.values());
        List<Scene.Edge> edges = new ArrayList<>(scene.edges);
        for (Scene.Edge edge : scene.edges) {
            vertices.addAll(List.of(edge.from(), edge.to()));
        }
        if (framed) {
            vertices.add(Position.ORIGIN);
            for (Position axis : List.of(FLAT.right, FLAT.up, FLAT.eye)) {
                edges.add(new Scene.Edge(Position.ORIGIN, axis.times(size)));
            }
        }
        List<Position> few = vertices.stream().distinct().limit(MOST_POINTS).toList();
        Position vertical = framed || scene.uprights.isEmpty()
                ? Position.UP
                : scene.uprights.getFirst().unit();
        Viewpoint best = FLAT;
        double most = Double.NEGATIVE_INFINITY;
        for (int elevation = 16; elevation <= 32; elevation += 4) {
            for (int turn = 0; turn < (framed ? 60 : 360); turn += 4) {
                Viewpoint view = from(vertical, framed ? 15 + turn : turn - 70, elevation);
                double score = view.clarity(scene, few, edges, size) - turn / 400.0 - Math.abs(elevation - 20) / 20.0;
                if (score > most) {
                    most = score;
                    best = view;
                }
            }
        }
        return best;
    }

    private double clarity(Scene scene, List<Position> vertices, List<Scene.Edge> edges, double size) {
        double score = 0;
        for (Position vertex : vertices) {
            for (Position other : vertices) {
                score += Clarity.away(flat(vertex).distance(flat(other)) / size, 0.2) / 2;
            }
            for (Scene.Edge edge : edges) {
                score += Clarity.away(
                        new Scene.Edge(flat(edge.from()), flat(edge.to())).distance(flat(vertex)) / size, 0.06);
            }
            // A named point inside the outline of a solid leaves no clear room for its label, least of all at the back.
            score -= scene.bodies.stream().anyMatch(body -> body.hides(vertex, eye, size, size / 1000)) ? 0.3 : 0;
        }
        for (Scene.Sheet sheet : scene.sheets) {
            score += 2 * Clarity.away(sheet.normal().dot(eye), 0.3);
        }
        for (Scene.Ring ring : scene.rings) {
            score += 2 * Clarity.away(ring.normal().unit().dot(eye), 0.3);
        }
        return score;
    }

    private Position flat(Position point) {
        return new Position(point.dot(right), point.dot(up), 0);
    }

    Spot spot(Position point) {
        return new Spot(point.dot(right), point.dot(up));
    }

    List<Spot> spots(List<Position> path) {
        return path.stream().map(this::spot).toList();
    }
}

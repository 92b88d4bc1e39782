package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the piece of a line or plane in space that is drawn. */
final class Patch {
    private final Scene scene;
    private final double size;
    private final Position middle;

    Patch(Scene scene) {
        this.scene = scene;
        this.size = scene.size();
        this.middle = scene.middle();
    }

    /** The ends of all the pieces. */
    List<Position> extent() {
        return Stream.concat(
                        scene.lines.stream().map(line -> of(line, 0.8 * size)),
                        scene.sheets.stream().map(this::of))
                .flatMap(List::stream)
                .toList();
    }

    /** So far to each side of the middle of the scene. */
    List<Position> of(Scene.Straight line, double reach) {
        double centre = line.along(middle);
        return List.of(
                line.at(line.ray() ? 0 : centre - reach), line.at((line.ray() ? Math.max(0, centre) : centre) + reach));
    }

    /** The polygon of the named points and corners that span a plane without a name, or else a square in the middle of the scene. */
    List<Position> of(Scene.Sheet sheet) {
        Position normal = sheet.normal();
        Position u = normal.across();
        Position v = normal.cross(u);
        List<Position> corners = hull(
                Stream.concat(
                                scene.points.values().stream(),
                                scene.polygons.stream().flatMap(List::stream))
                        .filter(point -> Math.abs(point.minus(sheet.through()).dot(normal)) < Scene.TOUCHING * size)
                        .toList(),
                u.plus(v.times(0.1)),
                normal);
        if (corners.size() > 2 && sheet.name().isEmpty()) {
            return corners;
        }
        Position centre =
                middle.minus(normal.times(middle.minus(sheet.through()).dot(normal)));
        return Stream.of(u.plus(v), u.minus(v), u.plus(v).times(-1), v.minus(u))
                .map(corner -> centre.plus(corner.times(0.5 * size)))
                .toList();
    }

    /** By gift wrapping, from the point that is furthest in a direction. */
    private List<Position> hull(List<Position> points, Position direction, Position normal) {
        List<Position> hull = new ArrayList<>();
        Optional<Position> next = points.stream().max(Comparator.comparingDouble(direction::dot));
        while (next.isPresent() && !hull.contains(next.get())) {
            Position corner = next.get();
            hull.add(corner);
            next = points.stream()
                    .filter(point -> point.distance(corner) > Scene.TOUCHING * size)
                    .reduce((best, point) -> {
                        double turn =
                                best.minus(corner).cross(point.minus(corner)).dot(normal) / (size * size);
                        boolean further = point.distance(corner) > best.distance(corner);
                        return turn < -Scene.TOUCHING || (turn < Scene.TOUCHING && further) ? point : best;
                    });
        }
        return hull;
    }
}

package org.realqe.geometry.internal.question;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Polygon;
import org.realqe.geometry.internal.shape.FixedPolygon;
import org.realqe.geometry.internal.shape.PlaneShape;
import org.realqe.geometry.internal.shape.StandardForms;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;

/**
 * What the shapes in an answer are called, as far as a small share of work could tell.
 *
 * @param locus the pieces of which it is the union; none if it has no standard form
 * @param polygons the special triangles and quadrilaterals of the example, each by the names of its vertices
 */
public record NamedShapes(List<PlaneShape> locus, Map<List<String>, String> polygons) {
    static final NamedShapes NONE = new NamedShapes(List.of(), Map.of());

    private static final long STEPS = 10_000_000;
    private static final int MOST_POLYGONS = 3;

    static NamedShapes ofLocus(Engine engine, Formula locus) {
        return Budget.ifAffordable(STEPS, () -> new NamedShapes(StandardForms.of(engine, locus), Map.of()))
                .orElse(NONE);
    }

    static NamedShapes of(Example example) {
        Figure figure = example.translation().figure();
        Map<Point, String> names = new HashMap<>();
        Figure.points(figure.objects()).forEach((name, point) -> {
            if (example.values().containsKey(name)) {
                names.putIfAbsent(point, name);
            }
        });
        Set<Set<Point>> seen = new HashSet<>();
        Map<List<String>, String> polygons = new LinkedHashMap<>();
        for (Value object : figure.mentioned()) {
            if (object instanceof Polygon(List<Point> vertices)
                    && names.keySet().containsAll(vertices)
                    && seen.add(Set.copyOf(vertices))
                    && seen.size() <= MOST_POLYGONS) {
                List<String> corners = vertices.stream().map(names::get).toList();
                List<List<RealAlgebraic>> places =
                        corners.stream().map(example.values()::get).toList();
                Budget.ifAffordable(STEPS / 10, () -> FixedPolygon.specialName(places))
                        .flatMap(name -> name)
                        .ifPresent(name -> polygons.put(corners, name));
            }
        }
        return new NamedShapes(List.of(), polygons);
    }
}

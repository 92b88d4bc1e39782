package org.realqe.geometry.internal.shape;

import static org.realqe.geometry.internal.shape.PlaneSets.X;
import static org.realqe.geometry.internal.shape.PlaneSets.Y;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value.Point;

/** Points of the plane with algebraic coordinates, in order. */
public final class FixedPolygon {
    private final int count;
    private final SamplePoint coordinates;

    FixedPolygon(List<SamplePoint> vertices) {
        count = vertices.size();
        Map<Variable, RealAlgebraic> values = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            values.put(Variable.of("x" + i), vertices.get(i).value(X));
            values.put(Variable.of("y" + i), vertices.get(i).value(Y));
        }
        coordinates = SamplePoint.of(values);
    }

    /** The name of a triangle or a quadrilateral with these vertices, if it has a special one. */
    public static Optional<String> specialName(List<List<RealAlgebraic>> vertices) {
        return new FixedPolygon(vertices.stream()
                        .map(vertex -> PlaneSets.point(vertex.getFirst(), vertex.getLast()))
                        .toList())
                .specialName();
    }

    /** The vertices of the convex hull of different points, anticlockwise from the lowest of the leftmost, by Andrew's monotone chain. */
    static List<SamplePoint> hull(List<SamplePoint> points) {
        List<SamplePoint> sorted = points.stream()
                .sorted(Comparator.comparing((SamplePoint p) -> p.value(X)).thenComparing(p -> p.value(Y)))
                .toList();
        List<SamplePoint> hull = new ArrayList<>();
        for (List<SamplePoint> sweep :
                sorted.size() < 3 ? List.<List<SamplePoint>>of() : List.of(sorted, sorted.reversed())) {
            int start = hull.size();
            for (SamplePoint point : sweep) {
                while (hull.size() >= start + 2
                        && new FixedPolygon(List.of(hull.get(hull.size() - 2), hull.getLast(), point)).turn(1) <= 0) {
                    hull.removeLast();
                }
                hull.add(point);
            }
            hull.removeLast();
        }
        return hull;
    }

    /** In the unknowns that stand for its coordinates. */
    Point vertex(int index) {
        int i = Math.floorMod(index, count);
        return new Point(Ratio.of(Variable.of("x" + i)), Ratio.of(Variable.of("y" + i)));
    }

    RealAlgebraic value(Ratio term) {
        return coordinates.evaluate(term.numerator(), term.denominator());
    }

    private int sign(Ratio polynomial) {
        return coordinates.sign(polynomial.numerator());
    }

    /** The side that leaves a vertex. */
    private Point side(int from) {
        return vertex(from + 1).minus(vertex(from));
    }

    /** Positive where the path turns left at that vertex. */
    private int turn(int at) {
        return sign(side(at - 1).cross(side(at)));
    }

    private boolean isRight(int at) {
        return sign(side(at - 1).dot(side(at))) == 0;
    }

    private boolean hasEqualArms(int at) {
        return sign(side(at - 1).squaredLength().minus(side(at).squaredLength())) == 0;
    }

    String name() {
        return specialName().orElse(count == 3 ? "a triangle" : count == 4 ? "a quadrilateral" : "a polygon");
    }

    private Optional<String> specialName() {
        if (count > 4 || turn(0) == 0) {
            return Optional.empty();
        }
        if (count == 4) {
            Point gap = side(0).plus(side(2));
            if (sign(gap.x()) != 0 || sign(gap.y()) != 0) {
                return Optional.empty();
            }
            return Optional.of(
                    hasEqualArms(0)
                            ? (isRight(0) ? "a square" : "a rhombus")
                            : (isRight(0) ? "a rectangle" : "a parallelogram"));
        }
        long apexes = IntStream.range(0, 3).filter(this::hasEqualArms).count();
        if (apexes == 3) {
            return Optional.of("an equilateral triangle");
        }
        if (IntStream.range(0, 3).anyMatch(this::isRight)) {
            return Optional.of(apexes > 0 ? "a right isosceles triangle" : "a right triangle");
        }
        return apexes > 0 ? Optional.of("an isosceles triangle") : Optional.empty();
    }
}

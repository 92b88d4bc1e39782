package org.realqe.geometry.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Trigonometry;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** Statements about lists of points in space, and the measures of a plane polygon among them. */
final class Polygons {
    private Polygons() {}

    static Formula collinear(Construction c, List<SpacePoint> points) {
        List<Formula> all = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            for (int j = i + 1; j < points.size(); j++) {
                all.add(Arrows.isZero(c, Arrows.normal(points.getFirst(), points.get(i), points.get(j))));
            }
        }
        return Formula.and(all);
    }

    /** Any three arrows from the first point are dependent. */
    static Formula coplanar(Construction c, List<SpacePoint> points) {
        List<Formula> all = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            for (int j = i + 1; j < points.size(); j++) {
                for (SpacePoint last : points.subList(j + 1, points.size())) {
                    all.add(c.isZero(Arrows.determinant(points.getFirst(), points.get(i), points.get(j), last)));
                }
            }
        }
        return Formula.and(all);
    }

    /** That the first three points are not collinear. */
    static Formula isProper(Construction c, List<SpacePoint> points) {
        return Arrows.isZero(c, Arrows.normal(points)).negate();
    }

    /** All lie in the plane of the first three, and strictly on the inner side of each edge that they are no end of. */
    static Formula convex(Construction c, List<SpacePoint> vertices) {
        int n = vertices.size();
        SpacePoint up = Arrows.normal(vertices);
        List<Formula> all = new ArrayList<>(List.of(isProper(c, vertices)));
        for (int i = 3; i < n; i++) {
            all.add(c.isZero(up.dot(vertices.get(i).minus(vertices.getFirst()))));
        }
        for (int i = 0; i < n && n > 3; i++) {
            for (int j = 2; j < n; j++) {
                SpacePoint turn = Arrows.normal(vertices.get(i), vertices.get((i + 1) % n), vertices.get((i + j) % n));
                all.add(c.compare(turn.dot(up), Relation.GT));
            }
        }
        return Formula.and(all);
    }

    static Formula parallelogram(Construction c, List<SpacePoint> v) {
        return Formula.and(
                Arrows.isZero(c, v.get(0).plus(v.get(2)).minus(v.get(1)).minus(v.get(3))), isProper(c, v));
    }

    static Formula rectangle(Construction c, List<SpacePoint> v) {
        return Formula.and(parallelogram(c, v), c.isZero(corner(v, 1)));
    }

    /**
     * The first two edges are equal and turn by 2 pi/n. Each further one is the edge before it turned likewise, which is
     * the recurrence {@code e[k+1] = 2*cos(2*pi/n)*e[k] - e[k-1]}.
     */
    static Formula regular(Construction c, List<SpacePoint> v) {
        Ratio cosine = Trigonometry.ofHalfTurns(c, new BigFraction(2, v.size())).x();
        List<Formula> all = new ArrayList<>(List.of(
                isProper(c, v),
                equalArms(c, v, 1),
                c.isZero(corner(v, 1).plus(cosine.times(edge(v, 0).squaredLength())))));
        for (int k = 1; k + 2 < v.size(); k++) {
            all.add(Arrows.isZero(
                    c, edge(v, k + 1).plus(edge(v, k - 1)).minus(edge(v, k).times(cosine.times(2)))));
        }
        return Formula.and(all);
    }

    /** The arrow from a vertex to the next. */
    static SpacePoint edge(List<SpacePoint> vertices, int index) {
        int n = vertices.size();
        return vertices.get(Math.floorMod(index + 1, n)).minus(vertices.get(Math.floorMod(index, n)));
    }

    /** The dot product of the arms at a vertex. */
    static Ratio corner(List<SpacePoint> vertices, int index) {
        return edge(vertices, index - 1).dot(edge(vertices, index)).negate();
    }

    static Formula equalArms(Construction c, List<SpacePoint> vertices, int index) {
        return c.isZero(edge(vertices, index - 1)
                .squaredLength()
                .minus(edge(vertices, index).squaredLength()));
    }

    /** The shoelace formula: perpendicular to a plane polygon, and twice as long as its area. */
    static SpacePoint vectorArea(List<SpacePoint> vertices) {
        SpacePoint sum = SpacePoint.ORIGIN;
        for (int i = 2; i < vertices.size(); i++) {
            sum = sum.plus(Arrows.normal(vertices.getFirst(), vertices.get(i - 1), vertices.get(i)));
        }
        return sum;
    }

    static Ratio area(Construction c, List<SpacePoint> vertices) {
        return Arrows.length(c, vectorArea(vertices)).over(2);
    }

    static Ratio perimeter(Construction c, List<SpacePoint> vertices) {
        return IntStream.range(0, vertices.size())
                .mapToObj(i -> Arrows.length(c, edge(vertices, i)))
                .reduce(Ratio.ZERO, Ratio::plus);
    }
}

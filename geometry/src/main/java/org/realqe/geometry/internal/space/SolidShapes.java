package org.realqe.geometry.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** What makes a list of vertices a solid of each kind, given that it is not flat. */
final class SolidShapes {
    private SolidShapes() {}

    static Formula pyramid(Construction c, List<SpacePoint> v) {
        return Polygons.convex(c, v.subList(1, v.size()));
    }

    /** The apex stands straight above the centre of a regular base. */
    static Formula regularPyramid(Construction c, List<SpacePoint> v) {
        List<SpacePoint> base = v.subList(1, v.size());
        return Formula.and(
                Polygons.regular(c, base), upright(c, base, v.getFirst().minus(Arrows.mean(base))));
    }

    static Formula regularTetrahedron(Construction c, List<SpacePoint> v) {
        return Formula.and(regularPyramid(c, v), Polygons.equalArms(c, v, 1));
    }

    static Formula regularOctahedron(Construction c, List<SpacePoint> v) {
        return Formula.and(
                regularPyramid(c, v.subList(0, 5)),
                Polygons.equalArms(c, v, 1),
                Arrows.isZero(c, v.get(0).plus(v.get(5)).minus(v.get(1)).minus(v.get(3))));
    }

    /** The top is the base, moved by one arrow; that of a right prism is perpendicular to the base. */
    static BiFunction<Construction, List<SpacePoint>, Formula> prism(
            BiFunction<Construction, List<SpacePoint>, Formula> baseShape, boolean right) {
        return (c, v) -> {
            int n = v.size() / 2;
            List<SpacePoint> base = v.subList(0, n);
            SpacePoint rise = v.get(n).minus(v.getFirst());
            List<Formula> all = new ArrayList<>(List.of(baseShape.apply(c, base)));
            for (int i = 1; i < n; i++) {
                all.add(Arrows.isZero(c, v.get(n + i).minus(v.get(i)).minus(rise)));
            }
            return Formula.and(Formula.and(all), right ? upright(c, base, rise) : Truth.TRUE);
        };
    }

    static Formula cube(Construction c, List<SpacePoint> v) {
        return Formula.and(
                prism(Polygons::regular, true).apply(c, v),
                Polygons.equalArms(c, List.of(v.get(4), v.get(0), v.get(1)), 1));
    }

    /** The top is the base, moved and scaled by the positive number {@code along/square}. */
    static Formula frustum(Construction c, List<SpacePoint> v) {
        int n = v.size() / 2;
        Ratio square = Polygons.edge(v, 0).squaredLength();
        Ratio along = Polygons.edge(v, 0).dot(Polygons.edge(v, n));
        List<Formula> all =
                new ArrayList<>(List.of(Polygons.convex(c, v.subList(0, n)), c.compare(along, Relation.GT)));
        for (int i = 0; i + 1 < n; i++) {
            all.add(Arrows.isZero(
                    c,
                    Polygons.edge(v, n + i)
                            .times(square)
                            .minus(Polygons.edge(v, i).times(along))));
        }
        return Formula.and(all);
    }

    private static Formula upright(Construction c, List<SpacePoint> base, SpacePoint arrow) {
        return Formula.and(
                c.isZero(Polygons.edge(base, 0).dot(arrow)),
                c.isZero(Polygons.edge(base, 1).dot(arrow)));
    }
}

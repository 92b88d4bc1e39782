package org.realqe.benchmarks.internal.drawing.space;

import static org.realqe.benchmarks.internal.drawing.space.SpaceRule.rule;

import java.util.List;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;

/** Distances, areas and angles. */
final class SpaceMeasureRules {
    private static final String DIST = "dist distance";

    static final List<SpaceRule> RULES = List.of(
            rule("dist distance length", "PP>N", a -> a.p(0).distance(a.p(1))),
            rule(DIST, "PL>N", SpaceMeasureRules::toRod),
            rule(DIST, "LP>N", a -> toRod(a.swapped())),
            rule(DIST, "PD>N", a -> a.flat(1).distance(a.p(0))),
            rule(DIST, "DP>N", a -> a.flat(0).distance(a.p(1))),
            rule(DIST, "PB>N", a -> a.orb(1).distance(a.p(0))),
            rule(DIST, "PC>N", a -> a.orb(1).distance(a.p(0))),
            rule(DIST, "MM>N", SpaceMeasureRules::gap),
            rule(DIST, "MD>N", SpaceMeasureRules::gap),
            rule(DIST, "DM>N", SpaceMeasureRules::gap),
            rule(DIST, "DD>N", SpaceMeasureRules::gap),
            rule("intersections", "LB>N", SpaceMeasureRules::crossings),
            rule("intersections", "BL>N", a -> crossings(a.swapped())),
            rule("length abs", "V>N", a -> a.p(0).length()),
            rule("dot", "VV>N", a -> a.p(0).dot(a.p(1))),
            rule("area", "PPP>N", a -> a.ring().area()),
            rule("area", "PPPP>N", a -> Ring.flat(a.points(0)).area()),
            rule(
                    "area",
                    "G>N",
                    a -> a.values().getFirst() instanceof Ring ring
                            ? ring.area()
                            : a.hull(0).content()),
            rule("perimeter", "PPP>N", a -> a.ring().perimeter()),
            rule("perimeter", "PPPP>N", a -> a.ring().perimeter()),
            rule(
                    "perimeter",
                    "G>N",
                    a -> a.values().getFirst() instanceof Ring ring
                            ? ring.perimeter()
                            : a.hull(0).boundary()),
            rule("circumradius", "PPP>N", a -> Orb.around(a.points(0), 2).radius()),
            rule("inradius", "PPP>N", a -> a.simplex().touching(List.of()).radius()),
            rule("exradius", "PPP>N", a -> a.simplex().touching(List.of(a.p(0))).radius()),
            rule("radius", "B>N", a -> a.orb(0).radius()),
            rule("radius", "C>N", a -> a.orb(0).radius()),
            rule(
                    "power",
                    "PB>N",
                    a -> a.p(0).distance(a.orb(1).centre())
                            .squared()
                            .minus(a.orb(1).radius().squared())),
            rule("angle", "PPP>A", a -> a.ring().angle(1)),
            rule("angle", "VV>A", a -> a.p(0).angle(a.p(1))),
            rule("angle", "LL>A", SpaceMeasureRules::angle),
            rule("angle", "LD>A", SpaceMeasureRules::angle),
            rule("angle", "DL>A", a -> angle(a.swapped())),
            rule("angle", "DD>A", SpaceMeasureRules::angle),
            rule("dihedral dihedral_angle", "PPPP>A", SpaceMeasureRules::dihedral));

    private SpaceMeasureRules() {}

    private static Real toRod(SpaceRule.Given a) {
        Undefined.unless(!a.rod(1).from().isAt(a.rod(1).to()));
        return a.rod(1).nearest(a.p(0)).distance(a.p(0));
    }

    private static Real crossings(SpaceRule.Given a) {
        Rod rod = a.rod(0);
        List<Triple> common = rod.from().isAt(rod.to())
                ? Stream.of(rod.from()).filter(a.orb(1)::has).toList()
                : a.orb(1).on(rod.line()).stream().filter(rod::has).toList();
        return Real.of(common.size() == 2 && common.getFirst().isAt(common.getLast()) ? 1 : common.size());
    }

    private static Real gap(SpaceRule.Given a) {
        return a.flat(0).distance(a.flat(1));
    }

    /** A line makes its angle with its shadow; two planes make that of their normals. */
    static Real angle(SpaceRule.Given a) {
        Subspace second = a.flat(1);
        Subspace screen = a.flat(0).dimension() == 1
                ? second
                : Rod.along(second.base(), second.heading()).line();
        return Radians.arccos(screen.shadow(a.flat(0).heading()).length());
    }

    /** Between the perpendiculars from the edge to the outer points. */
    private static Real dihedral(SpaceRule.Given a) {
        Subspace edge = a.span(1, 2);
        return edge.nearest(a.p(0)).to(a.p(0)).angle(edge.nearest(a.p(3)).to(a.p(3)));
    }
}

package org.realqe.benchmarks.internal.drawing.space;

import static org.realqe.benchmarks.internal.drawing.space.SpaceRule.rule;

import java.util.List;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** Points and vectors, and where objects meet. */
final class SpacePointRules {
    private static final Real TWO = Real.of(2);

    static final List<SpaceRule> RULES = List.of(
            rule("point", "NNN>P", a -> new Triple(a.n(0), a.n(1), a.n(2))),
            rule("vector", "NNN>V", a -> new Triple(a.n(0), a.n(1), a.n(2))),
            rule("vector", "PP>V", a -> a.p(0).to(a.p(1))),
            rule("cross", "VV>V", a -> a.p(0).cross(a.p(1))),
            rule("midpoint", "PP>P", a -> a.p(0).towards(a.p(1), Real.of(1, 2))),
            rule("centroid", "PPP>P", a -> Triple.mean(a.points(0))),
            rule("centroid", "PPPP>P", a -> Triple.mean(a.points(0))),
            rule("divide", "PPNN>P", a -> a.p(1).towards(a.p(0), a.n(3).over(a.n(2).plus(a.n(3))))),
            rule("foot projection", "PL>P", a -> a.flat(1).nearest(a.p(0))),
            rule("foot projection", "PD>P", a -> a.flat(1).nearest(a.p(0))),
            rule("foot projection", "PPP>P", a -> a.span(1, 2).nearest(a.p(0))),
            rule("foot projection", "PPPP>P", a -> a.span(1, 2, 3).nearest(a.p(0))),
            rule("centre center", "B>P", a -> a.orb(0).centre()),
            rule("centre center", "C>P", a -> a.orb(0).centre()),
            rule(
                    "circumcentre circumcenter",
                    "PPP>P",
                    a -> Orb.around(a.points(0), 2).centre()),
            rule("orthocentre orthocenter", "PPP>P", SpacePointRules::orthocentre),
            rule(
                    "ninepoint_centre ninepoint_center",
                    "PPP>P",
                    a -> SpaceObjectRules.throughMidpoints(a).centre()),
            rule(
                    "incentre incenter",
                    "PPP>P",
                    a -> a.simplex().touching(List.of()).centre()),
            rule(
                    "excentre excenter",
                    "PPP>P",
                    a -> a.simplex().touching(List.of(a.p(0))).centre()),
            rule("reflect reflection", "PP>P", a -> a.p(1).plus(a.p(0).to(a.p(1)))),
            rule("reflect reflection", "PL>P", a -> mirrored(a.p(0), a.flat(1))),
            rule("reflect reflection", "PD>P", a -> mirrored(a.p(0), a.flat(1))),
            rule("rotate rotation", "PPPA>P", SpacePointRules::rotated),
            rule(
                    "invert",
                    "PB>P",
                    a -> a.orb(1)
                            .centre()
                            .towards(
                                    a.p(0),
                                    a.orb(1)
                                            .radius()
                                            .over(a.orb(1).centre().distance(a.p(0)))
                                            .squared())),
            rule("point_on", "O>U", a -> a.set(0)),
            rule(
                    "intersection",
                    "EEE>P",
                    a -> a.flat(0).common(a.flat(1), 1).common(a.flat(2), 0).base()),
            rule("intersection", "LL>P", SpacePointRules::crossing),
            rule("intersection", "LE>P", SpacePointRules::crossing),
            rule("intersection", "EL>P", SpacePointRules::crossing),
            rule("intersection", "LB>U", SpacePointRules::piercing),
            rule("intersection", "BL>U", a -> piercing(a.swapped())),
            rule("intersection", "MH>U", SpacePointRules::overlap),
            rule("intersection", "CE>U", SpacePointRules::overlap),
            rule("other_intersection", "MBP>U", SpacePointRules::other),
            rule("other_intersection", "MGP>U", SpacePointRules::other));

    private SpacePointRules() {}

    static Triple mirrored(Triple point, Subspace mirror) {
        return point.towards(mirror.nearest(point), TWO);
    }

    private static Triple orthocentre(SpaceRule.Given a) {
        return a.span(0, 1, 2)
                .common(Subspace.plane(a.p(0), a.p(1).to(a.p(2))), 1)
                .common(Subspace.plane(a.p(1), a.p(0).to(a.p(2))), 0)
                .base();
    }

    /** Two reflections in planes through the axis, which are half the angle apart. */
    private static Triple rotated(SpaceRule.Given a) {
        Triple axis = a.span(1, 2).heading();
        Triple across = a.span(1, 2).normalsIn(Subspace.ALL).getFirst();
        Vec half = Radians.direction(a.n(3).over(2));
        Triple turned = across.times(half.x()).plus(axis.cross(across).times(half.y()));
        return mirrored(mirrored(a.p(0), Subspace.plane(a.p(1), across)), Subspace.plane(a.p(1), turned));
    }

    private static Triple crossing(SpaceRule.Given a) {
        Triple point = a.flat(0).common(a.flat(1), 0).base();
        Undefined.unless(a.set(0).has(point) && a.set(1).has(point));
        return point;
    }

    private static PointSet piercing(SpaceRule.Given a) {
        return new PointSet.Few(
                a.orb(1).on(a.flat(0)).stream().filter(a.rod(0)::has).toList());
    }

    private static PointSet overlap(SpaceRule.Given a) {
        return new PointSet.Zone(
                point -> a.set(0).has(point) && a.set(1).has(point),
                random -> a.set(random.nextInt(2)).sample(random));
    }

    private static PointSet other(SpaceRule.Given a) {
        PointSet both = a.values().get(1) instanceof Orb ? piercing(a) : overlap(a);
        Undefined.unless(both.has(a.p(2)));
        return new PointSet.Zone(point -> both.has(point) && !point.isAt(a.p(2)), both::sample);
    }
}

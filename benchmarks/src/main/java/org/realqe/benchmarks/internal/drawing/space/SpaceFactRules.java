package org.realqe.benchmarks.internal.drawing.space;

import static org.realqe.benchmarks.internal.drawing.space.SpaceRule.rule;

import java.util.List;
import java.util.Optional;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;

/** Statements about a figure in space. */
final class SpaceFactRules {
    private static final Real RIGHT = Radians.PI.over(2);

    static final List<SpaceRule> RULES = List.of(
            rule("collinear", "PPP>F", a -> dimension(a) < 2),
            rule("collinear", "PPPP>F", a -> dimension(a) < 2),
            rule("coplanar", "PPPP>F", a -> dimension(a) < 3),
            rule("coplanar", "PPPPP>F", a -> dimension(a) < 3),
            rule("triangle", "PPP>F", a -> dimension(a) == 2),
            rule("distinct", "PP>F", a -> dimension(a) == 1),
            rule(
                    "distinct",
                    "PPP>F",
                    a -> a.ring().everywhere(i -> !a.ring().edge(i).isZero())),
            rule(
                    "between",
                    "PPP>F",
                    a -> new Rod(a.p(0), a.p(2), 2).has(a.p(1)) && !a.p(1).isAt(a.p(0)) && !a.p(1).isAt(a.p(2))),
            rule("concyclic", "PPPP>F", SpaceFactRules::concyclic),
            rule("convex", "PPP>F", a -> a.ring().isConvex()),
            rule("convex", "PPPP>F", a -> a.ring().isConvex()),
            rule(
                    "acute",
                    "PPP>F",
                    a -> dimension(a) == 2
                            && a.ring().everywhere(i -> a.ring().angle(i).compare(RIGHT) < 0)),
            rule(
                    "obtuse",
                    "PPP>F",
                    a -> dimension(a) == 2
                            && !a.ring().everywhere(i -> a.ring().angle(i).compare(RIGHT) <= 0)),
            rule("equilateral", "PPP>F", a -> a.ring().isRegular()),
            rule(
                    "isosceles",
                    "PPP>F",
                    a -> dimension(a) == 2
                            && !a.ring()
                                    .everywhere(i ->
                                            a.ring().angle(i).compare(a.ring().angle(i + 1)) != 0)),
            rule("parallelogram", "PPPP>F", a -> a.ring().isParallelogram()),
            rule("rectangle", "PPPP>F", a -> a.ring().isRectangle()),
            rule("square", "PPPP>F", a -> a.ring().isRegular()),
            rule("parallel", "PPPP>F", a -> a.span(0, 1).isParallelTo(a.span(2, 3))),
            rule(
                    "perpendicular",
                    "PPPP>F",
                    a -> a.span(0, 1).shadow(a.span(2, 3).heading()).isZero()),
            rule("on", "PO>F", a -> a.set(1).has(a.p(0))),
            rule(
                    "on",
                    "LD>F",
                    a -> a.flat(0).isParallelTo(a.flat(1))
                            && a.flat(1).has(a.rod(0).from())),
            rule("inside", "PI>F", a -> isOnSide(a.get(1, PointSet.Enclosure.class), a.p(0), -1)),
            rule("outside", "PI>F", a -> isOnSide(a.get(1, PointSet.Enclosure.class), a.p(0), 1)),
            rule("inside", "PPPP>F", a -> isOnSide(new Ring(a.points(1)), a.p(0), -1)),
            rule("outside", "PPPP>F", a -> isOnSide(new Ring(a.points(1)), a.p(0), 1)),
            rule("parallel", "LL>F", SpaceFactRules::parallel),
            rule("parallel", "LD>F", SpaceFactRules::parallel),
            rule("parallel", "DL>F", SpaceFactRules::parallel),
            rule("parallel", "DD>F", SpaceFactRules::parallel),
            rule("perpendicular", "LL>F", SpaceFactRules::perpendicular),
            rule("perpendicular", "LD>F", SpaceFactRules::perpendicular),
            rule("perpendicular", "DL>F", a -> perpendicular(a.swapped())),
            rule("perpendicular", "DD>F", SpaceFactRules::perpendicular),
            rule("skew", "LL>F", SpaceFactRules::skew),
            rule("coplanar", "LL>F", a -> !skew(a)),
            rule("concurrent", "LLL>F", SpaceFactRules::concurrent),
            rule(
                    "meet meets intersects",
                    "MM>F",
                    a -> a.flat(0).common(a.flat(1)).isPresent()),
            rule(
                    "meet meets intersects",
                    "EE>F",
                    a -> a.flat(0).common(a.flat(1)).isPresent()),
            rule("meet meets intersects", "LE>F", SpaceFactRules::reachesPlane),
            rule("meet meets intersects", "BE>F", a -> clearance(a.flat(1), a.orb(0)) <= 0),
            rule("meet meets intersects", "HE>F", a -> !isOnOneSide(a.hull(0).points(), a.flat(1))),
            rule("same_side", "PPD>F", a -> isOnOneSide(List.of(a.p(0), a.p(1)), a.flat(2))),
            rule(
                    "opposite_sides",
                    "PPD>F",
                    a -> isOnOneSide(List.of(a.p(0), SpacePointRules.mirrored(a.p(1), a.flat(2))), a.flat(2))),
            rule("tangent", "LB>F", SpaceFactRules::grazes),
            rule("tangent", "BL>F", a -> grazes(a.swapped())),
            rule("tangent", "LC>F", SpaceFactRules::grazes),
            rule("tangent", "DB>F", a -> clearance(a.flat(0), a.orb(1)) == 0),
            rule("tangent", "BB>F", SpaceFactRules::spheresTouch),
            rule("externally_tangent", "BB>F", a -> touch(a, 1)),
            rule("internally_tangent", "BB>F", a -> touch(a, -1)));

    private SpaceFactRules() {}

    private static int dimension(SpaceRule.Given a) {
        return a.ring().room().dimension();
    }

    private static boolean concyclic(SpaceRule.Given a) {
        Undefined.unless(dimension(a) > 1);
        try {
            return Orb.around(a.points(0), 2).isCircle();
        } catch (Undefined _) {
            return false;
        }
    }

    private static boolean isOnSide(PointSet.Enclosure boundary, Triple point, int side) {
        return boundary.side(point).equals(Optional.of(side));
    }

    private static boolean isOnOneSide(List<Triple> points, Subspace plane) {
        return Math.abs(points.stream()
                        .mapToInt(point -> plane.height(point).sign())
                        .sum())
                == points.size();
    }

    private static boolean parallel(SpaceRule.Given a) {
        return a.flat(0).isParallelTo(a.flat(1));
    }

    private static boolean perpendicular(SpaceRule.Given a) {
        return SpaceMeasureRules.angle(a).compare(RIGHT) == 0;
    }

    private static boolean skew(SpaceRule.Given a) {
        return !parallel(a) && a.flat(0).common(a.flat(1)).isEmpty();
    }

    private static boolean concurrent(SpaceRule.Given a) {
        Subspace third = a.flat(2);
        Undefined.unless(!parallel(a) || !a.flat(0).isParallelTo(third));
        return a.flat(0).common(a.flat(1)).flatMap(third::common).isPresent();
    }

    private static boolean reachesPlane(SpaceRule.Given a) {
        Rod rod = a.rod(0);
        return rod.ends() == 2
                ? !isOnOneSide(List.of(rod.from(), rod.to()), a.flat(1))
                : rod.line()
                        .common(a.flat(1))
                        .filter(both -> both.dimension() == 1 || rod.has(both.base()))
                        .isPresent();
    }

    private static int clearance(Subspace flat, Orb orb) {
        return flat.distance(orb.centre()).compare(orb.radius());
    }

    private static boolean grazes(SpaceRule.Given a) {
        Subspace line = a.flat(0);
        Triple nearest = line.nearest(a.orb(1).centre());
        return a.orb(1).has(nearest)
                && a.rod(0).has(nearest)
                && line.isParallelTo(a.orb(1).room());
    }

    private static boolean spheresTouch(SpaceRule.Given a) {
        Undefined.unless(!a.orb(0).centre().isAt(a.orb(1).centre()));
        return touch(a, 1) || touch(a, -1);
    }

    private static boolean touch(SpaceRule.Given a, int way) {
        Real apart = a.orb(0).centre().distance(a.orb(1).centre());
        return !apart.isZero()
                && apart.compare(a.orb(0)
                                .radius()
                                .plus(a.orb(1).radius().times(way))
                                .abs())
                        == 0;
    }
}

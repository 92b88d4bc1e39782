package org.realqe.benchmarks.internal.drawing.space;

import static org.realqe.benchmarks.internal.drawing.space.SpaceRule.rule;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;

/** Lines, planes, circles, spheres and regions. */
final class SpaceObjectRules {
    static final List<SpaceRule> RULES = List.of(
            rule("line pp_line", "PP>M", a -> new Rod(a.p(0), a.p(1), 0)),
            rule("line", "PV>M", a -> Rod.along(a.p(0), a.p(1))),
            rule("line", "Y>M", a -> a.rod(0)),
            rule("segment", "PP>L", a -> new Rod(a.p(0), a.p(1), 2)),
            rule("ray", "PP>L", a -> new Rod(a.p(0), a.p(1), 1)),
            rule("ray", "PV>L", a -> new Rod(a.p(0), a.p(0).plus(a.p(1)), 1)),
            rule("polygon", "PPP>G", a -> Ring.flat(a.points(0))),
            rule("polygon", "PPPP>G", a -> Ring.flat(a.points(0))),
            rule("parallel parallel_line", "PL>M", a -> Rod.of(a.flat(1).movedTo(a.p(0)))),
            rule(
                    "perpendicular perpendicular_line",
                    "PD>M",
                    a -> Rod.along(a.p(0), a.flat(1).heading())),
            rule(
                    "perpendicular perpendicular_line",
                    "PL>M",
                    a -> new Rod(a.p(0), a.flat(1).nearest(a.p(0)), 0)),
            rule("altitude", "PPP>M", a -> new Rod(a.p(0), a.span(1, 2).nearest(a.p(0)), 0)),
            rule("median", "PPP>M", a -> new Rod(a.p(0), Triple.mean(a.points(1)), 0)),
            rule(
                    "bisector angle_bisector",
                    "PPP>M",
                    a -> new Rod(a.p(1), a.simplex().touching(List.of()).centre(), 0)),
            rule(
                    "external_bisector",
                    "PPP>M",
                    a -> new Rod(a.p(1), a.simplex().touching(List.of(a.p(0))).centre(), 0)),
            rule("common_perpendicular", "LL>M", SpaceObjectRules::commonPerpendicular),
            rule("projection", "LD>L", a -> a.rod(0).map(a.flat(1)::nearest)),
            rule("reflect reflection", "LL>L", SpaceObjectRules::mirrored),
            rule("reflect reflection", "LD>L", SpaceObjectRules::mirrored),
            rule("reflect reflection", "CL>C", SpaceObjectRules::mirroredOrb),
            rule("reflect reflection", "CD>C", SpaceObjectRules::mirroredOrb),
            rule("reflect reflection", "BL>B", SpaceObjectRules::mirroredOrb),
            rule("reflect reflection", "BD>B", SpaceObjectRules::mirroredOrb),
            rule(
                    "normal normal_at",
                    "BP>M",
                    a -> Rod.along(a.p(1), touchingPlane(a).heading())),
            rule(
                    "tangent tangent_at",
                    "CP>M",
                    a -> Rod.of(touchingPlane(a).common(a.orb(0).room(), 1))),
            rule("intersection", "EE>M", a -> Rod.of(a.flat(0).common(a.flat(1), 1))),
            rule("plane", "PPP>E", a -> a.span(0, 1, 2)),
            rule("plane", "X>E", a -> a.flat(0)),
            rule("plane", "NNNN>E", a -> level(new Triple(a.n(0), a.n(1), a.n(2)), a.n(3).negated())),
            rule("plane", "PV>E", a -> Subspace.plane(a.p(0), a.p(1))),
            rule(
                    "plane",
                    "PL>E",
                    a -> Subspace.through(
                                    List.of(a.p(0), a.rod(1).from(), a.rod(1).to()))
                            .ofDimension(2)),
            rule("plane", "C>E", a -> a.orb(0).room()),
            rule("parallel parallel_plane", "PD>E", a -> a.flat(1).movedTo(a.p(0))),
            rule(
                    "perpendicular_plane",
                    "PL>E",
                    a -> Subspace.plane(a.p(0), a.flat(1).heading())),
            rule("perpendicular_bisector", "PP>E", a -> Subspace.plane(Triple.mean(a.points(0)), a.p(0).to(a.p(1)))),
            rule("tangent tangent_at", "BP>E", SpaceObjectRules::touchingPlane),
            rule("radical_plane", "BB>E", SpaceObjectRules::radicalPlane),
            rule("surface curve region solid", "W>O", a -> a.set(0)),
            rule("region solid", "I>O", SpaceObjectRules::filled),
            rule("sphere", "PN>B", a -> Orb.sphere(a.p(0), a.n(1))),
            rule("sphere", "PP>B", a -> Orb.sphere(a.p(0), a.p(0).distance(a.p(1)))),
            rule("sphere", "Z>B", a -> a.orb(0)),
            rule("circle circumcircle", "PPP>C", a -> Orb.around(a.points(0), 2)),
            rule("circle_in", "DPN>C", SpaceObjectRules::circleIn),
            rule("incircle", "PPP>C", a -> a.simplex().touching(List.of())),
            rule("excircle", "PPP>C", a -> a.simplex().touching(List.of(a.p(0)))),
            rule("ninepoint_circle", "PPP>C", SpaceObjectRules::throughMidpoints),
            rule("section intersection", "BE>C", a -> a.orb(0).cut(a.flat(1))),
            rule("intersection", "BB>C", a -> a.orb(0).cut(radicalPlane(a))));

    private SpaceObjectRules() {}

    /** Where the dot product with the normal has that value. */
    static Subspace level(Triple normal, Real value) {
        return Subspace.plane(normal.times(value.over(normal.dot(normal))), normal);
    }

    static Orb throughMidpoints(SpaceRule.Given a) {
        Ring ring = a.ring();
        return Orb.around(
                IntStream.range(0, 3)
                        .mapToObj(i -> Triple.mean(List.of(ring.corner(i), ring.corner(i + 1))))
                        .toList(),
                2);
    }

    private static Rod mirrored(SpaceRule.Given a) {
        Subspace mirror = a.flat(1);
        return a.rod(0).map(point -> SpacePointRules.mirrored(point, mirror));
    }

    /** Through the images of its points on the axes of its room. */
    private static Orb mirroredOrb(SpaceRule.Given a) {
        Orb orb = a.orb(0);
        Subspace mirror = a.flat(1);
        List<Triple> images = Stream.of(orb.radius(), orb.radius().negated())
                .flatMap(reach ->
                        orb.room().basis().stream().map(axis -> orb.centre().plus(axis.times(reach))))
                .map(point -> SpacePointRules.mirrored(point, mirror))
                .toList();
        return Orb.around(images, orb.room().dimension());
    }

    private static Rod commonPerpendicular(SpaceRule.Given a) {
        List<Triple> across =
                List.of(a.flat(0).along(a.flat(1).basis()).ofDimension(2).heading());
        return Rod.of(a.flat(0).along(across).common(a.flat(1).along(across), 1));
    }

    private static Subspace touchingPlane(SpaceRule.Given a) {
        Undefined.unless(a.orb(0).has(a.p(1)));
        return Subspace.plane(a.p(1), a.orb(0).centre().to(a.p(1)));
    }

    private static Subspace radicalPlane(SpaceRule.Given a) {
        Triple line = a.orb(0).centre().to(a.orb(1).centre());
        Real share = a.orb(0)
                .radius()
                .squared()
                .minus(a.orb(1).radius().squared())
                .over(line.dot(line))
                .plus(Real.ONE);
        return Subspace.plane(a.orb(0).centre().plus(line.times(share.over(2))), line);
    }

    private static Orb circleIn(SpaceRule.Given a) {
        Undefined.unless(a.flat(0).has(a.p(1)));
        return new Orb(a.p(1), a.n(2), a.flat(0), false);
    }

    private static PointSet filled(SpaceRule.Given a) {
        PointSet.Enclosure boundary = a.get(0, PointSet.Enclosure.class);
        Undefined.unless(!(boundary instanceof Ring ring) || ring.isConvex());
        return new PointSet.Zone(
                point -> boundary.side(point).orElse(1) <= 0,
                random -> boundary.sample(random).towards(boundary.sample(random), Real.of(random.nextInt(4), 2)));
    }
}

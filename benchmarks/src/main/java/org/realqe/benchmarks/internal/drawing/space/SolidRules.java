package org.realqe.benchmarks.internal.drawing.space;

import static org.realqe.benchmarks.internal.drawing.space.SpaceRule.rule;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;

/** Solids and their measures. */
final class SolidRules {
    private static final List<SpaceRule> BY_VERTICES = Stream.of(
                    solid("tetrahedron", SolidRules::isPyramid),
                    solid("regular_tetrahedron", v -> isRegularPyramid(v) && isEquilateral(v)),
                    solid("pyramid", SolidRules::isPyramid),
                    solid("regular_pyramid", SolidRules::isRegularPyramid),
                    solid("prism", SolidRules::isPrism),
                    solid("right_prism", SolidRules::isRightPrism),
                    solid("regular_prism", v -> isRightPrism(v) && base(v).isRegular()),
                    solid("frustum", SolidRules::isFrustum),
                    solid("parallelepiped", v -> isPrism(v) && base(v).isParallelogram()),
                    solid("cuboid", v -> isRightPrism(v) && base(v).isRectangle()),
                    solid(
                            "cube",
                            v -> isRightPrism(v)
                                    && base(v).isRegular()
                                    && base(v).everywhere(i -> wall(v, i).isRegular())),
                    solid("regular_octahedron", SolidRules::isOctahedron))
            .flatMap(List::stream)
            .toList();

    private static final List<SpaceRule> OTHERS = List.of(
            rule("cube", "N>H", a -> box(a.n(0), a.n(0), a.n(0))),
            rule("cuboid", "NNN>H", a -> box(a.n(0), a.n(1), a.n(2))),
            rule("ball", "PN>R", a -> new Orb(a.p(0), a.n(1), Subspace.ALL, true)),
            rule("ball", "N>R", a -> new Orb(Triple.ORIGIN, a.n(0), Subspace.ALL, true)),
            rule("cone", "PPN>R", a -> new Lathe(a.p(0), Real.ZERO, a.p(1), a.n(2))),
            rule("cone", "NN>R", a -> new Lathe(top(a.n(1)), Real.ZERO, Triple.ORIGIN, a.n(0))),
            rule("cylinder", "PPN>R", a -> new Lathe(a.p(0), a.n(2), a.p(1), a.n(2))),
            rule("cylinder", "NN>R", a -> new Lathe(top(a.n(1)), a.n(0), Triple.ORIGIN, a.n(0))),
            rule(
                    "section intersection",
                    "HE>G",
                    a -> a.hull(0).cut(a.flat(1), List.of(0)).ofDimension(2)),
            rule("part", "HDP>H", SolidRules::part),
            rule(
                    "volume",
                    "PPPP>N",
                    a -> a.ring().room().dimension() < 3
                            ? Real.ZERO
                            : a.simplex().content()),
            rule("volume", "H>N", a -> a.hull(0).content()),
            rule("surface_area", "H>N", a -> a.hull(0).boundary()),
            rule("volume", "R>N", a -> round(a, Lathe::volume, 2)),
            rule("surface_area", "R>N", a -> round(a, Lathe::area, 2)),
            rule("lateral_area", "R>N", a -> round(a, Lathe::curvedArea, 3)),
            rule("area", "B>N", a -> round(a, Lathe::curvedArea, 3)),
            rule("area", "C>N", a -> Radians.PI.times(a.orb(0).radius().squared())),
            rule(
                    "perimeter length",
                    "C>N",
                    a -> Radians.PI.times(a.orb(0).radius()).times(2)),
            rule("circumsphere sphere", "PPPP>B", SolidRules::around),
            rule("circumsphere", "H>B", SolidRules::around),
            rule("circumcentre circumcenter", "PPPP>P", a -> around(a).centre()),
            rule("circumcentre circumcenter", "H>P", a -> around(a).centre()),
            rule("circumradius", "PPPP>N", a -> around(a).radius()),
            rule("circumradius", "H>N", a -> around(a).radius()),
            rule("insphere", "PPPP>B", SolidRules::within),
            rule("insphere", "H>B", SolidRules::within),
            rule("incentre incenter", "PPPP>P", a -> within(a).centre()),
            rule("incentre incenter", "H>P", a -> within(a).centre()),
            rule("inradius", "PPPP>N", a -> within(a).radius()),
            rule("inradius", "H>N", a -> within(a).radius()));

    static final List<SpaceRule> RULES =
            Stream.concat(BY_VERTICES.stream(), OTHERS.stream()).toList();

    private SolidRules() {}

    /** The statement, and the object. */
    private static List<SpaceRule> solid(String name, Predicate<List<Triple>> shape) {
        Predicate<List<Triple>> holds = v -> Subspace.through(v).dimension() == 3 && shape.test(v);
        return List.of(rule(name, "T>F", a -> holds.test(a.points(0))), rule(name, "T>H", a -> {
            Undefined.unless(holds.test(a.points(0)));
            return new Hull(a.points(0));
        }));
    }

    private static boolean isPyramid(List<Triple> v) {
        return new Ring(v.subList(1, v.size())).isConvex();
    }

    private static boolean isRegularPyramid(List<Triple> v) {
        Ring base = new Ring(v.subList(1, v.size()));
        return base.isRegular()
                && base.everywhere(
                        i -> base.corner(i).distance(v.get(0)).compare(v.get(1).distance(v.get(0))) == 0);
    }

    private static boolean isEquilateral(List<Triple> v) {
        return new Ring(v.subList(0, 3)).isRegular();
    }

    private static boolean isOctahedron(List<Triple> v) {
        return Stream.of(v.subList(0, 5), v.reversed().subList(0, 5))
                        .allMatch(half -> isRegularPyramid(half) && isEquilateral(half))
                && !v.get(0).isAt(v.get(5));
    }

    private static Ring base(List<Triple> v) {
        return new Ring(v.subList(0, v.size() / 2));
    }

    private static Ring lid(List<Triple> v) {
        return new Ring(v.subList(v.size() / 2, v.size()));
    }

    private static Ring wall(List<Triple> v, int i) {
        return new Ring(List.of(base(v).corner(i), base(v).corner(i + 1), lid(v).corner(i + 1), lid(v).corner(i)));
    }

    private static boolean isPrism(List<Triple> v) {
        return base(v).isConvex() && base(v).everywhere(i -> wall(v, i).isParallelogram());
    }

    private static boolean isRightPrism(List<Triple> v) {
        return isPrism(v) && base(v).everywhere(i -> wall(v, i).isRectangle());
    }

    private static boolean isFrustum(List<Triple> v) {
        if (!base(v).isConvex() || !lid(v).isConvex()) {
            return false;
        }
        Real scale = lid(v).perimeter().over(base(v).perimeter());
        return base(v).everywhere(i -> base(v).edge(i).times(scale).isAt(lid(v).edge(i)));
    }

    private static Triple top(Real height) {
        Undefined.unless(height.sign() > 0);
        return new Triple(Real.ZERO, Real.ZERO, height);
    }

    private static Hull box(Real length, Real width, Real height) {
        Undefined.unless(Stream.of(length, width, height).allMatch(edge -> edge.sign() > 0));
        return new Hull(IntStream.range(0, 8)
                .mapToObj(
                        bits -> new Triple(length.times(bits & 1), width.times(bits >> 1 & 1), height.times(bits >> 2)))
                .toList());
    }

    private static Hull part(SpaceRule.Given a) {
        int side = a.flat(1).height(a.p(2)).sign();
        Undefined.unless(side != 0);
        return a.hull(0).cut(a.flat(1), List.of(0, side)).ofDimension(3);
    }

    /** By Archimedes, a ball has so many thirds of the measure of the cylinder around it. */
    private static Real round(SpaceRule.Given a, Function<Lathe, Real> measure, int thirds) {
        if (a.values().getFirst() instanceof Orb(Triple _, Real radius, Subspace _, boolean _)) {
            return measure.apply(new Lathe(Triple.ORIGIN, radius, top(radius.times(2)), radius))
                    .times(thirds)
                    .over(3);
        }
        return measure.apply(a.get(0, Lathe.class));
    }

    private static Hull hull(SpaceRule.Given a) {
        return a.values().size() == 1 ? a.hull(0) : a.simplex();
    }

    private static Orb around(SpaceRule.Given a) {
        return Orb.around(hull(a).points(), 3);
    }

    private static Orb within(SpaceRule.Given a) {
        return hull(a).touching(List.of());
    }
}

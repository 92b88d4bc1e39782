package org.realqe.benchmarks.internal.drawing;

import static org.realqe.benchmarks.internal.drawing.DrawingRule.rule;

import java.util.List;
import java.util.function.Function;
import org.realqe.benchmarks.internal.drawing.plane.Finds;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Loop;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** The words for numbers and angles. */
final class NumberRules {
    static final List<DrawingRule> RULES = List.of(
            rule("dist distance length", "PP>N", a -> a.arrow(0, 1).length()),
            rule(
                    "dist distance",
                    "PL>N",
                    a -> a.straight(1).nearest(a.p(0)).to(a.p(0)).length()),
            rule(
                    "dist distance",
                    "LP>N",
                    a -> a.straight(0).nearest(a.p(1)).to(a.p(1)).length()),
            rule(
                    "dist distance",
                    "PC>N",
                    a -> a.k(1).centre()
                            .to(a.p(0))
                            .length()
                            .minus(a.k(1).radius())
                            .abs()),
            rule("length abs", "V>N", a -> a.p(0).length()),
            rule("area", "PPP+>N", a -> signedArea(a.polygon(0)).abs()),
            rule("signed_area triangle_area", "PPP+>N", a -> signedArea(a.polygon(0))),
            rule(
                    "perimeter",
                    "PPP+>N",
                    a -> sumOverSides(
                            a.polygon(0), side -> side.from().to(side.to()).length())),
            rule("circumradius", "PPP>N", a -> a.triangle().circumcircle().radius()),
            rule("inradius", "PPP>N", a -> a.triangle().incircle().radius()),
            rule("exradius", "PPP>N", a -> a.triangle().excircle().radius()),
            rule("radius", "C>N", a -> a.k(0).radius()),
            rule("power", "PC>N", a -> a.k(1).power(a.p(0))),
            rule("slope", "L>N", a -> slope(a.l(0).direction())),
            rule("dot", "VV>N", a -> a.p(0).dot(a.p(1))),
            rule("cross", "VV>N", a -> a.p(0).cross(a.p(1))),
            rule("intersections", "OO>N", a -> count(Finds.common(a.o(0), a.o(1)))),
            rule("sin", "A>N", a -> Radians.direction(a.n(0)).y()),
            rule("cos", "A>N", a -> Radians.direction(a.n(0)).x()),
            rule("tan", "A>N", a -> slope(Radians.direction(a.n(0)))),
            rule("cot", "A>N", a -> slope(Radians.direction(a.n(0)).left()).negated()),
            rule("sqrt", "N>N", a -> a.n(0).sqrt()),
            rule("abs", "N>N", a -> a.n(0).abs()),
            rule(
                    "min",
                    "NN+>N",
                    a -> a.values().stream()
                            .map(Real.class::cast)
                            .min(Real::compare)
                            .orElseThrow()),
            rule(
                    "max",
                    "NN+>N",
                    a -> a.values().stream()
                            .map(Real.class::cast)
                            .max(Real::compare)
                            .orElseThrow()),
            rule("angle", "PPP>A", a -> Radians.between(a.arrow(1, 0), a.arrow(1, 2))),
            rule("angle", "VV>A", a -> Radians.between(a.p(0), a.p(1))),
            rule("angle", "LL>A", a -> acuteAngle(a.l(0).direction(), a.l(1).direction())),
            rule("degrees", "W>A", a -> a.n(0).times(Radians.PI).over(180)));

    private NumberRules() {}

    private static Real slope(Vec direction) {
        return direction.y().over(direction.x());
    }

    private static Real acuteAngle(Vec u, Vec v) {
        return Radians.between(u, u.dot(v).sign() < 0 ? v.to(Vec.ORIGIN) : v);
    }

    private static Real count(Finds common) {
        Undefined.unless(!common.infinite());
        Unsettled.unless(common.exhaustive(), "the search is not exhaustive");
        return Real.of(common.points().size());
    }

    private static Real signedArea(Loop polygon) {
        return sumOverSides(polygon, side -> side.from().cross(side.to())).over(2);
    }

    private static Real sumOverSides(Loop polygon, Function<Straight, Real> term) {
        return polygon.sides().stream().map(term).reduce(Real.ZERO, Real::plus);
    }
}

package org.realqe.benchmarks.internal.drawing;

import static org.realqe.benchmarks.internal.drawing.DrawingRule.rule;

import java.util.List;
import org.realqe.benchmarks.internal.drawing.plane.Fact;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Round;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** The words of GeoProver and GeoBeweiser that are not other names for ours. */
final class GeoProverRules {
    static final List<DrawingRule> RULES = List.of(
            rule("circle", "NNNN>C", a -> Round.of(a.n(0), new Vec(a.n(1), a.n(2)), a.n(3))),
            rule("varpoint fixedpoint", "PPN>P", a -> a.p(0).towards(a.p(1), a.n(2))),
            rule("par_point", "PPP>P", a -> a.p(0).plus(a.arrow(1, 2))),
            rule("line_slider", "LN>P", a -> slider(a.l(0), a.n(1))),
            rule(
                    "circle_slider",
                    "PPN>P",
                    a -> OutlineRules.across(a.p(0), new Vec(Real.ONE, a.n(2))).mirror(a.p(1))),
            rule("rotate_pi", "PPQ>P", a -> a.p(0).plus(a.arrow(0, 1).turned(a.n(2).times(Radians.PI)))),
            rule("other_cl_point", "PCL>P", a -> second(a.p(0), a.k(1), a.l(2))),
            rule("other_cc_point", "PCC>P", a -> second(a.p(0), a.k(1), a.k(1).radicalAxis(a.k(2)))),
            rule(
                    "other_incenter",
                    "PPP>P",
                    a -> OutlineRules.across(a.p(1), a.arrow(0, 1))
                            .crossing(OutlineRules.across(a.p(2), a.arrow(0, 2)))),
            rule(
                    "pappus_line",
                    "PPPPPP>L",
                    a -> Straight.through(
                            a.join(0, 4).crossing(a.join(1, 3)), a.join(0, 5).crossing(a.join(2, 3)))),
            rule("sqrdist", "PP>N", a -> a.arrow(0, 1).squaredLength()),
            rule("sqrdist_pl", "PL>N", a -> a.l(1).foot(a.p(0)).to(a.p(0)).squaredLength()),
            rule("circle_sqradius circle_sradius", "C>N", a -> a.k(0).radius().squared()),
            rule("p3_angle", "PPP>N", a -> tangent(a.arrow(1, 0), a.arrow(1, 2))),
            rule("l2_angle", "LL>N", a -> tangent(a.l(0).direction(), a.l(1).direction())),
            rule("angle_sum", "NN>N", a -> a.n(0).plus(a.n(1)).over(Real.ONE.minus(a.n(0).times(a.n(1))))),
            rule("trisects dreiteilung", "NN>F", a -> trisects(a.n(0), a.n(1))),
            rule(
                    "eq_dist",
                    "PPPP>F",
                    a -> Fact.equal(a.arrow(0, 1).squaredLength(), a.arrow(2, 3).squaredLength())),
            rule("eq_angle", "PPPPPP>F", a -> equalAngles(a.arrow(1, 0), a.arrow(1, 2), a.arrow(4, 3), a.arrow(4, 5))),
            rule("on_bisector", "PPPP>F", a -> equalAngles(a.arrow(2, 1), a.arrow(2, 0), a.arrow(2, 0), a.arrow(2, 3))),
            rule("is_concurrent", "LLL>F", a -> inOnePencil(a.l(0), a.l(1), a.l(2))),
            rule(
                    "is_concyclic",
                    "PPPP>F",
                    a -> equalAngles(a.arrow(2, 0), a.arrow(2, 1), a.arrow(3, 0), a.arrow(3, 1))),
            rule("is_cl_tangent", "CL>F", a -> FactRules.touch(a.k(0), a.l(1))),
            rule(
                    "is_cc_tangent",
                    "CC>F",
                    a -> FactRules.touch(a.k(0), a.k(1), 1).or(FactRules.touch(a.k(0), a.k(1), -1))),
            rule("is_equal", "NN>F", a -> Fact.same(a.n(0), a.n(1))),
            rule("is_equal", "PP>F", a -> Fact.same(a.p(0), a.p(1))),
            rule("is_equal", "LL>F", a -> Fact.same(a.o(0), a.o(1))),
            rule("is_equal", "CC>F", a -> Fact.same(a.o(0), a.o(1))));

    private GeoProverRules() {}

    /** What a vertical line means depends on whether it is so in every figure, which one figure does not show. */
    private static Vec slider(Straight line, Real u) {
        Unsettled.unless(!line.direction().x().isZero(), "a slider on a vertical line");
        return line.crossing(Straight.along(Vec.EAST.times(u), Vec.NORTH));
    }

    private static Vec second(Vec first, Round k, Straight line) {
        Unsettled.unless(k.has(first).holds() && line.has(first).holds(), "the first point is not a common point");
        return first.towards(line.foot(k.centre()), Real.of(2));
    }

    /** Of the angle that turns the second direction anticlockwise into the first. */
    private static Real tangent(Vec first, Vec second) {
        return second.cross(first).over(second.dot(first));
    }

    /** 1 + iu has the argument x, so its cube has 3x. */
    private static Fact trisects(Real t, Real u) {
        return Fact.equal(
                t.times(Real.ONE.minus(u.squared().times(3))), u.times(3).minus(u.power(3)));
    }

    private static Fact equalAngles(Vec a, Vec b, Vec c, Vec d) {
        return Fact.equal(a.cross(b).times(c.dot(d)), c.cross(d).times(a.dot(b)));
    }

    private static Fact inOnePencil(Straight l, Straight m, Straight n) {
        return l.direction().cross(m.direction()).isZero()
                ? Fact.zero(l.direction().cross(n.direction())).or(Fact.same(l, m))
                : n.has(l.crossing(m));
    }
}

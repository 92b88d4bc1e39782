package org.realqe.benchmarks.internal.drawing;

import static org.realqe.benchmarks.internal.drawing.DrawingRule.rule;

import java.util.List;
import org.realqe.benchmarks.internal.drawing.plane.Finds;
import org.realqe.benchmarks.internal.drawing.plane.Outline;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Loop;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Round;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Track;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** The words for points and vectors. */
final class PointRules {
    static final List<DrawingRule> RULES = List.of(
            rule("point", "NN>P", a -> new Vec(a.n(0), a.n(1))),
            rule("vector", "NN>V", a -> new Vec(a.n(0), a.n(1))),
            rule("vector", "PP>V", a -> a.arrow(0, 1)),
            rule("midpoint", "PP>P", a -> a.p(0).midway(a.p(1))),
            rule("centroid", "PPP>P", a -> a.p(0).plus(a.p(1)).plus(a.p(2)).over(Real.of(3))),
            rule("divide", "PPNN>P", a -> a.p(0).towards(a.p(1), a.n(2).over(a.n(2).plus(a.n(3))))),
            rule("point_on", "O>P", a -> pointOn(a.o(0), a.picks())),
            rule("intersection intersection_point", "OO>P", a -> a.picks().among(crossings(a.o(0), a.o(1)))),
            rule("other_intersection", "OOP>P", PointRules::otherIntersection),
            rule("foot projection pedalpoint", "PL>P", a -> a.l(1).foot(a.p(0))),
            rule("foot projection", "PPP>P", a -> a.join(1, 2).foot(a.p(0))),
            rule("centre center circle_center", "C>P", a -> a.k(0).centre()),
            rule(
                    "circumcentre circumcenter",
                    "PPP>P",
                    a -> a.triangle().circumcircle().centre()),
            rule("orthocentre orthocenter", "PPP>P", a -> a.triangle().orthocentre()),
            rule("incentre incenter", "PPP>P", a -> a.triangle().incircle().centre()),
            rule("excentre excenter", "PPP>P", a -> a.triangle().excircle().centre()),
            rule(
                    "ninepoint_centre ninepoint_center p9_center",
                    "PPP>P",
                    a -> a.triangle().ninePointCircle().centre()),
            rule("reflect reflection sym_point", "PL>P", a -> a.l(1).mirror(a.p(0))),
            rule("reflect reflection csym_point", "PP>P", a -> a.p(1).plus(a.arrow(0, 1))),
            rule("rotate rotation", "PPA>P", a -> a.p(1).plus(a.arrow(1, 0).turned(a.n(2)))),
            rule("invert", "PC>P", a -> inverse(a.p(0), a.k(1))));

    private PointRules() {}

    /** Whole and half values of the dial give ends, midpoints and the compass points of a circle. */
    static Vec pointOn(Outline object, Picks picks) {
        Real u = picks.slide();
        if (object instanceof Round k) {
            return k.centre()
                    .plus(Radians.direction(u.times(Radians.PI).over(2)).times(k.radius()));
        }
        if (object instanceof Straight line) {
            return along(line, u);
        }
        picks.constrain();
        if (object instanceof Loop polygon) {
            return along(picks.among(polygon.sides()), u);
        }
        List<Track> cuts = List.of(Track.line(Vec.EAST.times(u), Vec.NORTH), Track.line(Vec.NORTH.times(u), Vec.EAST));
        return picks.among(
                Finds.on(cuts, object.border(), p -> object.has(p).holds()).points());
    }

    private static Vec along(Straight line, Real u) {
        Real folded =
                u.minus(Real.of(4 * Math.round(u.approximately() / 4))).abs().over(2);
        return line.from().towards(line.to(), List.of(u, u.abs(), folded).get(line.ends()));
    }

    private static Finds crossings(Outline first, Outline second) {
        if (first instanceof Straight l && second instanceof Straight m && !l.isPoint() && !m.isPoint()) {
            Undefined.unless(!l.direction().cross(m.direction()).isZero());
        }
        return common(first, second);
    }

    private static Finds common(Outline first, Outline second) {
        Undefined.unless(!(first instanceof Round k
                && second instanceof Round l
                && k.centre().isAt(l.centre())));
        return Finds.common(first, second);
    }

    private static Vec otherIntersection(Operands a) {
        Undefined.unless(a.o(0).has(a.p(2)).holds() && a.o(1).has(a.p(2)).holds());
        return a.picks().among(common(a.o(0), a.o(1)).where(p -> !p.isAt(a.p(2))));
    }

    private static Vec inverse(Vec point, Round k) {
        return k.centre()
                .towards(point, k.radius().squared().over(k.centre().to(point).squaredLength()));
    }
}

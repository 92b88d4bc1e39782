package org.realqe.benchmarks.internal.drawing;

import static org.realqe.benchmarks.internal.drawing.DrawingRule.rule;

import java.util.List;
import java.util.stream.IntStream;
import org.realqe.benchmarks.internal.drawing.plane.Fact;
import org.realqe.benchmarks.internal.drawing.plane.Finds;
import org.realqe.benchmarks.internal.drawing.plane.Outline;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Loop;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Round;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Trigon;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** The statements about a figure. */
final class FactRules {
    static final List<DrawingRule> RULES = List.of(
            rule("on on_line on_circle", "PO>F", a -> a.o(1).has(a.p(0))),
            rule("distinct", "PP+>F", a -> Fact.of(distinct(a.polygon(0).vertices()))),
            rule("collinear is_collinear", "PPP+>F", a -> collinear(a.polygon(0).vertices())),
            rule("triangle", "PPP>F", a -> Fact.of(hand(a) != 0)),
            rule(
                    "between",
                    "PPP>F",
                    a -> Fact.zero(a.arrow(1, 0).cross(a.arrow(1, 2)))
                            .and(corner(a, 1).sign() < 0)),
            rule(
                    "parallel is_parallel",
                    "LL>F",
                    a -> Fact.zero(a.l(0).direction().cross(a.l(1).direction()))),
            rule(
                    "parallel",
                    "PPPP>F",
                    a -> Fact.zero(a.join(0, 1).direction().cross(a.join(2, 3).direction()))),
            rule(
                    "perpendicular is_orthogonal",
                    "LL>F",
                    a -> Fact.zero(a.l(0).direction().dot(a.l(1).direction()))),
            rule(
                    "perpendicular",
                    "PPPP>F",
                    a -> Fact.zero(a.join(0, 1).direction().dot(a.join(2, 3).direction()))),
            rule("concurrent", "LLL>F", a -> concurrent(List.of(a.l(0), a.l(1), a.l(2)))),
            rule("concyclic", "PPPP>F", FactRules::concyclic),
            rule("tangent", "OO>F", a -> tangent(a.o(0), a.o(1))),
            rule("externally_tangent", "CC>F", a -> touch(a.k(0), a.k(1), 1)),
            rule("internally_tangent", "CC>F", a -> touch(a.k(0), a.k(1), -1).and(!concentric(a.k(0), a.k(1)))),
            rule(
                    "meet meets intersects",
                    "OO>F",
                    a -> Fact.of(Finds.common(a.o(0), a.o(1)).any())),
            rule("same_side", "PPL>F", a -> Fact.of(sides(a) > 0)),
            rule("opposite_sides", "PPL>F", a -> Fact.of(sides(a) < 0)),
            rule("inside", "PC>F", a -> Fact.of(a.k(1).power(a.p(0)).sign() < 0)),
            rule("outside", "PC>F", a -> Fact.of(a.k(1).power(a.p(0)).sign() > 0)),
            rule("inside", "PPPP+>F", a -> Fact.of(depth(a.p(0), a.polygon(1)) > 0)),
            rule("outside", "PPPP+>F", a -> Fact.of(depth(a.p(0), a.polygon(1)) < 0)),
            rule("clockwise", "PPP>F", a -> Fact.of(hand(a) < 0)),
            rule("anticlockwise counterclockwise", "PPP>F", a -> Fact.of(hand(a) > 0)),
            rule("acute", "PPP>F", a -> Fact.of(hand(a) != 0 && bluntest(a) > 0)),
            rule("obtuse", "PPP>F", a -> Fact.of(hand(a) != 0 && bluntest(a) < 0)),
            rule("equilateral", "PPP>F", a -> apex(a, 0).and(apex(a, 1)).and(hand(a) != 0)),
            rule(
                    "isosceles",
                    "PPP>F",
                    a -> apex(a, 0).or(apex(a, 1)).or(apex(a, 2)).and(hand(a) != 0)),
            rule("convex", "PPP+>F", a -> Fact.of(a.polygon(0).isConvex())),
            rule("parallelogram", "PPPP>F", FactRules::parallelogram),
            rule("rectangle", "PPPP>F", a -> parallelogram(a).and(Fact.zero(corner(a, 1)))),
            rule(
                    "square",
                    "PPPP>F",
                    a -> parallelogram(a).and(Fact.zero(corner(a, 1))).and(apex(a, 1))));

    private FactRules() {}

    private static int hand(Operands a) {
        return a.p(0).turn(a.p(1), a.p(2)).sign();
    }

    /** The dot product of the sides at one of the first three points. */
    private static Real corner(Operands a, int at) {
        return a.arrow(at, (at + 1) % 3).dot(a.arrow(at, (at + 2) % 3));
    }

    private static int bluntest(Operands a) {
        return IntStream.range(0, 3).map(at -> corner(a, at).sign()).min().orElseThrow();
    }

    private static Fact apex(Operands a, int at) {
        return Fact.equal(
                a.arrow(at, (at + 1) % 3).squaredLength(),
                a.arrow(at, (at + 2) % 3).squaredLength());
    }

    private static Fact parallelogram(Operands a) {
        return Fact.same(a.arrow(0, 1), a.arrow(3, 2)).and(hand(a) != 0);
    }

    private static int sides(Operands a) {
        return a.l(2).side(a.p(0)).sign() * a.l(2).side(a.p(1)).sign();
    }

    /** 1 inside a convex polygon, 0 on it and -1 outside. */
    private static int depth(Vec point, Loop polygon) {
        Undefined.unless(polygon.isConvex());
        int hand = polygon.sides().get(0).side(polygon.vertex(2)).sign();
        return polygon.sides().stream()
                .mapToInt(side -> hand * side.side(point).sign())
                .min()
                .orElseThrow();
    }

    private static boolean distinct(List<Vec> points) {
        return points.stream().allMatch(p -> points.stream().filter(p::isAt).count() == 1);
    }

    private static Fact collinear(List<Vec> points) {
        Vec first = points.get(0);
        Vec other = points.stream().filter(p -> !p.isAt(first)).findFirst().orElse(first);
        return points.stream().map(p -> Fact.zero(first.turn(other, p))).reduce(Fact.of(true), Fact::and);
    }

    private static Fact concyclic(Operands a) {
        for (int i = 0; i < 4; i++) {
            Loop all = a.polygon(0);
            if (!all.vertex(i).turn(all.vertex(i + 1), all.vertex(i + 2)).isZero()) {
                return new Trigon(all.vertex(i), all.vertex(i + 1), all.vertex(i + 2))
                        .circumcircle()
                        .has(all.vertex(i + 3));
            }
        }
        throw new Undefined();
    }

    private static Fact concurrent(List<Straight> lines) {
        for (int i = 1; i < 3; i++) {
            if (!lines.get(0).direction().cross(lines.get(i).direction()).isZero()) {
                return lines.get(3 - i).has(lines.get(0).crossing(lines.get(i)));
            }
        }
        throw new Undefined();
    }

    private static boolean concentric(Round k, Round l) {
        return k.centre().isAt(l.centre());
    }

    /** From outside for 1, and from inside for -1. */
    static Fact touch(Round k, Round l, int side) {
        return Fact.equal(
                k.centre().to(l.centre()).squaredLength(),
                k.radius().plus(l.radius().times(side)).squared());
    }

    static Fact touch(Round k, Straight line) {
        return k.has(line.foot(k.centre()));
    }

    private static Fact tangent(Outline first, Outline second) {
        if (first instanceof Round k && second instanceof Round l) {
            Undefined.unless(!concentric(k, l));
            return touch(k, l, 1).or(touch(k, l, -1));
        }
        if (first instanceof Round k && second instanceof Straight line && line.ends() == 0) {
            return touch(k, line);
        }
        List<Outline> both = List.of(first, second);
        Undefined.unless(both.stream().noneMatch(Round.class::isInstance)
                || both.stream().noneMatch(object -> object instanceof Straight segment && segment.isPoint()));
        Finds common = Finds.common(first, second);
        boolean touches = Pen.some(
                common.points(),
                p -> first.isSmoothAt(p)
                        && second.isSmoothAt(p)
                        && first.normal(p).cross(second.normal(p)).isZero());
        Unsettled.unless(touches || common.isFinite(), "the search is not exhaustive");
        return Fact.of(touches);
    }
}

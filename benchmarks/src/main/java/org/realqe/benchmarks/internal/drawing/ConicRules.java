package org.realqe.benchmarks.internal.drawing;

import static org.realqe.benchmarks.internal.drawing.DrawingRule.rule;
import static org.realqe.benchmarks.internal.drawing.OutlineRules.across;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Border;
import org.realqe.benchmarks.internal.drawing.plane.Fact;
import org.realqe.benchmarks.internal.drawing.plane.Interpolant;
import org.realqe.benchmarks.internal.drawing.plane.Level;
import org.realqe.benchmarks.internal.drawing.plane.Outline;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Implicit;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;
import org.realqe.benchmarks.internal.drawing.plane.PrincipalAxes;
import org.realqe.benchmarks.internal.drawing.plane.PrincipalAxes.Sort;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** The words for conics, their parts and their chords. */
final class ConicRules {
    private static final List<DrawingRule> PLAIN = List.of(
            rule("ellipse", "Y>K", a -> ofSort(a, Sort.ELLIPSE)),
            rule("hyperbola", "Y>K", a -> ofSort(a, Sort.HYPERBOLA)),
            rule("parabola", "Y>K", a -> ofSort(a, Sort.PARABOLA)),
            rule("ellipse", "PPN>K", a -> byFoci(a, 1)),
            rule("hyperbola", "PPN>K", a -> byFoci(a, -1)),
            rule("parabola", "PL>K", ConicRules::byDirectrix),
            rule("standard_ellipse", "P>K", a -> standardCentral(a, Sort.ELLIPSE)),
            rule("standard_hyperbola", "P>K", a -> standardCentral(a, Sort.HYPERBOLA)),
            rule("standard_parabola", "P>K", ConicRules::standardParabola),
            rule("centre center", "H>P", a -> central(a).origin()),
            rule("focus", "H>P", a -> a.picks().among(axes(a).foci())),
            rule("vertex", "H>P", a -> a.picks().among(axes(a).vertices())),
            rule("major_vertex", "H>P", a -> a.picks().among(axes(a).majorEnds())),
            rule("minor_vertex", "H>P", a -> a.picks().among(axes(a).minorEnds())),
            rule("directrix", "H>L", a -> across(a.picks().among(axes(a).feet()), axes(a).along())),
            rule(
                    "focal_axis",
                    "H>L",
                    a -> Straight.through(axes(a).origin(), axes(a).foci().getFirst())),
            rule("asymptote", "H>L", ConicRules::asymptote),
            rule("eccentricity", "H>N", a -> axes(a).eccentricity()),
            rule("latus_rectum", "H>N", ConicRules::latusRectum),
            rule("major_axis transverse_axis", "H>N", a -> central(a).a().times(2)),
            rule("minor_axis conjugate_axis", "H>N", a -> central(a).b().times(2)),
            rule("focal_distance", "H>N", a -> central(a).a().times(2).times(axes(a).eccentricity())),
            rule("line_through", "P>L", ConicRules::anyLine),
            rule("chord", "LH>S", ConicRules::chord),
            rule("chord", "LC>S", ConicRules::chord),
            rule("contact", "LH>P", ConicRules::contact),
            rule("contact", "LC>P", ConicRules::contact),
            rule(
                    "endpoint",
                    "S>P",
                    a -> a.picks()
                            .among(List.of(a.straight(0).from(), a.straight(0).to()))),
            rule("inclination", "L>A", a -> inclination(a.l(0).direction())),
            rule(
                    "x_intercept",
                    "L>N",
                    a -> a.l(0).crossing(Straight.along(Vec.ORIGIN, Vec.EAST)).x()),
            rule(
                    "y_intercept",
                    "L>N",
                    a -> a.l(0).crossing(Straight.along(Vec.ORIGIN, Vec.NORTH)).y()),
            rule("reflect reflection", "KL>K", a -> mirrored(a.o(0), a.l(1))),
            rule("in_quadrant", "PZ>F", a -> Fact.of(quadrant(a.p(0)).compare(a.n(1)) == 0)));

    static final List<DrawingRule> RULES = Stream.of(
                    PLAIN,
                    sided("left", Vec.NORTH.left()),
                    sided("right", Vec.EAST),
                    sided("upper", Vec.NORTH),
                    sided("lower", Vec.NORTH.left().left()))
            .flatMap(List::stream)
            .toList();

    private ConicRules() {}

    private static List<DrawingRule> sided(String side, Vec way) {
        return List.of(
                rule(side + "_focus", "H>P", a -> farther(central(a).foci(), way)),
                rule(side + "_vertex", "H>P", a -> vertex(central(a), way)),
                rule(side + "_directrix", "H>L", a -> across(farther(central(a).feet(), way), axes(a).along())),
                rule(side + "_branch", "H>K", a -> branch(a, way)));
    }

    private static PrincipalAxes axes(Operands a) {
        return PrincipalAxes.of(equation(a.o(0)));
    }

    private static Level equation(Outline curve) {
        Unsettled.unless(curve.border().equations().size() == 1, "not one polynomial equation");
        return curve.border().equations().getFirst();
    }

    private static PrincipalAxes central(Operands a) {
        return axes(a).unless(Sort.PARABOLA);
    }

    private static Outline ofSort(Operands a, Sort sort) {
        axes(a).only(sort);
        return a.o(0);
    }

    private static Implicit zeros(Function<Vec, Real> quadratic) {
        return new Implicit(p -> Fact.zero(quadratic.apply(p)), Border.equation(new Level(quadratic, 2)));
    }

    /** {@code (r + s)^2 = d^2} or {@code (r - s)^2 = d^2} for the distances r and s from the foci, cleared of roots. */
    private static Outline byFoci(Operands a, int longer) {
        Real length = a.n(2);
        Undefined.unless(!a.p(0).isAt(a.p(1))
                && length.sign() > 0
                && length.compare(a.arrow(0, 1).length()) * longer > 0);
        return zeros(p -> {
            Real first = p.to(a.p(0)).squaredLength();
            Real second = p.to(a.p(1)).squaredLength();
            return first.plus(second)
                    .minus(length.squared())
                    .squared()
                    .minus(first.times(second).times(4));
        });
    }

    private static Outline byDirectrix(Operands a) {
        Undefined.unless(!a.l(1).side(a.p(0)).isZero());
        return zeros(
                p -> p.to(a.p(0)).squaredLength().minus(p.to(a.l(1).foot(p)).squaredLength()));
    }

    private static Outline standardCentral(Operands a, Sort sort) {
        Real width = a.picks().slide();
        Real height = a.picks().slide();
        a.picks().constrain();
        a.picks()
                .within(
                        sort == Sort.HYPERBOLA
                                ? width.sign() * height.sign() < 0
                                : width.sign() > 0 && height.sign() > 0 && width.compare(height) != 0);
        return zeros(p -> {
            Vec arrow = a.p(0).to(p);
            return arrow.x()
                    .squared()
                    .times(width)
                    .plus(arrow.y().squared().times(height))
                    .minus(Real.ONE);
        });
    }

    private static Outline standardParabola(Operands a) {
        Real opening = a.picks().slide();
        a.picks().within(!opening.isZero());
        Vec axis = a.picks().among(List.of(Vec.EAST, Vec.NORTH));
        return zeros(p ->
                a.p(0).to(p).cross(axis).squared().minus(a.p(0).to(p).dot(axis).times(opening)));
    }

    private static Vec farther(List<Vec> two, Vec way) {
        int order = two.getFirst().to(two.getLast()).dot(way).sign();
        Undefined.unless(order != 0);
        return order > 0 ? two.getLast() : two.getFirst();
    }

    private static Vec vertex(PrincipalAxes conic, Vec way) {
        if (conic.sort() == Sort.HYPERBOLA) {
            return farther(conic.majorEnds(), way);
        }
        boolean major = conic.along().cross(way).isZero();
        Undefined.unless(major || conic.along().dot(way).isZero());
        return farther(major ? conic.majorEnds() : conic.minorEnds(), way);
    }

    /** The points that are nearer to the focus on that side than to the other. */
    private static Outline branch(Operands a, Vec way) {
        PrincipalAxes conic = axes(a).only(Sort.HYPERBOLA);
        Vec near = farther(conic.foci(), way);
        Vec far = near.towards(conic.origin(), Real.of(2));
        Level lead = new Level(p -> far.to(p).squaredLength().minus(near.to(p).squaredLength()), 1);
        return new Implicit(
                p -> a.o(0).has(p).and(lead.at().apply(p).sign() > 0),
                a.o(0).border().and(Border.of(lead)));
    }

    private static Straight asymptote(Operands a) {
        PrincipalAxes conic = axes(a).only(Sort.HYPERBOLA);
        Vec corner = a.picks().among(conic.minorEnds()).plus(conic.along().times(conic.a()));
        return Straight.through(conic.origin(), corner);
    }

    /** The chord through a focus, across the axis. A circle has its centre for a focus here. */
    private static Real latusRectum(Operands a) {
        PrincipalAxes conic = axes(a);
        Vec focus = conic.sort() == Sort.CIRCLE ? conic.origin() : conic.foci().getFirst();
        List<Real> ends = equation(a.o(0)).along(focus, conic.along().left()).roots();
        return ends.getFirst().minus(ends.getLast()).abs();
    }

    private static Straight anyLine(Operands a) {
        return Straight.along(
                a.p(0), Radians.direction(a.picks().slide().times(Radians.PI).over(4)));
    }

    /** The common points of the whole line and the whole conic, if the equation stays quadratic on that line. */
    private static List<Vec> cuts(Operands a) {
        Straight line = a.l(0);
        Unsettled.unless(equation(a.o(1)).degree() <= 2, "an equation of higher degree");
        Interpolant row = equation(a.o(1)).along(line.from(), line.direction());
        Undefined.unless(!row.coefficient(2).isZero());
        List<Vec> points =
                row.roots().stream().map(u -> line.from().towards(line.to(), u)).toList();
        Undefined.unless(points.stream()
                .allMatch(p -> a.o(0).has(p).holds() && a.o(1).has(p).holds()));
        return points;
    }

    private static Straight chord(Operands a) {
        List<Vec> ends = cuts(a);
        Undefined.unless(ends.size() == 2);
        Vec first = a.picks().among(ends);
        return new Straight(first, first.towards(ends.getFirst().midway(ends.getLast()), Real.of(2)), 2);
    }

    private static Vec contact(Operands a) {
        PrincipalAxes.of(equation(a.o(1)));
        List<Vec> points = cuts(a);
        Undefined.unless(points.size() == 1);
        return points.getFirst();
    }

    private static Real inclination(Vec direction) {
        Real angle = Radians.between(Vec.EAST, direction);
        return switch (direction.y().sign()) {
            case 0 -> Real.ZERO;
            case 1 -> angle;
            default -> Radians.PI.minus(angle);
        };
    }

    private static Outline mirrored(Outline curve, Straight mirror) {
        return new Implicit(p -> curve.has(mirror.mirror(p)), curve.border().after(mirror::mirror, 1));
    }

    /** 0 on an axis. */
    private static Real quadrant(Vec p) {
        int x = p.x().sign();
        int y = p.y().sign();
        return Real.of(x * y == 0 ? 0 : y > 0 ? (x > 0 ? 1 : 2) : (x < 0 ? 3 : 4));
    }
}

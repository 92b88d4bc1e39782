package org.realqe.benchmarks.internal.drawing;

import static org.realqe.benchmarks.internal.drawing.DrawingRule.rule;

import java.util.List;
import org.realqe.benchmarks.internal.drawing.plane.Border;
import org.realqe.benchmarks.internal.drawing.plane.Fact;
import org.realqe.benchmarks.internal.drawing.plane.Finds;
import org.realqe.benchmarks.internal.drawing.plane.Interpolant;
import org.realqe.benchmarks.internal.drawing.plane.Level;
import org.realqe.benchmarks.internal.drawing.plane.Outline;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Implicit;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Loop;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Round;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Trigon;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** The words for lines, circles, curves and polygons. */
final class OutlineRules {
    static final List<DrawingRule> RULES = List.of(
            rule("line pp_line", "PP>L", a -> a.join(0, 1)),
            rule("line", "PN>L", a -> Straight.along(a.p(0), new Vec(Real.ONE, a.n(1)))),
            rule("line", "NNN>L", a -> Straight.of(new Vec(a.n(0), a.n(1)), a.n(2))),
            rule("line", "E>L", a -> line(equation(a))),
            rule("ray", "PP>R", a -> new Straight(a.p(0), a.join(0, 1).to(), 1)),
            rule("segment", "PP>S", a -> new Straight(a.p(0), a.p(1), 2)),
            rule("parallel parallel_line par_line", "PL>L", a -> Straight.along(a.p(0), a.l(1).direction())),
            rule("perpendicular perpendicular_line ortho_line", "PL>L", a -> across(a.p(0), a.l(1).direction())),
            rule("perpendicular_bisector p_bisector", "PP>L", a -> Trigon.perpendicularBisector(a.p(0), a.p(1))),
            rule("altitude", "PPP>L", a -> across(a.p(0), a.arrow(1, 2))),
            rule("median", "PPP>L", a -> Straight.through(a.p(0), a.p(1).midway(a.p(2)))),
            rule("bisector angle_bisector", "PPP>L", a -> Trigon.bisector(a.p(0), a.p(1), a.p(2))),
            rule("external_bisector", "PPP>L", a -> Trigon.externalBisector(a.p(0), a.p(1), a.p(2))),
            rule("trisector", "PPP>L", a -> trisector(a.triangle())),
            rule("tangent tangent_at", "OP>L", a -> across(a.p(1), normal(a.o(0), a.p(1)))),
            rule("normal normal_at", "OP>L", a -> Straight.along(a.p(1), normal(a.o(0), a.p(1)))),
            rule("tangent_from", "PO>L", a -> tangentFrom(a.p(0), a.o(1), a.picks())),
            rule("radical_axis", "CC>L", a -> a.k(0).radicalAxis(a.k(1))),
            rule("reflect reflection sym_line", "LL>R", a -> mirrored(a.straight(0), a.l(1))),
            rule("reflect reflection", "CL>C", a -> new Round(a.l(1).mirror(a.k(0).centre()), a.k(0).radius())),
            rule("circle", "PN>C", a -> new Round(a.p(0), a.n(1))),
            rule("circle pc_circle", "PP>C", a -> Round.through(a.p(0), a.p(1))),
            rule("circle", "D>C", a -> circle(equation(a))),
            rule("circle circumcircle p3_circle", "PPP>C", a -> a.triangle().circumcircle()),
            rule("incircle", "PPP>C", a -> a.triangle().incircle()),
            rule("excircle", "PPP>C", a -> a.triangle().excircle()),
            rule("ninepoint_circle p9_circle", "PPP>C", a -> a.triangle().ninePointCircle()),
            rule("curve region", "X>K", a -> a.o(0)),
            rule("polygon", "PPP+>G", a -> a.polygon(0)),
            rule("triangle", "PPP>G", a -> new Loop(List.of(a.triangle().a(), a.p(1), a.p(2)))));

    private OutlineRules() {}

    static Straight across(Vec point, Vec normal) {
        return Straight.along(point, normal.left());
    }

    private static Level equation(Operands a) {
        return Pen.cast(a.o(0), Implicit.class).equation();
    }

    private static Straight line(Level equation) {
        return Straight.of(equation.gradient(Vec.ORIGIN), equation.at().apply(Vec.ORIGIN));
    }

    private static Round circle(Level equation) {
        Interpolant row = equation.along(Vec.ORIGIN, Vec.EAST);
        return Round.of(row.coefficient(2), equation.gradient(Vec.ORIGIN), row.coefficient(0));
    }

    private static Straight mirrored(Straight object, Straight mirror) {
        return new Straight(mirror.mirror(object.from()), mirror.mirror(object.to()), object.ends());
    }

    private static Straight trisector(Trigon t) {
        Vec near = t.b().to(t.a());
        Vec far = t.b().to(t.c());
        return Straight.along(
                t.b(),
                near.turned(Radians.between(near, far).over(3L * near.cross(far).sign())));
    }

    private static Vec normal(Outline object, Vec point) {
        Undefined.unless(object.has(point).holds());
        return object.normal(point);
    }

    /** The points of contact lie on the polar of the point. */
    private static Straight tangentFrom(Vec point, Outline object, Picks picks) {
        if (object instanceof Straight line) {
            Undefined.unless(line.side(point).isZero());
            return Straight.through(line.from(), line.to());
        }
        Unsettled.unless(object.border().equations().size() == 1, "not one polynomial equation");
        Level level = object.border().equations().get(0);
        Level polar = new Level(p -> level.gradient(p).dot(p.to(point)), level.degree());
        Finds contacts =
                Finds.common(object, new Implicit(p -> Fact.zero(polar.at().apply(p)), Border.equation(polar)));
        Vec contact = picks.among(contacts.where(
                p -> object.isSmoothAt(p) && object.normal(p).dot(p.to(point)).isZero()));
        return across(contact, object.normal(contact));
    }
}

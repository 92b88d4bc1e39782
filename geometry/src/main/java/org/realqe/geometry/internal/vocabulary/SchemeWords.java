package org.realqe.geometry.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Bearing;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/**
 * The words of Gräbe's GeoProver and Messerschmidt's GeoBeweiser that have no everyday counterpart. There an angle is
 * the tangent of a directed angle, and a predicate is one polynomial equation, degenerate cases included.
 */
final class SchemeWords {
    private SchemeWords() {}

    static List<Word> all() {
        return List.of(
                Word.of("varpoint fixedpoint", "PPN", a -> a.point(0).towards(a.point(1), a.number(2))),
                Word.of("par_point", "PPP", a -> a.point(0).minus(a.point(1)).plus(a.point(2))),
                Word.of("line_slider", "LN", SchemeWords::lineSlider),
                Word.of("circle_slider", "PPN", SchemeWords::circleSlider),
                Word.of("rotate_pi", "PPN", SchemeWords::rotate),
                Word.of("other_cl_point", "PCL", a -> Incidence.otherPoint(a.c(), a.point(0), a.circle(1), a.line(2))),
                Word.of("other_cc_point", "PCC", SchemeWords::mirrorInCentres),
                Word.of(
                        "other_incenter",
                        "PPP",
                        a -> a.point(0).towards(a.triangle().circumcentre(), Ratio.of(2))),
                Word.of("pappus_line", "PPPPPP", SchemeWords::pappusLine),
                Word.of(
                        "circle",
                        "NNNN",
                        a -> Curves.circle(a.inFrame(), a.number(0), new Point(a.number(1), a.number(2)), a.number(3))),
                Word.of("sqrdist", "PP", a -> a.point(0).minus(a.point(1)).squaredLength()),
                Word.of("sqrdist_pl", "PL", a -> Lines.squaredDistance(a.c(), a.point(0), a.line(1))),
                Word.of("circle_sqradius circle_sradius", "C", a -> a.circle(0).squaredRadius()),
                Word.of("p3_angle", "PPP", a -> tangent(a, a.join(1, 0), a.join(1, 2))),
                Word.of("l2_angle", "LL", a -> tangent(a, a.line(0), a.line(1))),
                Word.of("angle_sum", "NN", SchemeWords::angleSum),
                Word.predicate("trisects dreiteilung", "NN", SchemeWords::trisects),
                Word.predicate("eq_dist", "PPPP", SchemeWords::equalDistances),
                Word.predicate("eq_angle", "PPPPPP", SchemeWords::equalAngles),
                Word.predicate("on_bisector", "PPPP", a -> equalAngles(a.pick(1, 2, 0, 0, 2, 3))),
                Word.predicate(
                        "is_concurrent", "LLL", a -> a.c().isZero(Lines.determinant(a.line(0), a.line(1), a.line(2)))),
                Word.predicate("is_concyclic", "PPPP", SchemeWords::onCircleOrLine),
                Word.predicate("is_cl_tangent", "CL", a -> Incidence.touches(a.c(), a.line(1), a.circle(0))),
                Word.predicate("is_cc_tangent", "CC", a -> Incidence.touches(a.c(), a.circle(0), a.circle(1))),
                Word.predicate("is_equal", "NN", SchemeWords::equal),
                Word.predicate("is_equal", "PP", SchemeWords::equal),
                Word.predicate("is_equal", "OO", SchemeWords::equal));
    }

    private static Formula equal(Call a) {
        return Arithmetic.compare(a.c(), a.value(0), Relation.EQ, a.value(1));
    }

    private static Point lineSlider(Call a) {
        Line line = a.inFrame().line(0);
        Ratio u = a.number(1);
        if (line.b().isZero()) {
            return new Point(Ratio.of(line.c().negate(), line.a()), u);
        }
        Ratio rest = line.at(new Point(u, Ratio.ZERO)).negate();
        return new Point(u, a.c().divide(rest, line.normal().y(), a.notVertical(0)));
    }

    private static Point circleSlider(Call a) {
        Line axis = Lines.withNormal(a.inFrame().c(), new Point(Ratio.ONE, a.number(2)), a.point(0));
        return Lines.mirror(a.c(), a.point(1), axis);
    }

    private static Point rotate(Call a) {
        Angle angle = (Angle) Arithmetic.multiply(a.c(), a.number(2), Angle.PI);
        return PointWords.rotate(a.oriented().c(), a.point(1), a.point(0), angle);
    }

    static Point mirrorInCentres(Call a) {
        Point first = a.circle(1).centre();
        Point second = a.circle(2).centre();
        a.c().require(
                        a.c().coincide(first, second).negate(),
                        a.text(1) + " and " + a.text(2) + " have different centres");
        return Lines.mirror(a.c(), a.point(0), Lines.through(a.c(), first, second));
    }

    /** For A, B, C, D, E, F: the line through the points where AE meets BD and AF meets CD. */
    private static Line pappusLine(Call a) {
        List<Operand> meets = new ArrayList<>();
        for (int i = 1; i <= 2; i++) {
            Operand first = new Operand(a.join(0, 3 + i), a.joinText(0, 3 + i));
            Operand second = new Operand(a.join(i, 3), a.joinText(i, 3));
            Point meet = Incidence.intersection(new Call(a.c(), List.of(first, second)));
            meets.add(new Operand(meet, "intersection(" + first.text() + ", " + second.text() + ")"));
        }
        return new Call(a.c(), meets).join(0, 1);
    }

    private static Ratio tangent(Call a, Line l, Line m) {
        String arms = a.operands().size() == 2
                ? a.text(0) + " and " + a.text(1)
                : a.joinText(1, 0) + " and " + a.joinText(1, 2);
        return a.oriented()
                .c()
                .divide(m.normal().cross(l.normal()), l.normal().dot(m.normal()), arms + " are not perpendicular");
    }

    private static Ratio angleSum(Call a) {
        Ratio s = a.number(0);
        Ratio t = a.number(1);
        String words = "the sum of the angles " + a.text(0) + " and " + a.text(1) + " is not a right angle";
        return a.c().divide(s.plus(t), Ratio.ONE.minus(s.times(t)), words);
    }

    /** {@code tan(3*x) = (3*t - t^3)/(1 - 3*t^2)}: true of three lines, of which one is the inner trisector. */
    private static Formula trisects(Call a) {
        Point third = new Point(Ratio.ONE, a.number(1));
        return a.c().isZero(third.complexTimes(third).complexTimes(third).cross(new Point(Ratio.ONE, a.number(0))));
    }

    private static Formula equalDistances(Call a) {
        return a.c().isZero(a.point(0)
                .minus(a.point(1))
                .squaredLength()
                .minus(a.point(2).minus(a.point(3)).squaredLength()));
    }

    /** As directed angles between lines. */
    private static Formula equalAngles(Call a) {
        List<Bearing> arms = Stream.of(a.pick(0, 1), a.pick(2, 1), a.pick(3, 4), a.pick(5, 4))
                .map(ends -> Bearing.ifLarge(ends.point(0).minus(ends.point(1))))
                .toList();
        Ratio sine = turn(arms.get(0), arms.get(1)).cross(turn(arms.get(2), arms.get(3)));
        return a.c().isZero(arms.stream().map(Bearing::scale).reduce(sine, Ratio::times));
    }

    private static Point turn(Bearing from, Bearing to) {
        return to.direction().complexTimes(from.direction().conjugate());
    }

    /** The cross-ratio is real. */
    static Formula onCircleOrLine(Call a) {
        return equalAngles(a.pick(0, 2, 1, 0, 3, 1));
    }
}

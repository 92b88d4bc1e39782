package org.realqe.geometry.internal.vocabulary;

import java.util.List;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Trigonometry;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Vector;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;

/** The words that construct points and vectors. */
final class PointWords {
    private PointWords() {}

    static List<Word> all() {
        return List.of(
                Word.of("point", "NN", a -> new Point(a.inFrame().number(0), a.number(1))),
                Word.of("vector", "NN", a -> new Vector(new Point(a.inFrame().number(0), a.number(1)), Ratio.ZERO)),
                Word.of("vector", "PP", a -> new Vector(a.point(1).minus(a.point(0)), Ratio.ZERO)),
                Word.of("midpoint", "PP", a -> a.point(0).midpoint(a.point(1))),
                Word.of("divide", "PPNN", PointWords::divide),
                Word.of(
                        "point_on",
                        "O",
                        a -> Incidence.anyPoint(a.c(), a.operands().get(0))),
                Word.of("intersection intersection_point", "OO", Incidence::intersection),
                Word.of("other_intersection", "OOP", PointWords::otherIntersection),
                Word.of("foot projection pedalpoint", "PL", a -> Lines.foot(a.c(), a.point(0), a.line(1))),
                Word.of("foot projection", "PPP", a -> Lines.foot(a.c(), a.point(0), a.join(1, 2))),
                Word.of("centre center circle_center", "C", a -> a.circle(0).centre()),
                Word.of("centroid", "PPP", a -> new Triangle(a.c(), a.point(0), a.point(1), a.point(2)).centroid()),
                Word.of("circumcentre circumcenter", "PPP", a -> a.triangle().circumcentre()),
                Word.of("orthocentre orthocenter", "PPP", a -> a.triangle().orthocentre()),
                Word.of(
                        "incentre incenter",
                        "PPP",
                        a -> a.triangle().touchingCircle(1).centre()),
                Word.of(
                        "excentre excenter",
                        "PPP",
                        a -> a.triangle().touchingCircle(-1).centre()),
                Word.of(
                        "ninepoint_centre ninepoint_center p9_center",
                        "PPP",
                        a -> a.triangle().ninePointCentre()),
                Word.of("reflect reflection sym_point", "PL", a -> Lines.mirror(a.c(), a.point(0), a.line(1))),
                Word.of("reflect reflection csym_point", "PP", a -> a.point(0).towards(a.point(1), Ratio.of(2))),
                Word.of("rotate rotation", "PPA", a -> rotate(a.oriented().c(), a.point(0), a.point(1), a.angle(2))),
                Word.of("invert", "PC", PointWords::invert));
    }

    /** The point P of the line AB with {@code AP : PB = m : n}, in directed lengths. */
    private static Point divide(Call a) {
        String words = a.text(2) + " + " + a.text(3) + " is not zero";
        return a.point(0)
                .towards(a.point(1), a.c().divide(a.number(2), a.number(2).plus(a.number(3)), words));
    }

    static Point rotate(Construction c, Point point, Point centre, Angle angle) {
        return centre.plus(point.minus(centre).complexTimes(Trigonometry.unit(c, angle)));
    }

    private static Point invert(Call a) {
        Circle circle = a.circle(1);
        Point arrow = a.point(0).minus(circle.centre());
        a.c().require(a.c().coincide(arrow, Point.ORIGIN).negate(), a.text(0) + " is not the centre of " + a.text(1));
        return circle.centre()
                .plus(arrow.times(circle.squaredRadius().over(a.c().known(arrow.squaredLength(), Signs.POSITIVE))));
    }

    /** A common point other than the one named. On a circle it is rational in that one. */
    private static Point otherIntersection(Call a) {
        Construction c = a.c();
        Point known = a.point(2);
        Point other;
        if (a.value(1) instanceof Line && Curves.properConic(c, a.value(0)).isPresent()) {
            return ChordWords.otherEnd(a.pick(1, 0, 2));
        }
        if (a.value(0) instanceof Line && Curves.properConic(c, a.value(1)).isPresent()) {
            return ChordWords.otherEnd(a);
        }
        if (a.value(0) instanceof Line && a.value(1) instanceof Circle) {
            return otherIntersection(a.pick(1, 0, 2));
        }
        if (a.value(0) instanceof Circle circle && a.value(1) instanceof Line line) {
            other = Incidence.otherPoint(c, known, circle, line);
        } else if (a.value(0) instanceof Circle && a.value(1) instanceof Circle) {
            other = SchemeWords.mirrorInCentres(a.pick(2, 0, 1));
        } else {
            other = Incidence.commonPoint(a);
        }
        String both = a.text(0) + " and " + a.text(1);
        c.require(
                Formula.and(Incidence.on(c, known, a.value(0)), Incidence.on(c, known, a.value(1))),
                a.text(2) + " lies on " + both);
        c.require(c.coincide(known, other).negate(), both + " meet in a point other than " + a.text(2));
        return other;
    }
}

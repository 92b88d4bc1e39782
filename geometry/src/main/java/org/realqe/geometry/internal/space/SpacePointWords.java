package org.realqe.geometry.internal.space;

import static org.realqe.geometry.internal.space.SpaceCall.word;

import java.util.List;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.SpaceLine;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpaceVector;
import org.realqe.geometry.internal.figure.Spatial.Sphere;
import org.realqe.geometry.internal.figure.Trigonometry;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Word;
import org.realqe.logic.internal.Formula;

/** The words that construct points and vectors in space. */
final class SpacePointWords {
    private static final Ratio TWO = Ratio.of(2);

    private SpacePointWords() {}

    static List<Word> all() {
        return List.of(
                word("point", "NNN", SpacePointWords::triple),
                word("vector", "NNN", a -> new SpaceVector(triple(a), Ratio.ZERO)),
                word("vector", "pp", a -> new SpaceVector(a.point(1).minus(a.point(0)), Ratio.ZERO)),
                word("cross", "vv", a -> new SpaceVector(a.oriented().arrow(0).cross(a.arrow(1)), Ratio.ZERO)),
                word("midpoint", "pp", a -> Arrows.mean(a.points())),
                word("centroid", "ppp", a -> Arrows.mean(a.points())),
                word("centroid", "pppp", a -> Arrows.mean(a.points())),
                word("divide", "ppNN", SpacePointWords::divide),
                word("point_on", "o", a -> SpaceIncidence.anyPoint(a, 0)),
                word("intersection", "oo", SpaceIncidence::intersection),
                word("intersection", "eee", SpacePointWords::corner),
                word("other_intersection", "oop", SpacePointWords::otherIntersection),
                word("foot projection", "pl", a -> Flats.foot(a.c(), a.point(0), a.line(1))),
                word("foot projection", "pe", a -> Flats.foot(a.c(), a.point(0), a.plane(1))),
                word("foot projection", "ppp", a -> Flats.foot(a.c(), a.point(0), a.join(1, 2))),
                word(
                        "foot projection",
                        "pppp",
                        a -> Flats.foot(
                                a.c(), a.point(0), a.pick(1, 2, 3).triangle().plane())),
                word("centre center", "b", a -> a.sphere(0).centre()),
                word("centre center", "c", a -> a.circle(0).centre()),
                word("circumcentre circumcenter", "ppp", a -> a.triangle().circumcentre()),
                word("orthocentre orthocenter", "ppp", a -> a.triangle().onEulerLine(Ratio.of(3))),
                word(
                        "ninepoint_centre ninepoint_center",
                        "ppp",
                        a -> a.triangle().ninePointCircle().centre()),
                word(
                        "incentre incenter",
                        "ppp",
                        a -> a.triangle().touchingCircle(1).centre()),
                word(
                        "excentre excenter",
                        "ppp",
                        a -> a.triangle().touchingCircle(-1).centre()),
                word("reflect reflection", "pp", a -> a.point(0).towards(a.point(1), TWO)),
                word("reflect reflection", "pl", a -> mirror(a, a.point(0))),
                word("reflect reflection", "pe", a -> mirror(a, a.point(0))),
                word("rotate rotation", "pppA", SpacePointWords::rotate),
                word("invert", "pb", SpacePointWords::invert));
    }

    static SpacePoint triple(SpaceCall a) {
        return new SpacePoint(a.inFrame().number(0), a.number(1), a.number(2));
    }

    /** The image of a point in the second operand, a line or a plane. */
    static SpacePoint mirror(SpaceCall a, SpacePoint point) {
        SpacePoint foot = Kind.PLANE.accepts(a.value(1))
                ? Flats.foot(a.c(), point, a.plane(1))
                : Flats.foot(a.c(), point, a.line(1));
        return point.towards(foot, TWO);
    }

    private static SpacePoint divide(SpaceCall a) {
        String words = a.text(2) + " + " + a.text(3) + " is not zero";
        return a.point(0)
                .towards(a.point(1), a.c().divide(a.number(2), a.number(2).plus(a.number(3)), words));
    }

    private static SpacePoint corner(SpaceCall a) {
        Ratio determinant =
                a.plane(0).normal().cross(a.plane(1).normal()).dot(a.plane(2).normal());
        Ratio scale = a.c().divide(Ratio.of(-1), determinant, a.texts(0) + " have exactly one common point");
        SpacePoint sum = SpacePoint.ORIGIN;
        for (int i = 0; i < 3; i++) {
            SpacePoint across =
                    a.plane((i + 1) % 3).normal().cross(a.plane((i + 2) % 3).normal());
            sum = sum.plus(across.times(a.plane(i).constant()));
        }
        return sum.times(scale);
    }

    /** A common point other than the one named. On a line through a sphere it is the mirror image of that one. */
    private static SpacePoint otherIntersection(SpaceCall a) {
        Construction c = a.c();
        if (a.value(0) instanceof Sphere && a.value(1) instanceof SpaceLine) {
            return otherIntersection(a.pick(1, 0, 2));
        }
        SpacePoint known = a.point(2);
        SpacePoint other = a.value(0) instanceof SpaceLine line && a.value(1) instanceof Sphere sphere
                ? known.towards(Flats.foot(c, sphere.centre(), line), TWO)
                : SpaceIncidence.commonPoint(a);
        c.require(
                Formula.and(SpaceIncidence.on(c, known, a.value(0)), SpaceIncidence.on(c, known, a.value(1))),
                a.text(2) + " lies on " + a.both());
        c.require(Arrows.isZero(c, other.minus(known)).negate(), a.both() + " meet in a point other than " + a.text(2));
        return other;
    }

    /** Rodrigues' formula, about the axis from the second operand to the third. */
    private static SpacePoint rotate(SpaceCall a) {
        Construction c = a.oriented().c();
        SpacePoint axis = a.between(1, 2);
        SpacePoint centre = Flats.foot(c, a.point(0), a.join(1, 2));
        SpacePoint arm = a.point(0).minus(centre);
        Point unit = Trigonometry.unit(c, a.call().angle(3));
        return centre.plus(arm.times(unit.x()))
                .plus(axis.cross(arm).times(unit.y().over(Arrows.positiveLength(c, axis))));
    }

    private static SpacePoint invert(SpaceCall a) {
        Sphere sphere = a.sphere(1);
        SpacePoint arrow = a.point(0).minus(sphere.centre());
        a.c().require(Arrows.isZero(a.c(), arrow).negate(), a.text(0) + " is not the centre of " + a.text(1));
        return sphere.centre().plus(arrow.times(sphere.squaredRadius().over(Arrows.square(a.c(), arrow))));
    }
}

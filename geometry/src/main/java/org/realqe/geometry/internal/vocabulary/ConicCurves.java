package org.realqe.geometry.internal.vocabulary;

import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.PointSets;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** The conics that are given otherwise than by an equation. */
final class ConicCurves {
    private ConicCurves() {}

    /** {@code x^2/p + y^2/q = 1} about the point, for unknown p and q. */
    static Curve standardCentral(Call a, boolean ellipse) {
        Construction c = a.inFrame().c();
        Point centre = a.point(0);
        Ratio p = c.choose("p");
        Ratio q = c.choose("q");
        c.normalise(
                ellipse
                        ? Formula.and(
                                c.compare(p, Relation.GT), c.compare(q, Relation.GT), c.compare(p, Relation.NE, q))
                        : c.compare(p.times(q), Relation.LT));
        return PointSets.where(c, point -> {
            Point arrow = point.minus(centre);
            return c.isZero(arrow.x()
                    .squared()
                    .times(q)
                    .plus(arrow.y().squared().times(p))
                    .minus(p.times(q)));
        });
    }

    /** {@code y^2 = 2*p*x} or {@code x^2 = 2*p*y} about the point, for an unknown p. */
    static Curve standardParabola(Call a) {
        Construction c = a.inFrame().c();
        Point vertex = a.point(0);
        Ratio p = c.choose("p");
        c.normalise(c.compare(p, Relation.NE));
        Ratio lying = Ratio.ONE.plus(Roots.eitherRoot(c, Ratio.ONE, "axis")).over(2);
        Point axis = new Point(lying, Ratio.ONE.minus(lying));
        return PointSets.where(c, point -> {
            Point arrow = point.minus(vertex);
            return c.isZero(
                    arrow.cross(axis).squared().minus(arrow.dot(axis).times(p).times(2)));
        });
    }

    /**
     * Squaring {@code a*PF = |a^2 - P.z|}, with P and the focus z taken from the centre, gives one equation for both kinds.
     *
     * @param longer how the major axis compares with the distance of the foci
     */
    static Curve byFoci(Call a, Relation longer) {
        Construction c = a.c();
        a.distinct(0, 1);
        c.require(c.compare(a.number(2), Relation.GT), a.text(2) + " is positive");
        Point centre = a.point(0).midpoint(a.point(1));
        Point z = a.point(1).minus(centre);
        Ratio square = c.reduce(a.number(2).over(2).squared());
        Ratio excess = square.minus(z.squaredLength());
        c.require(
                c.compare(excess, longer),
                a.text(2) + " is " + (longer == Relation.GT ? "more" : "less") + " than the distance of " + a.text(0)
                        + " from " + a.text(1));
        return PointSets.where(c, point -> {
            Point arrow = point.minus(centre);
            return c.isZero(square.times(arrow.squaredLength().minus(excess))
                    .minus(arrow.dot(z).squared()));
        });
    }

    static Curve byDirectrix(Call a) {
        Construction c = a.c();
        Point focus = a.point(0);
        Line directrix = a.line(1);
        c.require(c.compare(directrix.at(focus), Relation.NE), a.text(0) + " is not on the line of " + a.text(1));
        return PointSets.where(
                c,
                point ->
                        c.isZero(point.minus(focus).squaredLength().minus(Lines.squaredDistance(c, point, directrix))));
    }
}

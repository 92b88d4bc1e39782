package org.realqe.geometry.internal.conic;

import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Signs;

/**
 * A parabola. M has rank one, so M over its trace projects across the axis, and its adjugate over its trace along it.
 * Completing the square then gives the vertex and the focus as rational functions of the coefficients.
 *
 * <p>The caller has required that the equation is proper and its minor is zero.
 */
public record Parabola(Construction c, ConicEquation equation) {
    private Ratio trace() {
        return c.reduce(equation.trace());
    }

    /** The part of g along the axis. */
    private Point axial() {
        return c.reduce(equation.adjugateOfG().times(Ratio.ONE.over(trace())));
    }

    /** From the vertex to the focus. */
    public Point focalArrow() {
        return c.reduce(axial().times(Ratio.of(-1).over(trace().times(2))));
    }

    /** From the vertex to the focus. */
    public Ratio focalLength() {
        return c.known(Roots.length(c, focalArrow()), Signs.POSITIVE);
    }

    public Point vertex() {
        Point axial = axial();
        Point across = equation.g().minus(axial);
        Ratio lift = c.reduce(across.squaredLength().over(trace()).minus(equation.constant()));
        return c.reduce(axial.times(lift.over(c.reduce(axial.squaredLength()).times(2)))
                .minus(across.times(Ratio.ONE.over(trace()))));
    }

    public Point focus() {
        return vertex().plus(focalArrow());
    }

    /** Runs through the curve once as t runs through the reals. */
    Point at(Ratio t) {
        return vertex().plus(focalArrow().complexTimes(new Point(t.squared(), t.times(2))));
    }
}

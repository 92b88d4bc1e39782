package org.realqe.geometry.internal.conic;

import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Entailment;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/**
 * A line against a curve of degree two. The common points lie on both sides of {@link #middle}, by a square root of the
 * {@link #discriminant}, so whatever is symmetric in the two is rational.
 */
public record Secant(Construction c, ConicEquation equation, Line line) {
    private Point direction() {
        return line.normal().turned();
    }

    private Ratio leading() {
        return c.reduce(equation.form(direction()));
    }

    /** That the equation keeps its degree on the line: it is parallel to no asymptote, nor to the axis of a parabola. */
    public Formula isQuadratic() {
        return Entailment.has(c, equation.minor(), Signs.POSITIVE) ? Truth.TRUE : c.compare(leading(), Relation.NE);
    }

    /** Where the equation {@link #isQuadratic} on the line, its sign tells two common points from one or none. */
    public Ratio discriminant() {
        Point d = direction();
        Ratio offset = Ratio.of(line.c());
        return c.reduce(equation.g()
                .dot(d)
                .squared()
                .minus(equation.constant().times(equation.form(d)))
                .plus(equation.adjugateOfG().dot(line.normal()).times(offset).times(2))
                .minus(equation.minor().times(offset.squared())));
    }

    /** Where the line meets the diameter that is conjugate to it. */
    public Point middle() {
        Point d = direction();
        Point scaled = equation.image(d)
                .turned()
                .times(Ratio.of(line.c()))
                .minus(d.times(equation.g().dot(d)));
        return c.reduce(c.reduce(scaled).times(Ratio.ONE.over(leading())));
    }

    /** From the middle to a common point, for a square root of the discriminant. */
    public Point halfChord(Ratio root) {
        return direction().times(root.over(leading()));
    }

    /** Zero at a common point just if the line touches there. */
    public Ratio rate(Point common) {
        return equation.halfGradient(common).dot(direction());
    }

    /** The second common point, by Vieta's formula for the sum; on a tangent it is the same. */
    public Point other(Point known) {
        return c.reduce(middle().times(Ratio.of(2)).minus(known));
    }
}

package org.realqe.geometry.internal.conic;

import java.util.Optional;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Entailment;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;

/** Points of a curve of degree two, with one unknown in place of two. */
public final class ConicPoints {
    private ConicPoints() {}

    /**
     * Any point that satisfies the equation. One coordinate is free and the other a root of a quadratic, so whatever
     * is even in that root is free of it. The free one runs along the foci, as distances from them are linear in it.
     */
    public static Optional<Point> any(Construction c, ConicEquation equation, String words) {
        if (c.reduce(equation.minor()).isZero() && Entailment.has(c, equation.determinant(), Signs.NONZERO)) {
            return Optional.of(onParabola(c, equation));
        }
        boolean byX = Entailment.has(c, equation.yy(), Signs.NONZERO);
        boolean byY = Entailment.has(c, equation.xx(), Signs.NONZERO);
        if (byX && byY && equation.isUpright()) {
            byX = !Entailment.has(c, new CentredConic(c, equation).focalSquare().x(), Signs.NEGATIVE);
        }
        if (byX) {
            return Optional.of(above(c, equation, words));
        }
        return byY ? Optional.of(transposed(above(c, equation.transposed(), words))) : Optional.empty();
    }

    private static Point onParabola(Construction c, ConicEquation equation) {
        Ratio t = c.choose("t");
        if (equation.xx().isZero() && equation.isUpright()) {
            return beside(equation, t);
        }
        if (equation.yy().isZero() && equation.isUpright()) {
            return transposed(beside(equation.transposed(), t));
        }
        return c.reduce(new Parabola(c, equation).at(t));
    }

    /** The point at height y of a parabola with a horizontal axis. */
    private static Point beside(ConicEquation equation, Ratio y) {
        return new Point(
                equation.at(new Point(Ratio.ZERO, y)).over(equation.g().x().times(-2)), y);
    }

    private static Point above(Construction c, ConicEquation equation, String words) {
        Point foot = new Point(c.choose("u"), Ratio.ZERO);
        Ratio middle = equation.halfGradient(foot).y().over(equation.yy()).negate();
        Ratio square = middle.squared().minus(equation.at(foot).over(equation.yy()));
        c.require(c.compare(square, Relation.GE), words);
        return new Point(foot.x(), middle.plus(Roots.eitherRoot(c, square, "v")));
    }

    private static Point transposed(Point point) {
        return new Point(point.y(), point.x());
    }
}

package org.realqe.geometry.internal.conic;

import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** {@code X.M X + 2 g.X + constant = 0}, where M is the symmetric matrix with the entries xx, xy and yy. */
public record ConicEquation(Ratio xx, Ratio xy, Ratio yy, Point g, Ratio constant) {
    /** Nothing if the polynomial has a degree above two in the coordinates of curves. */
    public static Optional<ConicEquation> of(Polynomial f) {
        for (int i = 0; i <= f.degree(Curve.X); i++) {
            Polynomial column = f.coefficient(Curve.X, i);
            if (!column.isZero() && i + column.degree(Curve.Y) > 2) {
                return Optional.empty();
            }
        }
        Point g = new Point(coefficient(f, 1, 0).over(2), coefficient(f, 0, 1).over(2));
        return Optional.of(new ConicEquation(
                coefficient(f, 2, 0), coefficient(f, 1, 1).over(2), coefficient(f, 0, 2), g, coefficient(f, 0, 0)));
    }

    /** The equation of a circle, or that of a curve if it has one of degree two at most. */
    public static Optional<ConicEquation> of(Value object) {
        return switch (object) {
            case Circle circle ->
                Optional.of(new ConicEquation(
                        Ratio.ONE,
                        Ratio.ZERO,
                        Ratio.ONE,
                        circle.centre().times(Ratio.of(-1)),
                        circle.power(Point.ORIGIN)));
            case Curve curve -> curve.equation().flatMap(ConicEquation::of);
            default -> Optional.empty();
        };
    }

    private static Ratio coefficient(Polynomial f, int i, int j) {
        return Ratio.of(f.coefficient(Curve.X, i).coefficient(Curve.Y, j));
    }

    /** M times the arrow. */
    public Point image(Point arrow) {
        return new Point(new Point(xx, xy).dot(arrow), new Point(xy, yy).dot(arrow));
    }

    /** The terms of degree two. A line along an arrow at which they vanish cannot cross the curve twice. */
    public Ratio form(Point arrow) {
        return image(arrow).dot(arrow);
    }

    public Ratio at(Point point) {
        return form(point).plus(g.dot(point).times(2)).plus(constant);
    }

    public Point halfGradient(Point point) {
        return image(point).plus(g);
    }

    public Ratio trace() {
        return xx.plus(yy);
    }

    /** The determinant of M: positive for an ellipse, zero for a parabola and negative for a hyperbola. */
    public Ratio minor() {
        return xx.times(yy).minus(xy.squared());
    }

    /** The adjugate of M times g. */
    Point adjugateOfG() {
        return g.times(trace()).minus(image(g));
    }

    /** Of the whole form: zero where the curve falls apart into lines or a point. */
    public Ratio determinant() {
        return minor().times(constant).minus(adjugateOfG().dot(g));
    }

    /** Whether the axes are plainly parallel to those of the coordinates. */
    public boolean isUpright() {
        return xy.isZero();
    }

    /** That the curve is no circle. */
    public Formula isNotRound(Construction c) {
        return c.coincide(new Point(xx.minus(yy), xy), Point.ORIGIN).negate();
    }

    /** That it is an ellipse, a circle, a parabola or a hyperbola, and so neither degenerate nor empty. */
    public Formula isProper(Construction c) {
        return Formula.and(
                c.compare(determinant(), Relation.NE),
                Formula.or(c.compare(minor(), Relation.LE), c.compare(trace().times(determinant()), Relation.LT)));
    }

    /** The same curve with x and y exchanged. */
    ConicEquation transposed() {
        return new ConicEquation(yy, xy, xx, new Point(g.y(), g.x()), constant);
    }
}

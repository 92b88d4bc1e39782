package org.realqe.geometry.internal.conic;

import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Entailment;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;

/**
 * An ellipse, circle or hyperbola. About its centre it is {@code X.S^-1 X = 1} for a symmetric matrix S, whose greater
 * eigenvalue is a^2 and whose other is b^2, or -b^2 for a hyperbola. So c^2 is their difference in either case, and as
 * complex numbers the arrows to the foci are the square roots of {@code Sxx - Syy + 2i Sxy}.
 *
 * <p>The caller has required that the equation is proper and its minor is not zero.
 */
public record CentredConic(Construction c, ConicEquation equation) {
    public Point centre() {
        return c.reduce(equation.adjugateOfG().times(Ratio.of(-1).over(minor())));
    }

    private Ratio minor() {
        return c.reduce(equation.minor());
    }

    /** S is the adjugate of M times this. */
    private Ratio scale() {
        return c.reduce(equation.determinant()).negate().over(minor().squared());
    }

    /** The entry of S for the x-axis or the y-axis: if the conic is upright, the square of that half-axis. */
    private Ratio diagonal(boolean horizontal) {
        return c.reduce(scale().times(horizontal ? equation.yy() : equation.xx()));
    }

    Ratio sumOfEigenvalues() {
        return diagonal(true).plus(diagonal(false));
    }

    /** The square, as a complex number, of the arrow from the centre to a focus. */
    public Point focalSquare() {
        return c.reduce(new Point(
                diagonal(true).minus(diagonal(false)),
                scale().times(equation.xy()).times(-2)));
    }

    /** c^2 */
    private Ratio squaredFocalLength() {
        Point square = focalSquare();
        return equation.isUpright() ? Roots.abs(c, Entailment.settled(c, square.x())) : Roots.length(c, square);
    }

    /** a^2 */
    private Ratio squaredMajor() {
        return c.known(sumOfEigenvalues().plus(squaredFocalLength()).over(2), Signs.POSITIVE);
    }

    /** b^2, or -b^2 for a hyperbola. */
    private Ratio signedSquaredMinor() {
        int signs = Entailment.signs(c, minor()) & Signs.NONZERO;
        return c.known(sumOfEigenvalues().minus(squaredFocalLength()).over(2), signs);
    }

    /** a */
    public Ratio halfMajor() {
        return Roots.sqrt(c, squaredMajor());
    }

    /** b */
    public Ratio halfMinor() {
        return Roots.sqrt(c, Roots.abs(c, signedSquaredMinor()));
    }

    /** c */
    public Ratio halfFocal() {
        return Roots.sqrt(c, squaredFocalLength());
    }

    public Ratio eccentricity() {
        return Roots.sqrt(c, squaredFocalLength().over(squaredMajor()));
    }

    public Ratio latusRectum() {
        return Roots.abs(c, signedSquaredMinor()).times(2).over(halfMajor());
    }

    /** A unit arrow along the line of the foci, for a conic that is no circle. */
    public Point focalDirection() {
        Point square = focalSquare();
        if (equation.isUpright()) {
            Ratio across = Ratio.ONE.plus(Entailment.sign(c, square.x())).over(2);
            return new Point(across, Ratio.ONE.minus(across));
        }
        Ratio cosine = square.x().over(c.known(squaredFocalLength(), Signs.POSITIVE));
        return new Point(
                Roots.sqrt(c, Ratio.ONE.plus(cosine).over(2)),
                Roots.sqrt(c, Ratio.ONE.minus(cosine).over(2)).times(Roots.sign(c, square.y())));
    }

    /** That the line of the foci is not at right angles to the side's direction. */
    public Formula reaches(Compass side) {
        Point square = focalSquare();
        return Formula.or(
                c.compare(square.y(), Relation.NE),
                c.compare(square.x(), side.isHorizontal() ? Relation.GT : Relation.LT));
    }

    /** The one of the two focal directions that leads to that side, where the conic {@link #reaches} it. */
    public Point focalDirection(Compass side) {
        if (equation.isUpright()) {
            return side.arrow();
        }
        Point direction = focalDirection();
        return c.reduce(direction.times(Roots.sign(c, direction.dot(side.arrow()))));
    }

    public Point focus(Point direction) {
        return centre().plus(direction.times(halfFocal()));
    }

    public Point majorVertex(Point direction) {
        return centre().plus(direction.times(halfMajor()));
    }

    public Point minorVertex(Point direction) {
        return centre().plus(direction.turned().times(halfMinor()));
    }

    /** The point of the focal axis that the directrix on that side passes through. */
    public Point footOfDirectrix(Point direction) {
        return centre().plus(direction.times(squaredMajor().over(halfFocal())));
    }

    /** That there is a vertex straight to that side of the centre. */
    public Formula hasVertex(Compass side) {
        return Formula.and(c.isZero(equation.xy()), c.compare(diagonal(side.isHorizontal()), Relation.GT));
    }

    /** Where the conic {@link #hasVertex} there. */
    public Point vertex(Compass side) {
        Ratio square = c.known(diagonal(side.isHorizontal()), Signs.POSITIVE);
        return centre().plus(side.arrow().times(Roots.sqrt(c, square)));
    }

    /** Any of the points where an axis meets the curve, which is no circle. */
    public Point anyVertex(String words) {
        Ratio sense = Roots.eitherRoot(c, Ratio.ONE, "side");
        if (Entailment.has(c, minor(), Signs.NEGATIVE)) {
            return majorVertex(focalDirection().times(sense));
        }
        Ratio first = Ratio.ONE.plus(Roots.eitherRoot(c, Ratio.ONE, "axis")).over(2);
        Ratio second = Ratio.ONE.minus(first);
        if (equation.isUpright() && Entailment.has(c, minor(), Signs.POSITIVE)) {
            Point corner = vertex(Compass.RIGHT).plus(vertex(Compass.UPPER)).minus(centre().times(Ratio.of(2)));
            return centre().plus(new Point(corner.x().times(first), corner.y().times(second)).times(sense));
        }
        c.require(Formula.or(c.isZero(second), c.compare(minor(), Relation.GT)), words);
        Point direction = focalDirection().times(sense);
        return majorVertex(direction).times(first).plus(minorVertex(direction).times(second));
    }

    /** An arrow along either asymptote of a hyperbola. */
    public Point anyAsymptoticDirection() {
        Ratio sense = Roots.eitherRoot(c, Ratio.ONE, "side");
        if (equation.isUpright()) {
            Ratio squaredSlope = c.known(equation.xx().over(equation.yy()).negate(), Signs.POSITIVE);
            return new Point(Ratio.ONE, Roots.sqrt(c, squaredSlope).times(sense));
        }
        if (Entailment.has(c, equation.yy(), Signs.NONZERO)) {
            Ratio root = Roots.sqrt(c, c.known(minor().negate(), Signs.POSITIVE));
            return new Point(equation.yy(), root.times(sense).minus(equation.xy()));
        }
        Point along = focalDirection();
        return along.times(halfMajor()).plus(along.turned().times(halfMinor().times(sense)));
    }
}

package org.realqe.geometry.internal.shape;

import static org.realqe.geometry.internal.shape.PlaneSets.X;
import static org.realqe.geometry.internal.shape.PlaneSets.Y;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.conic.CentredConic;
import org.realqe.geometry.internal.conic.ConicEquation;
import org.realqe.geometry.internal.conic.Parabola;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/**
 * A conic without parameters that is neither empty nor degenerate.
 *
 * @param surds the values of the irrational numbers in its coefficients
 */
public record FixedConic(Polynomial polynomial, ConicEquation equation, SamplePoint surds) {
    /** The kinds of conic. */
    public enum Type {
        CIRCLE,
        ELLIPSE,
        PARABOLA,
        HYPERBOLA
    }

    static Optional<FixedConic> of(Polynomial f, SamplePoint surds) {
        return ConicEquation.of(f.rename(Map.of(X, Curve.X, Y, Curve.Y)))
                .filter(equation -> equation.isProper(blank()).holds(surds::sign))
                .map(equation -> new FixedConic(f, equation, surds));
    }

    /** Nothing that is computed here needs a root, so nothing is ever added to the construction. */
    private static Construction blank() {
        return new Construction(List.of(), true);
    }

    /** Of a term in the coefficients. */
    public RealAlgebraic value(Ratio term) {
        return term.constant()
                .map(RealAlgebraic::of)
                .orElseGet(() -> surds.evaluate(term.numerator(), term.denominator()));
    }

    public int sign(Ratio term) {
        return value(term).signum();
    }

    public Type type() {
        return switch (sign(equation.minor())) {
            case 0 -> Type.PARABOLA;
            case 1 -> equation.isNotRound(blank()).holds(surds::sign) ? Type.ELLIPSE : Type.CIRCLE;
            default -> Type.HYPERBOLA;
        };
    }

    /** The centre, or the vertex of a parabola. */
    public Point origin() {
        return type() == Type.PARABOLA
                ? new Parabola(blank(), equation).vertex()
                : new CentredConic(blank(), equation).centre();
    }

    /** For a parabola: from the vertex to the focus. */
    public Point focalArrow() {
        return new Parabola(blank(), equation).focalArrow();
    }

    /** For an upright conic with a centre: what stands below the square of that coordinate in its standard form. */
    public Ratio denominator(boolean ofX) {
        return equation.at(origin()).negate().over(ofX ? equation.xx() : equation.yy());
    }

    /** For a circle. */
    public RealAlgebraic radius() {
        return surds.roots(Ratio.of(X).squared().minus(denominator(true)).numerator(), X)
                .getLast();
    }

    /** For a circle or an ellipse: how the polynomial compares with zero inside. */
    Relation inside(boolean closed) {
        Relation below = closed ? Relation.LE : Relation.LT;
        return sign(equation.trace()) > 0 ? below : below.mirror();
    }

    /** From the centre to (x, y). */
    Point offset() {
        return new Point(Ratio.of(X), Ratio.of(Y)).minus(origin());
    }

    /** Where a polynomial in x and y, with terms in the coefficients for its own, stands in this relation to zero. */
    Formula where(PlaneSets sets, Ratio term, Relation relation) {
        Map<Variable, RealAlgebraic> values = new TreeMap<>();
        surds.variables().forEach(surd -> values.put(surd, surds.value(surd)));
        Formula atom = Formula.atom(term.numerator().multiply(surds.sign(term.denominator())), relation);
        return values.isEmpty() ? atom : sets.with(values, atom);
    }

    Formula zeros(PlaneSets sets) {
        return where(sets, Ratio.of(polynomial), Relation.EQ);
    }

    List<SamplePoint> foci(PlaneSets sets) {
        if (type() == Type.PARABOLA || type() == Type.CIRCLE) {
            Point focus = type() == Type.CIRCLE ? origin() : origin().plus(focalArrow());
            return List.of(PlaneSets.point(value(focus.x()), value(focus.y())));
        }
        Point miss = offset().complexTimes(offset()).minus(new CentredConic(blank(), equation).focalSquare());
        return sets.points(Formula.and(where(sets, miss.x(), Relation.EQ), where(sets, miss.y(), Relation.EQ)))
                .orElseThrow();
    }

    /** For a parabola: the line through the mirror image of the focus in the vertex, across the axis. */
    public FixedLine directrix() {
        Point arrow = focalArrow();
        Ratio height = origin().minus(arrow).dot(arrow);
        return sign(arrow.y()) == 0
                ? new FixedLine(Optional.empty(), value(height.over(arrow.x())))
                : new FixedLine(Optional.of(value(arrow.x().over(arrow.y()).negate())), value(height.over(arrow.y())));
    }
}

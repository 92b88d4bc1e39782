package org.realqe.geometry.internal.shape;

import static org.realqe.geometry.internal.shape.PlaneSets.X;
import static org.realqe.geometry.internal.shape.PlaneSets.Y;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.conic.CentralConic;
import org.realqe.geometry.internal.conic.ConicEquation;
import org.realqe.geometry.internal.conic.Parabola;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** A conic with rational coefficients that is neither empty nor degenerate. */
public record FixedConic(Polynomial polynomial, ConicEquation equation) {
    /** The kinds of conic. */
    public enum Type {
        CIRCLE,
        ELLIPSE,
        PARABOLA,
        HYPERBOLA
    }

    static Optional<FixedConic> of(Polynomial f) {
        return ConicEquation.of(f.rename(Map.of(X, Curve.X, Y, Curve.Y)))
                .filter(equation -> equation.isProper(blank()) == Truth.TRUE)
                .map(equation -> new FixedConic(f, equation));
    }

    /** Nothing that is computed here needs a root, so nothing is ever added to the construction. */
    private static Construction blank() {
        return new Construction(List.of(), true);
    }

    public static BigFraction value(Ratio constant) {
        return constant.constant().orElseThrow();
    }

    public Type type() {
        return switch (value(equation.minor()).signum()) {
            case 0 -> Type.PARABOLA;
            case 1 -> equation.isNotRound(blank()) == Truth.TRUE ? Type.ELLIPSE : Type.CIRCLE;
            default -> Type.HYPERBOLA;
        };
    }

    /** The centre, or the vertex of a parabola. */
    public Point origin() {
        return type() == Type.PARABOLA ? parabola().vertex() : new CentralConic(blank(), equation).centre();
    }

    public Parabola parabola() {
        return new Parabola(blank(), equation);
    }

    /** For an upright conic with a centre: what stands below the square of that coordinate in its standard form. */
    public BigFraction denominator(boolean ofX) {
        return value(equation.at(origin()).negate().over(ofX ? equation.xx() : equation.yy()));
    }

    /** For a circle or an ellipse: how the polynomial compares with zero inside. */
    public Relation inside(boolean closed) {
        Relation below = closed ? Relation.LE : Relation.LT;
        return value(equation.trace()).signum() > 0 ? below : below.mirror();
    }

    /** From the centre to (x, y). */
    Point offset() {
        return new Point(Ratio.of(X), Ratio.of(Y)).minus(origin());
    }

    List<SamplePoint> foci(PlaneSets sets) {
        Point miss = type() == Type.PARABOLA
                ? offset().minus(parabola().focalArrow())
                : offset().complexTimes(offset()).minus(new CentralConic(blank(), equation).focalSquare());
        return sets.points(Formula.and(
                        PlaneSets.zeros(miss.x().numerator()),
                        PlaneSets.zeros(miss.y().numerator())))
                .orElseThrow();
    }

    /** For a parabola: the line through the mirror image of the focus in the vertex, across the axis. */
    public FixedLine directrix() {
        Point arrow = parabola().focalArrow();
        return FixedLine.among(offset().plus(arrow).dot(arrow).numerator()).getFirst();
    }
}

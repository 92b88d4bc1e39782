package org.realqe.geometry.internal.conic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Entailment;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/**
 * The distance of a point of a conic from a focus, without a square root of the point's coordinates: it is the
 * eccentricity times the distance from the directrix. The focus is known by its coordinates, whatever word made it.
 *
 * @param incidence where the point lies on the conic
 */
public record FocalRadius(Construction c, ConicEquation equation, Point point, Formula incidence) {
    /** Half such a radius joins the centre to the midpoint of the other. */
    private static final List<Integer> MULTIPLES = List.of(1, -1, 2, -2);

    private static final int MOST_TERMS_OF_A_FOCUS = 8;

    /** Lets the construction use the theorem wherever it knows the formula to hold. */
    public static void note(Construction c, Value object, Point point, Formula incidence) {
        if (object instanceof Curve && incidence != Truth.FALSE) {
            ConicEquation.of(object)
                    .ifPresent(equation -> c.noteLengths(new FocalRadius(c, equation, point, incidence)::length));
        }
    }

    private Optional<Ratio> length(Point arrow) {
        if (incidence != Truth.TRUE && !c.assumptions().containsAll(incidence.conjuncts())) {
            return Optional.empty();
        }
        return Stream.concat(MULTIPLES.stream().map(Ratio::of), multiplesThatReachTheAxis(arrow))
                .flatMap(multiple -> radius(c.reduce(point.plus(arrow.times(multiple)))).stream()
                        .map(radius -> radius.times(Roots.abs(c, Entailment.settled(c, Ratio.ONE.over(multiple))))))
                .findFirst()
                .map(c::reduce);
    }

    /**
     * A focal chord is a multiple of the radius of either end. The quotient of two coordinates gives that multiple, and
     * is a number in every figure if what remains of it after cancelling has no zero above or below.
     */
    private Stream<Ratio> multiplesThatReachTheAxis(Point arrow) {
        Point fromOrigin = Entailment.has(c, equation.minor(), Signs.NONZERO)
                ? point.minus(new CentredConic(c, equation).centre())
                : point.minus(new Parabola(c, equation).vertex());
        return Stream.of(fromOrigin.y().over(arrow.y()), fromOrigin.x().over(arrow.x()))
                .map(multiple -> c.reduce(multiple.negate()))
                .filter(multiple -> Stream.of(multiple.numerator(), multiple.denominator())
                        .allMatch(part -> Signs.within(c.signs(Ratio.of(part)), Signs.NONZERO)));
    }

    /** The distance of the point from this one, if this is a focus. */
    private Optional<Ratio> radius(Point end) {
        if (end.x().numerator().size() + end.y().numerator().size() > MOST_TERMS_OF_A_FOCUS) {
            return Optional.empty();
        }
        return c.reduce(equation.minor()).isZero() ? ofParabola(end) : ofCentral(end);
    }

    private Optional<Ratio> ofParabola(Point end) {
        Parabola parabola = new Parabola(c, equation);
        if (!isNull(parabola.focus().minus(end)) || !Entailment.has(c, equation.determinant(), Signs.NONZERO)) {
            return Optional.empty();
        }
        Point arrow = parabola.focalArrow();
        Ratio scaled = point.minus(parabola.vertex()).plus(arrow).dot(arrow);
        return Optional.of(c.known(c.reduce(scaled).over(parabola.focalLength()), Signs.POSITIVE));
    }

    /** With z the arrow from the centre to the focus, {@code a*PF = |a^2 - P.z|}. */
    private Optional<Ratio> ofCentral(Point end) {
        CentredConic conic = new CentredConic(c, equation);
        Point z = end.minus(conic.centre());
        if (!isNull(z.complexTimes(z).minus(conic.focalSquare()))
                || !Entailment.has(c, equation.minor(), Signs.NONZERO)
                || !Entailment.has(c, equation.determinant(), Signs.NONZERO)) {
            return Optional.empty();
        }
        Ratio square = c.known(conic.sumOfEigenvalues().plus(z.squaredLength()).over(2), Signs.POSITIVE);
        Ratio along = c.reduce(point.minus(conic.centre()).dot(z));
        Ratio radius = square.minus(along).over(Roots.sqrt(c, square));
        if (!Entailment.has(c, equation.minor(), Signs.POSITIVE)) {
            // On a hyperbola |P.z| > a^2, so the sign depends only on the branch.
            boolean hyperbola = Entailment.has(c, equation.minor(), Signs.NEGATIVE);
            radius = radius.times(Entailment.sign(c, hyperbola ? along.negate() : radius));
        }
        return Optional.of(c.known(radius, Signs.POSITIVE));
    }

    private boolean isNull(Point arrow) {
        Point reduced = c.reduce(arrow);
        return reduced.x().isZero() && reduced.y().isZero();
    }
}

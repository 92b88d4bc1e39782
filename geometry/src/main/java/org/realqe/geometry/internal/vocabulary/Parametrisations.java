package org.realqe.geometry.internal.vocabulary;

import java.util.List;
import java.util.Optional;
import org.realqe.geometry.internal.figure.Bearing;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;

/** Points of circles and directions of bisectors without square roots, so that fractions cancel as they should. */
final class Parametrisations {
    private Parametrisations() {}

    /**
     * A radius turned by {@code z^2/|z|^2}, if a radius is known. As z runs through all complex numbers but 0, that misses no
     * point. The polynomials are homogeneous in z, and so have no more terms than with one parameter.
     */
    static Optional<Point> onCircle(Construction c, Circle circle) {
        return c.arrowOfSquare(circle.squaredRadius())
                .or(() -> Roots.rationalRoot(circle.squaredRadius()).map(radius -> new Point(radius, Ratio.ZERO)))
                .map(radius -> {
                    Point z = new Point(c.choose("p"), c.choose("q"));
                    c.normalise(c.compare(z.squaredLength(), Relation.GT));
                    Point turn = z.complexTimes(z).times(Ratio.ONE.over(z.squaredLength()));
                    return c.reduce(circle.centre().plus(radius.complexTimes(turn)));
                });
    }

    /**
     * An arrow along the bisector of two that are not zero. Those are the complex numbers whose square is a positive multiple
     * of the arms' product, at a straight angle too.
     */
    static Point bisecting(Construction c, Point first, Point second) {
        Bearing one = Bearing.of(c.reduce(first));
        Bearing other = Bearing.of(c.reduce(second));
        Bearing product = Bearing.of(c.reduce(one.direction().complexTimes(other.direction())));
        Point square = product.direction();
        Ratio scale = Ratio.ONE;
        for (Bearing part : List.of(one, other, product)) {
            scale = scale.times(c.known(part.scale(), Signs.NONZERO));
        }
        Optional<Point> root = squareRoot(square);
        if (root.isPresent()) {
            // The product is scale*k*z^2, so the bisector runs along z or across it.
            Point z = root.get();
            Ratio sign = Roots.sign(c, scale.times(quotient(square, z)));
            return c.reduce(z.complexTimes(new Point(Ratio.ONE.plus(sign), Ratio.ONE.minus(sign))));
        }
        Point unit = new Point(c.choose("dx"), c.choose("dy"));
        Point doubled = unit.complexTimes(unit);
        c.determine(Formula.and(
                c.isZero(doubled.cross(square)),
                c.isZero(unit.squaredLength().minus(Ratio.ONE)),
                c.compare(doubled.dot(square).times(scale), Relation.GT)));
        c.known(unit.squaredLength(), Signs.POSITIVE);
        return unit;
    }

    /** A pair of polynomials whose square is a constant multiple of this pair: the diagonal of a rhombus, if it is rational. */
    private static Optional<Point> squareRoot(Point square) {
        if (square.y().isZero()) {
            return Optional.of(new Point(Ratio.ONE, Ratio.ZERO))
                    .filter(_ -> square.x().constant().isPresent());
        }
        return Roots.rationalRoot(square.squaredLength())
                .map(length ->
                        Bearing.of(square.plus(new Point(length, Ratio.ZERO))).direction())
                .filter(z -> quotient(square, z).constant().isPresent());
    }

    /** {@code square/z^2}, for a real quotient. */
    private static Ratio quotient(Point square, Point z) {
        Point parallel = z.complexTimes(z);
        return parallel.x().isZero()
                ? square.y().over(parallel.y())
                : square.x().over(parallel.x());
    }
}

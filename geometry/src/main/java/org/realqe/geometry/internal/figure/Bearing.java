package org.realqe.geometry.internal.figure;

import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.geometry.internal.figure.Value.Point;

/**
 * An arrow as a number times a pair of polynomials with no common factor. The direction between two constructed points is
 * often far simpler than either, so products are taken of directions, and the scales are put in last.
 */
public record Bearing(Ratio scale, Point direction) {
    /** Below so many terms, a gcd costs more than it saves. */
    private static final int LARGE = 40;

    /** Where the arrow is not zero, neither part is. */
    public static Bearing of(Point arrow) {
        Polynomial top = Gcd.of(arrow.x().numerator(), arrow.y().numerator());
        if (top.isZero()) {
            return new Bearing(Ratio.ONE, arrow);
        }
        Polynomial left = arrow.x().denominator();
        Polynomial right = arrow.y().denominator();
        Polynomial shared = Gcd.of(left, right);
        Polynomial onlyRight = right.divideExact(shared);
        return new Bearing(
                Ratio.of(top, left.multiply(onlyRight)),
                new Point(
                        Ratio.of(arrow.x().numerator().divideExact(top).multiply(onlyRight)),
                        Ratio.of(arrow.y().numerator().divideExact(top).multiply(left.divideExact(shared)))));
    }

    /** As {@link #of} for a large arrow. A small one stays whole, with what is known of its signs. */
    public static Bearing ifLarge(Point arrow) {
        return terms(arrow.x()) + terms(arrow.y()) < LARGE ? new Bearing(Ratio.ONE, arrow) : of(arrow);
    }

    private static int terms(Ratio value) {
        return value.numerator().size() + value.denominator().size();
    }

    public Ratio cross(Bearing other) {
        return direction.cross(other.direction).times(scale).times(other.scale);
    }
}

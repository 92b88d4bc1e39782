package org.realqe.geometry.internal.space;

import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.vocabulary.SpaceArithmetic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/** Lengths and angles of arrows in space. */
final class Arrows {
    private Arrows() {}

    static Formula isZero(Construction c, SpacePoint arrow) {
        return SpaceArithmetic.isZero(c, arrow);
    }

    /** The squared length of an arrow that the caller has required not to be zero. */
    static Ratio square(Construction c, SpacePoint arrow) {
        return c.known(arrow.squaredLength(), Signs.POSITIVE);
    }

    /** The length of an arrow that the caller has required not to be zero. */
    static Ratio positiveLength(Construction c, SpacePoint arrow) {
        return c.known(length(c, arrow), Signs.POSITIVE);
    }

    /** A factor common to the components comes out of the root. */
    static Ratio length(Construction c, SpacePoint arrow) {
        SpacePoint reduced = arrow.map(c::reduce);
        List<Ratio> parts =
                reduced.coordinates().stream().filter(part -> !part.isZero()).toList();
        if (parts.size() < 3) {
            return parts.isEmpty()
                    ? Ratio.ZERO
                    : Roots.length(c, new Point(parts.getFirst(), parts.size() == 2 ? parts.getLast() : Ratio.ZERO));
        }
        Ratio common = commonFactor(parts);
        SpacePoint rest = reduced.over(common);
        Ratio square =
                c.known(rest.squaredLength(), isZero(c, rest) == Truth.FALSE ? Signs.POSITIVE : Signs.NONNEGATIVE);
        return c.reduce(Roots.abs(c, common).times(Roots.sqrt(c, square)));
    }

    /**
     * A multiple with coprime polynomials for components. The caller has required the arrow not to be zero, so no common
     * factor is.
     */
    static SpacePoint primitive(Construction c, SpacePoint arrow) {
        SpacePoint reduced = arrow.map(c::reduce);
        return reduced.over(commonFactor(reduced.coordinates())).map(c::reduce);
    }

    private static Ratio commonFactor(List<Ratio> parts) {
        Polynomial top = Polynomial.ZERO;
        Polynomial bottom = Polynomial.ONE;
        for (Ratio part : parts) {
            if (!part.isZero()) {
                top = top.isZero() ? part.numerator() : Gcd.of(top, part.numerator());
                bottom = bottom.multiply(part.denominator().divideExact(Gcd.of(bottom, part.denominator())));
            }
        }
        return top.isZero() ? Ratio.ONE : Ratio.of(top, bottom);
    }

    /** From 0 to pi, for arrows that are not zero. */
    static Angle angle(Construction c, SpacePoint u, SpacePoint v) {
        return angle(c, u, v, c.reduce(u.dot(v)), length(c, u.cross(v)));
    }

    /** Between the lines of the arrows: from 0 to pi/2. */
    static Angle acuteAngle(Construction c, SpacePoint u, SpacePoint v) {
        return angle(c, u, v, Roots.abs(c, u.dot(v)), length(c, u.cross(v)));
    }

    /** What the acute angle leaves of a right angle. */
    static Angle elevation(Construction c, SpacePoint u, SpacePoint v) {
        return angle(c, u, v, length(c, u.cross(v)), Roots.abs(c, u.dot(v)));
    }

    /** By Lagrange's identity, the dot product and the length of the cross product are the legs under |u||v|. */
    private static Angle angle(Construction c, SpacePoint u, SpacePoint v, Ratio along, Ratio across) {
        return Angle.of(new Angle.Arc(
                new Point(along, across), () -> positiveLength(c, u).times(positiveLength(c, v)), Optional.empty()));
    }

    static SpacePoint mean(List<SpacePoint> points) {
        return points.stream().reduce(SpacePoint::plus).orElseThrow().over(Ratio.of(points.size()));
    }

    /** Perpendicular to the triangle, and twice as long as its area. */
    static SpacePoint normal(SpacePoint a, SpacePoint b, SpacePoint c) {
        return b.minus(a).cross(c.minus(a));
    }

    /** That of the first three points. */
    static SpacePoint normal(List<SpacePoint> points) {
        return normal(points.get(0), points.get(1), points.get(2));
    }

    /** Six times the signed volume. */
    static Ratio determinant(SpacePoint a, SpacePoint b, SpacePoint c, SpacePoint d) {
        return normal(a, b, c).dot(d.minus(a));
    }
}

package org.realqe.qe.internal.radical;

import java.util.Optional;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** A point or vector of the plane whose coordinates depend on variables. */
record Site(PolynomialFraction x, PolynomialFraction y) {
    static Site of(Polynomial x, Polynomial y) {
        return new Site(PolynomialFraction.of(x), PolynomialFraction.of(y));
    }

    Site plus(Site other) {
        return new Site(x.plus(other.x), y.plus(other.y));
    }

    Site minus(Site other) {
        return new Site(x.minus(other.x), y.minus(other.y));
    }

    Site times(PolynomialFraction factor) {
        return new Site(x.times(factor), y.times(factor));
    }

    PolynomialFraction dot(Site other) {
        return x.times(other.x).plus(y.times(other.y));
    }

    PolynomialFraction cross(Site other) {
        return x.times(other.y).minus(y.times(other.x));
    }

    PolynomialFraction square() {
        return dot(this);
    }

    /** The affine function {@code <slope, P> + height} of a point P. */
    record Affine(Site slope, PolynomialFraction height) {
        /** Empty unless the polynomial is affine in the two coordinates. */
        static Optional<Affine> of(Polynomial p, Variable x, Variable y) {
            return p.degree(x) > 1 || p.degree(y) > 1 || p.coefficient(x, 1).contains(y)
                    ? Optional.empty()
                    : Optional.of(new Affine(
                            Site.of(p.coefficient(x, 1), p.coefficient(y, 1)),
                            PolynomialFraction.of(p.coefficient(x, 0).coefficient(y, 0))));
        }

        /** One that vanishes on the line through both. */
        static Affine through(Site a, Site b) {
            Site normal = new Site(a.y.minus(b.y), b.x.minus(a.x));
            return new Affine(normal, normal.dot(a).negate());
        }

        PolynomialFraction at(Site point) {
            return slope.dot(point).plus(height);
        }

        /** The common zero, unless the slopes are parallel for all values of the variables. */
        Optional<Site> meet(Affine other) {
            PolynomialFraction determinant = slope.cross(other.slope);
            Site heights = new Site(height, other.height);
            return determinant.isZero()
                    ? Optional.empty()
                    : Optional.of(new Site(
                                    new Site(slope.y, other.slope.y).cross(heights),
                                    heights.cross(new Site(slope.x, other.slope.x)))
                            .times(determinant.reciprocal()));
        }
    }
}

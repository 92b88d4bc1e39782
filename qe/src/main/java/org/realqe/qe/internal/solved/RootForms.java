package org.realqe.qe.internal.solved;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;

/** Closed forms for a root that a polynomial has in one variable over a point of its parameters. */
record RootForms(Variable variable, SamplePoint parameters, RealAlgebraic value) {
    /** Radicals over more terms than this are harder to read than a numbered root. */
    private static final int MOST_TERMS_UNDER_ROOT = 24;

    /** Those of the polynomials that have this root, but do not vanish for all values of the variable. */
    List<Polynomial> vanishing(List<Polynomial> polynomials) {
        SamplePoint at = parameters.with(variable, value);
        return polynomials.stream()
                .filter(p -> effective(p).size() > 1 && at.sign(p) == 0)
                .toList();
    }

    /** The most readable form that one of the polynomials gives. Some of them must be {@link #vanishing}. */
    Bound best(List<Polynomial> polynomials) {
        List<Polynomial> candidates = new ArrayList<>(vanishing(polynomials));
        candidates.sort(Ordering.comparingInt(p -> p.degree(variable)));
        return candidates.stream()
                .flatMap(p -> radical(p).stream())
                .filter(RootForms::isShort)
                .findFirst()
                .orElseGet(() -> Bound.Numbered.of(candidates.get(0), variable, parameters, value));
    }

    private static boolean isShort(Bound bound) {
        if (bound instanceof Bound.Root root) {
            return isShort(root.square());
        }
        return !(bound instanceof Bound.Surd surd)
                || surd.discriminant().divideExact(surd.outside().pow(2)).size() <= MOST_TERMS_UNDER_ROOT;
    }

    /** For a {@link #vanishing} polynomial that over the point is linear, or quadratic in the variable or its square. */
    Optional<Bound> radical(Polynomial p) {
        if (p.variables().size() == 1) {
            return Optional.of(new Bound.Fixed(value));
        }
        List<Polynomial> k = effective(p);
        if (k.size() == 2) {
            return Optional.of(quotient(PolynomialFraction.of(k.get(0).negate(), k.get(1))));
        }
        if (k.size() <= p.degree(variable)) {
            Polynomial rest = Polynomial.fromCoefficients(variable, k);
            return radical(vanishing(Factorization.of(rest).bases()).get(0));
        }
        int slope = parameters.with(variable, value).sign(p.derivative(variable)) < 0 ? -1 : 1;
        if (k.size() == 3) {
            return Optional.of(surd(k, slope));
        }
        int sign = value.signum();
        if (k.size() == 5
                && sign != 0
                && !k.get(0).isZero()
                && parameters.sign(k.get(1)) == 0
                && parameters.sign(k.get(3)) == 0) {
            Bound square = surd(List.of(k.get(0), k.get(2), k.get(4)), slope * sign);
            return Optional.of(
                    square instanceof Bound.Surd nested
                            ? Bound.Denested.ifPossible(nested, sign, parameters)
                            : new Bound.Root(square, sign));
        }
        return Optional.empty();
    }

    /** The coefficients, without the leading ones that vanish at the point. */
    private List<Polynomial> effective(Polynomial p) {
        List<Polynomial> k = new ArrayList<>(p.coefficients(variable));
        while (!k.isEmpty() && parameters.sign(k.get(k.size() - 1)) == 0) {
            k.remove(k.size() - 1);
        }
        return k;
    }

    private Bound surd(List<Polynomial> k, int slope) {
        return k.get(1).pow(2).equals(k.get(0).multiply(k.get(2)).multiply(4))
                ? quotient(PolynomialFraction.of(k.get(1).negate(), k.get(2).multiply(2)))
                : Bound.Surd.at(parameters, k, slope);
    }

    /** A number if it is constant. */
    static Bound quotient(PolynomialFraction fraction) {
        Polynomial top = fraction.numerator();
        Polynomial bottom = fraction.denominator();
        return top.isConstant() && bottom.isConstant()
                ? new Bound.Fixed(RealAlgebraic.of(new BigFraction(top.constantTerm(), bottom.constantTerm())))
                : new Bound.Quotient(fraction);
    }
}

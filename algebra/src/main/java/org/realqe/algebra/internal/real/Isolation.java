package org.realqe.algebra.internal.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** The real roots of a polynomial over a point. Doubles are tried first, and exact methods where they fail. */
final class Isolation {
    private static final int PRECISION = 96;

    private final SamplePoint base;
    private final Variable variable;
    private final boolean irreducible;
    private final List<RealAlgebraic> roots = new ArrayList<>();

    private Isolation(SamplePoint base, Variable variable, boolean irreducible) {
        this.base = base;
        this.variable = variable;
        this.irreducible = irreducible;
    }

    static List<RealAlgebraic> roots(Polynomial p, Variable variable, SamplePoint base, boolean irreducible) {
        if (!p.contains(variable)) {
            return List.of();
        }
        Isolation isolation =
                new Isolation(base, variable, irreducible && p.variables().size() == 1);
        isolation.isolate(p);
        isolation.roots.sort(null);
        return Collections.unmodifiableList(isolation.roots);
    }

    private void isolate(Polynomial p) {
        FloatPolynomial approximate = FloatPolynomial.of(p, base, variable);
        int top = approximate.degree();
        while (top > 0 && approximate.sign(top) == 0 && base.sign(p.coefficient(variable, top)) == 0) {
            top--;
        }
        if (top == 0) {
            return;
        }
        int bottom = 0;
        while (approximate.sign(bottom) == 0 && base.sign(p.coefficient(variable, bottom)) == 0) {
            bottom++;
        }
        if (bottom > 0) {
            roots.add(RealAlgebraic.of(BigFraction.ZERO));
        }
        if (bottom == top) {
            return;
        }
        Polynomial trimmed = top - bottom == approximate.degree()
                ? p
                : Polynomial.fromCoefficients(variable, p.coefficients(variable).subList(bottom, top + 1));
        if (inDoubles(trimmed, approximate.slice(bottom, top))) {
            return;
        }
        Polynomial exact = Tower.reduce(trimmed, base);
        if (exact.variables().size() > 1) {
            if (!inScaledDoubles(exact, PRECISION + exact.bitLength())) {
                betweenCriticalPoints(exact);
            }
            return;
        }
        for (Polynomial factor :
                irreducible ? List.of(exact) : Factorization.squareFree(exact).bases()) {
            if (!inScaledDoubles(factor, 0)) {
                byBisection(factor);
            }
        }
    }

    /** Coefficients evaluated in balls suffer neither from overflow nor from cancellation. */
    private boolean inScaledDoubles(Polynomial p, int precision) {
        return inDoubles(p, FloatPolynomial.of(Ball.of(p.coefficients(variable), base, precision)));
    }

    private boolean inDoubles(Polynomial p, FloatPolynomial approximate) {
        if (approximate.degree() == 1 && p.variables().size() == 1) {
            roots.add(RealAlgebraic.of(RootOverPoint.ofLinear(p, variable)));
            return true;
        }
        List<double[]> intervals = FloatIsolation.roots(approximate);
        if (intervals == null) {
            return false;
        }
        for (double[] interval : intervals) {
            RootOverPoint root =
                    new RootOverPoint(base, variable, p, Bracket.of(interval[0], interval[1]), irreducible);
            roots.add(new RealAlgebraic(root, interval[0], interval[1]));
        }
        return true;
    }

    /** For a square-free polynomial with integer coefficients. A root that a bisection hits is divided out. */
    private void byBisection(Polynomial polynomial) {
        for (Polynomial p = polynomial; p.contains(variable); ) {
            Descartes search = new Descartes(p, variable);
            BigFraction hit = search.rationalRoot();
            if (hit == null) {
                for (Bracket bracket : search.brackets()) {
                    roots.add(new RootOverPoint(base, variable, p, bracket, irreducible).number());
                }
                return;
            }
            roots.add(RealAlgebraic.of(hit));
            p = p.divideExact(Rationals.linear(hit, variable));
        }
    }

    /**
     * A polynomial is monotone between the roots of its derivative (Rolle). A multiple root is one of those, and keeps
     * the derivative as its definition, so no square-free part is computed over the point.
     */
    private void betweenCriticalPoints(Polynomial p) {
        int atInfinity = base.sign(p.leadingCoefficient(variable));
        RealAlgebraic previous = null;
        int previousSign = p.degree(variable) % 2 == 0 ? atInfinity : -atInfinity;
        for (RealAlgebraic critical : roots(p.derivative(variable), variable, base, false)) {
            int sign = base.with(variable, critical).sign(p);
            if (sign == 0) {
                roots.add(critical);
            } else if (sign == -previousSign) {
                addMonotone(p, previous, critical, sign);
            }
            previous = critical;
            previousSign = sign;
        }
        if (atInfinity == -previousSign) {
            addMonotone(p, previous, null, atInfinity);
        }
    }

    /** Adds the one root between two neighbouring critical points; a missing one is infinite. */
    private void addMonotone(Polynomial p, @Nullable RealAlgebraic from, @Nullable RealAlgebraic to, int finalSign) {
        for (int reach = 4; ; reach *= 2) {
            BigInteger far = BigInteger.ONE.shiftLeft(reach);
            Bracket left = from == null ? new Bracket(far.negate(), far.negate(), 0) : from.bracket(32 + reach);
            Bracket right = to == null ? new Bracket(far, far, 0) : to.bracket(32 + reach);
            Bracket gap = left.gapTo(right);
            if (left.isBelow(right)
                    && base.signAt(p, variable, gap.low(), gap.scale()) == -finalSign
                    && base.signAt(p, variable, gap.high(), gap.scale()) == finalSign) {
                roots.add(new RootOverPoint(base, variable, p, gap, false).number());
                return;
            }
        }
    }
}

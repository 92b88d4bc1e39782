package org.realqe.algebra.internal.real;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.Factorization;
import org.realqe.algebra.internal.Polynomial;
import org.realqe.algebra.internal.Variable;

/** The real roots of a polynomial over a point. Multiple roots are removed only when approximations fail. */
final class Isolation {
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
        if (irreducible) {
            inBalls(exact, true);
        } else if (exact.variables().size() > 1) {
            inBalls(exact, false);
        } else {
            for (Polynomial factor : Factorization.squareFree(exact).bases()) {
                if (!inDoubles(factor, FloatPolynomial.of(factor, base, variable))) {
                    inBalls(factor, true);
                }
            }
        }
    }

    private boolean inDoubles(Polynomial p, FloatPolynomial approximate) {
        if (approximate.degree() == 1 && p.variables().size() == 1) {
            roots.add(RealAlgebraic.of(Root.ofLinear(p, variable)));
            return true;
        }
        List<double[]> intervals = FloatIsolation.roots(approximate);
        if (intervals == null) {
            return false;
        }
        for (double[] interval : intervals) {
            Root root = new Root(base, variable, p, Bracket.of(interval[0], interval[1]), irreducible);
            roots.add(new RealAlgebraic(root, interval[0], interval[1]));
        }
        return true;
    }

    /** Neither the first nor the last coefficient vanishes at the point. */
    private void inBalls(Polynomial polynomial, boolean knownSquareFree) {
        Polynomial p = polynomial;
        boolean squareFree = knownSquareFree;
        int precision = 128;
        while (p.contains(variable)) {
            boolean exact = p.variables().size() == 1;
            if (exact && !squareFree) {
                p = Tower.squareFreePart(p, variable, base);
                squareFree = true;
            }
            Ball[] balls = Ball.of(p.coefficients(variable), base, exact ? 0 : precision);
            if (balls[0].sign() == 0 || balls[balls.length - 1].sign() == 0) {
                precision *= 2;
                continue;
            }
            Descartes search = new Descartes(balls, exact ? Integer.MAX_VALUE : precision / (squareFree ? 1 : 4));
            BigFraction obstacle = search.obstacle();
            if (obstacle == null) {
                for (Bracket bracket : search.brackets()) {
                    roots.add(new Root(base, variable, p, bracket, irreducible).number());
                }
                return;
            }
            if (obstacle.getDenominator().bitLength() < precision / 8 || exact) {
                Polynomial deflated = deflate(p, obstacle);
                if (deflated.degree(variable) < p.degree(variable)) {
                    roots.add(RealAlgebraic.of(obstacle));
                    p = deflated;
                    continue;
                }
            }
            if (squareFree) {
                precision *= 2;
            } else {
                p = Tower.squareFreePart(p, variable, base);
                squareFree = true;
            }
        }
    }

    private Polynomial deflate(Polynomial polynomial, BigFraction root) {
        Polynomial linear = Rationals.linear(root, variable);
        Polynomial p = polynomial;
        while (base.signAt(p, variable, root) == 0) {
            p = Tower.quotient(p, linear, variable).primitive();
        }
        return p;
    }
}

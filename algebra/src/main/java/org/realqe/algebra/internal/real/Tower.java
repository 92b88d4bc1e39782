package org.realqe.algebra.internal.real;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.util.ArithmeticUtils;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Resultants;

/**
 * The exact zero test at a point, each of whose coordinates is a root of a polynomial over the earlier ones. No
 * primitive element is built and nothing is factored over an extension: subresultants with the last defining
 * polynomial turn the question into ones about the earlier coordinates.
 */
final class Tower {
    /** Remainders by larger minimal polynomials swell the coefficients by more than they save in degree. */
    private static final int SMALL_FIELD = 4;

    private static final int MIN_NUMERIC_DEGREE = 3;

    private Tower() {}

    /** A positive multiple of the polynomial with the rational coordinates put in. */
    static Polynomial specialize(Polynomial p, SamplePoint point) {
        Map<Variable, BigFraction> values = new HashMap<>();
        for (Variable v : p.variables()) {
            SamplePoint prefix = point.endingAt(v);
            if (prefix != null) {
                BigFraction value = prefix.last().settledRational();
                if (value != null) {
                    values.put(v, value);
                }
            }
        }
        return values.isEmpty() ? p : p.specialize(values);
    }

    /** The same over the point, up to a nonzero factor, and smaller where that is cheap. */
    static Polynomial reduce(Polynomial polynomial, SamplePoint point) {
        Polynomial p = specialize(polynomial, point).primitive();
        for (SamplePoint prefix = point; !prefix.isEmpty(); prefix = prefix.parent()) {
            Variable v = prefix.lastVariable();
            if (p.contains(v)) {
                Polynomial definition = prefix.definition();
                int degree = definition.degree(v);
                if (definition.variables().size() == 1 && p.degree(v) >= (degree <= SMALL_FIELD ? 1 : 2) * degree) {
                    p = p.pseudoRemainder(definition, v).primitive();
                }
            }
        }
        return p;
    }

    static boolean isZero(Polynomial polynomial, SamplePoint point) {
        Polynomial p = polynomial.variables().size() == 1 ? specialize(polynomial, point) : reduce(polynomial, point);
        if (p.isConstant()) {
            return p.isZero();
        }
        SamplePoint prefix = point;
        while (!p.contains(prefix.lastVariable())) {
            prefix = prefix.parent();
        }
        Variable v = prefix.lastVariable();
        Polynomial definition = prefix.definition();
        if (definition.variables().size() == 1 && p.variables().size() == 1) {
            return p.tryDivide(definition).isPresent();
        }
        Polynomial normal = p.normalized();
        if (normal.equals(definition)
                || (prefix.canNote(normal) && prefix.lastRoot().isKnownZero(normal))) {
            return true;
        }
        Polynomial trimmed = trim(p, v, prefix.parent());
        boolean zero = trimmed.contains(v) ? hasLastRoot(trimmed, definition, prefix) : trimmed.isZero();
        if (zero && prefix.canNote(normal)) {
            prefix.lastRoot().noteZero(normal);
        }
        return zero;
    }

    /** Polynomials in v^k have their gcd in v^k, which is found at a k-th of the degree. */
    private static boolean hasLastRoot(Polynomial p, Polynomial definition, SamplePoint point) {
        Variable v = point.lastVariable();
        int stride = stride(p, v, stride(definition, v, 0));
        Polynomial first = restrided(definition, v, stride, 1);
        Polynomial second = restrided(p, v, stride, 1);
        if (sharesOneRoot(first, second, stride, point)) {
            return true;
        }
        Polynomial divisor = gcd(first, second, v, point.parent());
        return divisor.equals(first) || (divisor.contains(v) && point.adoptIfRoot(restrided(divisor, v, 1, stride)));
    }

    /** The gcd of a number and all the exponents of v. */
    private static int stride(Polynomial p, Variable v, int start) {
        int index = p.indexOf(v);
        int stride = start;
        for (int term = 0; term < p.size() && stride != 1; term++) {
            stride = ArithmeticUtils.gcd(stride, p.exponent(term, index));
        }
        return stride;
    }

    /** Puts v^to for v^from. */
    private static Polynomial restrided(Polynomial p, Variable v, int from, int to) {
        if (from == to) {
            return p;
        }
        List<Polynomial> old = p.coefficients(v);
        List<Polynomial> result = new ArrayList<>();
        for (int power = 0; power <= p.degree(v) / from * to; power++) {
            result.add(power % to == 0 ? old.get(power / to * from) : Polynomial.ZERO);
        }
        return Polynomial.fromCoefficients(v, result);
    }

    /**
     * Proves the usual case without subresultants. If balls show a remainder of degree 1 and the resultant vanishes,
     * that remainder is the gcd; and its root is the last coordinate if it lies in that coordinate's bracket. Both
     * polynomials stand for themselves at v^stride.
     */
    private static boolean sharesOneRoot(Polynomial definition, Polynomial p, int stride, SamplePoint point) {
        Variable v = point.lastVariable();
        SamplePoint base = point.parent();
        Polynomial low = definition.degree(v) <= p.degree(v) ? definition : p;
        Polynomial high = definition.degree(v) <= p.degree(v) ? p : definition;
        if (low.degree(v) < MIN_NUMERIC_DEGREE) {
            return false;
        }
        Bracket bracket = point.lastRoot().bracket();
        int precision = bracket.scale() + 64 + 32 * low.degree(v) + high.bitLength();
        Ball[] remainder = BallEuclid.linearRemainder(
                Ball.of(high.coefficients(v), base, precision),
                Ball.of(low.coefficients(v), base, precision),
                precision);
        if (remainder == null) {
            return false;
        }
        int scale = stride * bracket.scale();
        int atLow = Ball.horner(remainder, bracket.low().pow(stride), scale).sign();
        if (atLow * Ball.horner(remainder, bracket.high().pow(stride), scale).sign() >= 0) {
            return false;
        }
        boolean derivative = high.derivative(v).normalized().equals(low.normalized());
        return vanishes(
                derivative ? Eliminants.discriminant(high.normalized(), v) : Eliminants.resultant(low, high, v), base);
    }

    /** Drops the leading terms that vanish at the point. */
    private static Polynomial trim(Polynomial polynomial, Variable v, SamplePoint point) {
        Polynomial p = polynomial;
        while (!p.isZero() && point.sign(p.leadingCoefficient(v)) == 0) {
            p = p.contains(v) ? p.reductum(v) : Polynomial.ZERO;
        }
        return p;
    }

    /** The first subresultant whose principal coefficient does not vanish. Neither leading coefficient does. */
    private static Polynomial gcd(Polynomial first, Polynomial second, Variable v, SamplePoint point) {
        Polynomial lower = first.degree(v) <= second.degree(v) ? first : second;
        List<Polynomial> chain = Resultants.subresultants(first, second, v);
        for (int j = 0; j < lower.degree(v); j++) {
            if (!vanishes(chain.get(j).coefficient(v, j), point)) {
                return j == 0 ? Polynomial.ONE : chain.get(j).primitive();
            }
        }
        return lower;
    }

    /** Resultants split, and the factor that vanishes is often a coordinate's own polynomial. */
    private static boolean vanishes(Polynomial p, SamplePoint point) {
        if (p.variables().size() < 2 || FloatPolynomial.of(p, point, null).sign(0) != 0) {
            return point.sign(p) == 0;
        }
        for (Polynomial factor : Factorization.of(p.normalized()).bases()) {
            if (point.sign(factor) == 0) {
                return true;
            }
        }
        return false;
    }
}

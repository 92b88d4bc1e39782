package org.realqe.algebra.internal.real;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.Gcd;
import org.realqe.algebra.internal.Polynomial;
import org.realqe.algebra.internal.Resultants;
import org.realqe.algebra.internal.Variable;

/**
 * Exact arithmetic over a point, each of whose coordinates is a root of a polynomial over the earlier ones. No
 * primitive element is built and nothing is factored over an extension: a defining polynomial may be reducible, and is
 * replaced when a gcd shows a factor. Results are right up to a factor that is not zero at the point.
 */
final class Tower {
    /** Up to this degree Euclid's algorithm swells less than subresultants of unreduced coefficients. */
    private static final int EUCLID_DEGREE = 3;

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

    /** The remainder by the defining polynomials of all coordinates. */
    static Polynomial reduce(Polynomial polynomial, SamplePoint point) {
        Polynomial p = specialize(polynomial, point).primitive();
        for (SamplePoint prefix = point; !prefix.isEmpty(); prefix = prefix.parent()) {
            Variable v = prefix.lastVariable();
            if (p.contains(v)) {
                Polynomial definition = prefix.definition();
                if (p.degree(v) >= definition.degree(v)) {
                    p = p.pseudoRemainder(definition, v).primitive();
                }
            }
        }
        return p;
    }

    static boolean isZero(Polynomial polynomial, SamplePoint point) {
        Polynomial p = reduce(polynomial, point);
        if (p.isConstant()) {
            return p.isZero();
        }
        SamplePoint prefix = point;
        while (!p.contains(prefix.lastVariable())) {
            prefix = prefix.parent();
        }
        Variable v = prefix.lastVariable();
        Polynomial definition = prefix.definition();
        if (p.degree(v) >= definition.degree(v)) {
            return isZero(p, prefix);
        }
        if (definition.variables().size() == 1 && p.variables().size() == 1) {
            return false;
        }
        SamplePoint base = prefix.parent();
        Polynomial trimmed = trim(p, v, base);
        if (!trimmed.contains(v)) {
            return trimmed.isZero();
        }
        Polynomial divisor = gcd(definition, trimmed, v, base);
        return divisor.contains(v) && prefix.adoptIfRoot(divisor);
    }

    /** Drops the leading terms that vanish at the point. */
    private static Polynomial trim(Polynomial polynomial, Variable v, SamplePoint point) {
        Polynomial p = polynomial;
        while (!p.isZero() && point.sign(p.leadingCoefficient(v)) == 0) {
            p = p.contains(v) ? p.reductum(v) : Polynomial.ZERO;
        }
        return p;
    }

    /** The first has the higher degree, and neither leading coefficient vanishes; nor does that of the result. */
    private static Polynomial gcd(Polynomial first, Polynomial second, Variable v, SamplePoint point) {
        if (first.variables().size() == 1 && second.variables().size() == 1) {
            return Gcd.of(first, second);
        }
        if (second.degree(v) <= EUCLID_DEGREE) {
            Polynomial a = first;
            Polynomial b = second;
            while (b.contains(v)) {
                Polynomial remainder = trim(reduce(a.pseudoRemainder(b, v), point), v, point);
                a = b;
                b = remainder;
            }
            return b.isZero() ? a : Polynomial.ONE;
        }
        List<Polynomial> chain = Resultants.subresultants(first, second, v);
        for (int j = 0; j < second.degree(v); j++) {
            if (point.sign(chain.get(j).coefficient(v, j)) != 0) {
                return j == 0 ? Polynomial.ONE : reduce(chain.get(j), point);
            }
        }
        return second;
    }

    /** Has the same roots over the point, all simple. The leading coefficient must not vanish there. */
    static Polynomial squareFreePart(Polynomial p, Variable v, SamplePoint point) {
        Polynomial repeated = p.degree(v) < 2 ? Polynomial.ONE : gcd(p, p.derivative(v), v, point);
        return repeated.contains(v) ? reduce(quotient(p, repeated, v), point) : p;
    }

    /** The pseudo-quotient. */
    static Polynomial quotient(Polynomial dividend, Polynomial divisor, Variable v) {
        Polynomial leading = divisor.leadingCoefficient(v);
        Polynomial quotient = Polynomial.ZERO;
        Polynomial rest = dividend;
        while (rest.degree(v) >= divisor.degree(v)) {
            Polynomial term =
                    rest.leadingCoefficient(v).multiply(Polynomial.of(v).pow(rest.degree(v) - divisor.degree(v)));
            quotient = quotient.multiply(leading).add(term);
            rest = rest.multiply(leading).subtract(term.multiply(divisor));
        }
        return quotient;
    }
}

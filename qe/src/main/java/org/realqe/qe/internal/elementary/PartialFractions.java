package org.realqe.qe.internal.elementary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** A rational function of one variable as a polynomial and parts, over real factors of degree 1 and 2. */
record PartialFractions(PolynomialFraction polynomial, List<PartialFractions.Share> parts) {
    /** {@code top/factor^power}. The factor is monic, and of higher degree than the top; a quadratic has no real root. */
    record Share(PolynomialFraction top, PolynomialFraction factor, int power) {}

    /** Each step takes off the part that has the highest power of one factor. */
    static PartialFractions of(Forms forms, PolynomialFraction function, Variable v) {
        Polynomial below = forms.locality().truncated(function.denominator(), v);
        PolynomialFraction rest = forms.over(Forms.of(function.numerator()), Forms.of(below.leadingCoefficient(v)));
        List<PolynomialFraction> factors = monicFactors(forms, below, v);
        List<Share> parts = new ArrayList<>();
        while (!factors.isEmpty()) {
            PolynomialFraction factor = factors.getFirst();
            PolynomialFraction others =
                    factors.stream().filter(other -> !other.equals(factor)).reduce(Forms.ONE, forms::times);
            PolynomialFraction residue = divide(forms, others, factor, v).getLast();
            // Modulo a quadratic, the product of a residue with its conjugate is a constant.
            PolynomialFraction conjugate = residue.numerator().contains(v)
                    ? coefficient(residue, v, 0)
                            .minus(coefficient(residue, v, 1).times(Forms.of(v).plus(coefficient(factor, v, 1))))
                    : Forms.ONE;
            PolynomialFraction top = forms.over(
                    divide(forms, rest.times(conjugate), factor, v).getLast(),
                    divide(forms, residue.times(conjugate), factor, v).getLast());
            parts.add(new Share(top, factor, Collections.frequency(factors, factor)));
            rest = divide(forms, rest.minus(top.times(others)), factor, v).getFirst();
            factors.removeFirst();
        }
        parts.removeIf(part -> part.top().isZero());
        return new PartialFractions(rest, parts);
    }

    /** Of a form whose denominator does not have the variable. */
    static PolynomialFraction coefficient(PolynomialFraction polynomial, Variable v, int power) {
        return PolynomialFraction.of(polynomial.numerator().coefficient(v, power), polynomial.denominator());
    }

    /** Of a form whose denominator does not have the variable. It is zero at 0. */
    static PolynomialFraction primitive(PolynomialFraction polynomial, Variable v) {
        return IntStream.rangeClosed(0, polynomial.numerator().degree(v))
                .mapToObj(k -> coefficient(polynomial, v, k)
                        .times(Forms.of(v).power(k + 1))
                        .times(Forms.of(1, k + 1)))
                .reduce(Forms.ZERO, PolynomialFraction::plus);
    }

    /** Each as often as it divides. */
    private static List<PolynomialFraction> monicFactors(Forms forms, Polynomial full, Variable v) {
        List<PolynomialFraction> monic = new ArrayList<>();
        for (Factorization.Factor factor : Factorization.of(full).factors()) {
            Polynomial base = factor.base();
            Forms.require(base.degree(v) <= 2);
            forms.locality().keepRoots(base, v);
            List<Crossing> roots = forms.locality().roots(base, v);
            for (Crossing root : roots) {
                int times = factor.multiplicity() * base.degree(v) / roots.size();
                monic.addAll(Collections.nCopies(times, Forms.of(v).minus(forms.root(root))));
            }
            if (roots.isEmpty() && base.contains(v)) {
                monic.addAll(Collections.nCopies(
                        factor.multiplicity(), forms.over(Forms.of(base), Forms.of(base.leadingCoefficient(v)))));
            }
        }
        return monic;
    }

    /** The quotient and the remainder. */
    private static List<PolynomialFraction> divide(
            Forms forms, PolynomialFraction dividend, PolynomialFraction monic, Variable v) {
        int degree = monic.numerator().degree(v);
        PolynomialFraction rest = forms.normal(dividend);
        PolynomialFraction quotient = Forms.ZERO;
        for (int k = rest.numerator().degree(v); k >= degree; k--) {
            PolynomialFraction term = coefficient(rest, v, k).times(Forms.of(v).power(k - degree));
            quotient = quotient.plus(term);
            rest = forms.normal(rest.minus(term.times(monic)));
        }
        Forms.require(rest.numerator().degree(v) < degree);
        return List.of(quotient, rest);
    }
}

package org.realqe.qe.internal.elementary;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;

/** Arcs and logarithms of algebraic forms, spelt so that equal ones tend to cancel. */
record Transcendentals(Forms forms) {
    private static final int BITS = 96;
    private static final int LARGEST_DENOMINATOR = 60;
    private static final int MOST_JOINED = 24;

    /** For a cosine from -1 to 1. */
    PolynomialFraction arccos(PolynomialFraction value) {
        PolynomialFraction cosine = forms.normal(value);
        boolean constant = isConstant(cosine);
        if ((constant ? forms.locality().sign(cosine) : cosine.numerator().leadingSign()) < 0) {
            return Forms.PI.minus(arccos(cosine.negate()));
        }
        return (constant ? partOfPi(forms.locality().value(cosine)) : Optional.<PolynomialFraction>empty())
                .orElseGet(() -> forms.generators().form(new Generator.ArcCosine(cosine)));
    }

    private boolean isConstant(PolynomialFraction form) {
        return forms.generators().support(form.numerator()).isEmpty()
                && forms.generators().support(form.denominator()).isEmpty();
    }

    /** An arc is a multiple of pi/n just where Chebyshev's T_n of its cosine is 1 or -1; an enclosure tells which. */
    private static Optional<PolynomialFraction> partOfPi(RealAlgebraic cosine) {
        DyadicRange part = DyadicRange.of(cosine, BITS).arccos().over(DyadicRange.pi(BITS));
        Polynomial x = Polynomial.of(Generator.ROOT);
        Polynomial before = Polynomial.ONE;
        Polynomial chebyshev = x;
        for (int n = 1; n <= LARGEST_DENOMINATOR; n++) {
            Optional<BigInteger> whole = onlyInteger(part.times(n));
            if (whole.isPresent() && cosine.signOf(chebyshev.pow(2).subtract(Polynomial.ONE)) == 0) {
                return Optional.of(Forms.PI.times(Forms.of(whole.get().longValueExact(), n)));
            }
            Polynomial next = chebyshev.multiply(x).multiply(2).subtract(before);
            before = chebyshev;
            chebyshev = next;
        }
        return Optional.empty();
    }

    private static Optional<BigInteger> onlyInteger(DyadicRange range) {
        BigInteger last = range.high().shiftRight(range.bits());
        BigInteger first = range.low().negate().shiftRight(range.bits()).negate();
        return first.equals(last) ? Optional.of(last) : Optional.empty();
    }

    /** The logarithm of the magnitude, as a sum over its factors. */
    PolynomialFraction log(PolynomialFraction value) {
        return log(forms.normal(value), true);
    }

    private PolynomialFraction log(PolynomialFraction value, boolean mayInvert) {
        Forms.require(forms.locality().sign(value) != 0);
        return log(value.numerator(), mayInvert).minus(log(value.denominator(), mayInvert));
    }

    private PolynomialFraction log(Polynomial p, boolean mayInvert) {
        PolynomialFraction sum = Forms.ZERO;
        for (Map.Entry<Polynomial, Integer> factor :
                RootExtraction.positiveFactors(forms.locality(), p).entrySet()) {
            sum = sum.plus(logOfFactor(factor.getKey(), mayInvert).times(Forms.of(factor.getValue())));
        }
        return sum;
    }

    /** Of two conjugates, only the one whose terms add up is used: their product has no root. */
    private PolynomialFraction logOfFactor(Polynomial positive, boolean mayInvert) {
        List<Variable> inner = forms.generators().in(positive);
        if (!inner.isEmpty() && forms.generators().meaning(inner.getLast()) instanceof Generator.Sqrt(var radicand)) {
            if (positive.equals(Polynomial.of(inner.getLast()))) {
                return log(radicand, mayInvert).half();
            }
            Polynomial rest = positive.coefficient(inner.getLast(), 0);
            if (mayInvert && forms.locality().peek(rest) * forms.locality().peek(positive.subtract(rest)) < 0) {
                return log(forms.over(Forms.ONE, Forms.of(positive)), false).negate();
            }
        }
        return forms.generators().form(new Generator.Logarithm(positive));
    }

    /** Adds up the arcs whose coefficients have rational ratios, where their sum is simpler than they are. */
    PolynomialFraction withArcsJoined(PolynomialFraction form) {
        return joined(joined(form, true), false);
    }

    private PolynomialFraction joined(PolynomialFraction form, boolean anyRatio) {
        List<Variable> arcs = new ArrayList<>(forms.generators().in(form.numerator()));
        arcs.removeIf(g -> !(forms.generators().meaning(g) instanceof Generator.ArcCosine));
        if (arcs.stream().anyMatch(g -> form.denominator().contains(g))) {
            return form;
        }
        Map<Polynomial, PolynomialFraction> terms = Forms.terms(form, arcs);
        terms.keySet().removeIf(monomial -> monomial.totalDegree() != 1);
        PolynomialFraction result = form;
        Map<PolynomialFraction, List<Polynomial>> groups = new LinkedHashMap<>();
        terms.forEach((arc, k) -> groups.computeIfAbsent(anyRatio ? direction(k) : magnitude(k), _ -> new ArrayList<>())
                .add(arc));
        for (List<Polynomial> group : groups.values()) {
            PolynomialFraction part = Forms.ZERO;
            for (Polynomial arc : group) {
                part = part.plus(Forms.of(arc).times(Objects.requireNonNull(terms.get(arc))));
            }
            Polynomial combination = part.numerator()
                    .divideExact(Gcd.content(
                            part.numerator(), group.getFirst().variables().getFirst()));
            Optional<PolynomialFraction> sum = group.size() > 1 ? sum(combination, !anyRatio) : Optional.empty();
            if (sum.isPresent()) {
                result = result.minus(part)
                        .plus(part.times(Forms.of(combination).reciprocal()).times(sum.get()));
            }
        }
        return forms.normal(result);
    }

    private static PolynomialFraction direction(PolynomialFraction k) {
        return PolynomialFraction.of(k.numerator().normalized(), k.denominator().normalized());
    }

    private static PolynomialFraction magnitude(PolynomialFraction k) {
        return k.numerator().leadingSign() < 0 ? k.negate() : k;
    }

    /**
     * An integer combination of arcs is the argument of a product of complex numbers, up to full turns. If that product
     * is constant then so are the turns, since the arcs are continuous; an enclosure at the sample counts them.
     */
    private Optional<PolynomialFraction> sum(Polynomial combination, boolean anyConstant) {
        List<Variable> arcs = combination.variables();
        if (combination.bitLength() > 4 || arcs.size() > MOST_JOINED) {
            return Optional.empty();
        }
        PolynomialFraction real = Forms.ONE;
        PolynomialFraction imaginary = Forms.ZERO;
        DyadicRange total = DyadicRange.of(0, BITS);
        for (Variable arc : arcs) {
            int times = combination.coefficient(arc, 1).constantTerm().intValueExact();
            PolynomialFraction cosine =
                    ((Generator.ArcCosine) forms.generators().meaning(arc)).cosine();
            PolynomialFraction sine =
                    forms.sqrt(Forms.ONE.minus(cosine.power(2))).times(Forms.of(Integer.signum(times)));
            for (int i = 0; i < Math.abs(times); i++) {
                PolynomialFraction next = forms.normal(real.times(cosine).minus(imaginary.times(sine)));
                imaginary = forms.normal(real.times(sine).plus(imaginary.times(cosine)));
                real = next;
            }
            total = total.plus(enclosure(cosine).times(times));
        }
        if (!isConstant(real)) {
            return Optional.empty();
        }
        PolynomialFraction angle = arccos(real);
        int side = forms.locality().sign(imaginary) < 0 ? -1 : 1;
        boolean simpler = forms.generators().behind(angle).isEmpty()
                || (anyConstant && real.numerator().size() <= 2);
        return onlyInteger(total.minus(enclosure(real).times(side))
                        .over(DyadicRange.pi(BITS).times(2)))
                .filter(_ -> simpler)
                .map(turns -> angle.times(Forms.of(side)).plus(Forms.PI.times(Forms.of(2 * turns.longValueExact()))));
    }

    private DyadicRange enclosure(PolynomialFraction cosine) {
        return DyadicRange.of(forms.locality().value(cosine), BITS).arccos();
    }
}

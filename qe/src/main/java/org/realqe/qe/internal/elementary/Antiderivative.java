package org.realqe.qe.internal.elementary;

import static org.realqe.qe.internal.elementary.PartialFractions.coefficient;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Resultants;

/**
 * Integrates a closed form over one stretch: rational functions by partial fractions, polynomials times the root of a
 * quadratic by Ostrogradsky's reduction, and the inverse of a rational function by substitution.
 *
 * <p>At a pole or at infinity, each term gives its finite part: the constant of its expansion in powers and the
 * logarithm of the distance. If a sum of integrals converges, the other terms cancel, and it is the sum of these.
 */
public final class Antiderivative {
    private static final Variable INVERSE = Variable.of("%inverse");

    private final Forms forms;
    private final Transcendentals functions;
    private boolean improper;

    /** An end of the range. Without a value it is infinite; the side is 1 for the upper end and -1 for the lower. */
    private record Limit(Optional<PolynomialFraction> value, int side) {}

    public Antiderivative(Forms forms) {
        this.forms = forms;
        this.functions = new Transcendentals(forms);
    }

    /** Whether some result so far was only a finite part. */
    public boolean metSingularity() {
        return improper;
    }

    public PolynomialFraction integral(Stretch<PolynomialFraction> stretch) {
        Variable v = stretch.variable();
        PolynomialFraction integrand = stretch.value();
        Forms.require(forms.generators().varying(integrand.denominator(), v).isEmpty());
        List<Variable> varying = forms.generators().varying(integrand.numerator(), v);
        Forms.require(
                varying.stream().allMatch(g -> forms.generators().meaning(g).isAlgebraic()));
        List<Limit> limits = List.of(
                new Limit(stretch.from().map(forms::root), -1),
                new Limit(stretch.to().map(forms::root), 1));
        PolynomialFraction sum = Forms.ZERO;
        for (Map.Entry<Polynomial, PolynomialFraction> term :
                Forms.terms(integrand, varying).entrySet()) {
            List<Variable> roots = term.getKey().variables();
            if (roots.isEmpty()) {
                sum = sum.plus(rational(term.getValue(), v, limits));
            } else if (roots.size() == 1 && forms.generators().meaning(roots.getFirst()) instanceof Generator.NthRoot) {
                sum = sum.plus(
                        inverse(term.getValue().times(Forms.of(term.getKey())), roots.getFirst(), stretch, limits));
            } else {
                sum = sum.plus(radical(
                        term.getValue(), forms.generators().reduce(term.getKey().pow(2)), v, limits));
            }
        }
        return forms.normal(sum);
    }

    private static PolynomialFraction across(List<Limit> limits, Function<Limit, PolynomialFraction> primitive) {
        return primitive.apply(limits.get(1)).minus(primitive.apply(limits.get(0)));
    }

    private static PolynomialFraction finite(Limit limit) {
        Forms.require(limit.value().isPresent());
        return limit.value().get();
    }

    /** A pole that lies beside the range goes to infinity by {@code t = 1/(v - pole)}, which keeps the square quadratic. */
    private PolynomialFraction radical(PolynomialFraction factor, Polynomial square, Variable v, List<Limit> limits) {
        Forms.require(forms.generators().varying(square, v).isEmpty() && square.degree(v) <= 2);
        PartialFractions fractions = PartialFractions.of(forms, forms.times(factor, Forms.of(square)), v);
        PolynomialFraction sum = overRoot(fractions.polynomial(), square, v, limits);
        for (PartialFractions.Share part : fractions.parts()) {
            Forms.require(part.factor().numerator().degree(v) == 1);
            PolynomialFraction pole = coefficient(part.factor(), v, 0).negate();
            List<Limit> images = limits.stream()
                    .map(limit -> new Limit(
                            Optional.of(forms.over(Forms.ONE, finite(limit).minus(pole))), limit.side()))
                    .toList();
            int side = forms.locality().sign(finite(images.getFirst()));
            Forms.require(side == forms.locality().sign(finite(images.getLast())));
            PolynomialFraction shifted = forms.substitute(Forms.of(square), v, pole.plus(Forms.of(INVERSE)));
            PolynomialFraction image = IntStream.rangeClosed(0, 2)
                    .mapToObj(k ->
                            coefficient(shifted, INVERSE, k).times(Forms.of(v).power(2 - k)))
                    .reduce(Forms.ZERO, PolynomialFraction::plus);
            Polynomial scale = image.denominator().multiply(forms.locality().sign(image.denominator()));
            sum = sum.minus(overRoot(
                    part.top()
                            .times(Forms.of(scale.multiply(side)))
                            .times(Forms.of(v).power(part.power() - 1)),
                    forms.generators().reduce(image.numerator().multiply(image.denominator())),
                    v,
                    images));
        }
        return sum;
    }

    /** With {@code P = R'*Q + R*Q'/2 + k}, the integral of {@code P/sqrt(Q)} is {@code R*sqrt(Q)} and k times that of 1. */
    private PolynomialFraction overRoot(PolynomialFraction top, Polynomial square, Variable v, List<Limit> limits) {
        Polynomial q = forms.locality().truncated(square, v);
        int degree = q.degree(v);
        Forms.require(degree > 0);
        PolynomialFraction rest = forms.normal(top);
        PolynomialFraction outside = Forms.ZERO;
        for (int k = rest.numerator().degree(v) - degree + 1; k >= 0; k--) {
            Polynomial power = Polynomial.of(v).pow(k);
            PolynomialFraction image = Forms.of(power.derivative(v).multiply(q))
                    .plus(Forms.of(power.multiply(q.derivative(v))).half());
            int lead = k + degree - 1;
            PolynomialFraction share = forms.over(coefficient(rest, v, lead), coefficient(image, v, lead));
            outside = outside.plus(share.times(Forms.of(power)));
            rest = forms.normal(rest.minus(share.times(image)));
        }
        Forms.require(!rest.numerator().contains(v));
        PolynomialFraction algebraic = outside;
        PolynomialFraction constant = rest;
        return across(limits, limit -> {
            PolynomialFraction x = finite(limit);
            PolynomialFraction root = forms.sqrt(forms.substitute(Forms.of(q), v, x));
            PolynomialFraction value = forms.substitute(algebraic, v, x).times(root);
            return constant.isZero() ? value : value.plus(constant.times(ofReciprocalRoot(q, v, x, root)));
        });
    }

    private PolynomialFraction ofReciprocalRoot(
            Polynomial q, Variable v, PolynomialFraction x, PolynomialFraction root) {
        Polynomial lead = q.leadingCoefficient(v);
        int sign = forms.locality().sign(lead);
        PolynomialFraction scale = forms.sqrt(Forms.of(lead.multiply(sign)));
        PolynomialFraction slope = forms.substitute(Forms.of(q.derivative(v)), v, x);
        PolynomialFraction discriminant = forms.normal(Forms.of(Resultants.discriminant(q, v)));
        Forms.require(forms.locality().sign(discriminant) != 0);
        return forms.over(
                sign < 0
                        ? functions.arccos(forms.over(slope, forms.sqrt(discriminant)))
                        : functions.log(scale.times(root).plus(slope.half())),
                scale);
    }

    /** The branch is monotone, so at an end it is the nearest root there in the direction in which it runs. */
    private PolynomialFraction inverse(
            PolynomialFraction term, Variable branch, Stretch<PolynomialFraction> stretch, List<Limit> limits) {
        Variable v = stretch.variable();
        Polynomial curve = forms.generators().equation(branch).rename(Map.of(branch, INVERSE));
        Forms.require(
                curve.degree(v) == 1 && forms.generators().varying(curve, v).isEmpty());
        Locality inside = forms.locality().with(v, stretch.sample());
        Crossing start = new Crossing(curve, INVERSE, inside.value(Forms.of(branch)));
        int rising = -inside.peek(curve.derivative(v), start) * inside.peek(curve.derivative(INVERSE), start);
        Forms.require(rising != 0);
        List<Limit> images = new ArrayList<>();
        for (Limit limit : limits) {
            Polynomial there =
                    forms.substitute(Forms.of(curve), v, finite(limit)).numerator();
            int direction = rising * limit.side();
            List<Crossing> ahead = forms.locality().roots(there, INVERSE).stream()
                    .filter(root -> Integer.signum(root.value().compareTo(start.value())) * direction > 0)
                    .toList();
            Forms.require(!ahead.isEmpty());
            forms.locality().keepRoots(there, INVERSE);
            images.add(new Limit(
                    Optional.of(forms.root(direction > 0 ? ahead.getFirst() : ahead.getLast())), limit.side()));
        }
        Polynomial top = curve.coefficient(v, 0).negate();
        Polynomial bottom = curve.coefficient(v, 1);
        PolynomialFraction slope = PolynomialFraction.of(
                top.derivative(INVERSE).multiply(bottom).subtract(top.multiply(bottom.derivative(INVERSE))),
                bottom.pow(2));
        Forms.require(!term.denominator().contains(v));
        Polynomial image = term.numerator().rename(Map.of(branch, INVERSE));
        PolynomialFraction pulled = PolynomialFraction.of(
                image.substitute(v, top, bottom), term.denominator().multiply(bottom.pow(image.degree(v))));
        boolean before = improper;
        improper = false;
        PolynomialFraction result = rational(forms.times(pulled, slope), INVERSE, images);
        Forms.require(!improper);
        improper = before;
        return result;
    }

    private PolynomialFraction rational(PolynomialFraction integrand, Variable v, List<Limit> limits) {
        PartialFractions fractions = PartialFractions.of(forms, integrand, v);
        PolynomialFraction whole = PartialFractions.primitive(fractions.polynomial(), v);
        improper |= limits.stream().anyMatch(limit -> limit.value().isEmpty());
        PolynomialFraction sum = across(
                limits,
                limit -> limit.value().map(x -> forms.substitute(whole, v, x)).orElse(Forms.ZERO));
        for (PartialFractions.Share part : fractions.parts()) {
            if (part.factor().numerator().degree(v) == 1) {
                PolynomialFraction pole = coefficient(part.factor(), v, 0).negate();
                sum = sum.plus(part.top().times(across(limits, limit -> ofPole(pole, part.power(), limit))));
            } else {
                Forms.require(part.power() == 1);
                sum = sum.plus(across(limits, limit -> ofQuadratic(part.top(), part.factor(), v, limit)));
            }
        }
        return sum;
    }

    private PolynomialFraction ofPole(PolynomialFraction pole, int power, Limit limit) {
        PolynomialFraction gap =
                limit.value().map(x -> forms.normal(x.minus(pole))).orElse(Forms.ZERO);
        if (forms.locality().sign(gap) == 0) {
            improper = true;
            return Forms.ZERO;
        }
        return power == 1 ? functions.log(gap) : forms.over(Forms.of(1, 1 - power), gap.power(power - 1));
    }

    /** With {@code q = w^2 + h^2}, the arc whose cosine is {@code w/sqrt(q)} has the derivative {@code -h/q}. */
    private PolynomialFraction ofQuadratic(PolynomialFraction top, PolynomialFraction q, Variable v, Limit limit) {
        PolynomialFraction shift = coefficient(q, v, 1).half();
        PolynomialFraction height = forms.sqrt(coefficient(q, v, 0).minus(shift.power(2)));
        PolynomialFraction slope = coefficient(top, v, 1);
        PolynomialFraction weight = forms.over(slope.times(shift).minus(coefficient(top, v, 0)), height);
        if (limit.value().isEmpty()) {
            return limit.side() > 0 ? Forms.ZERO : weight.times(Forms.PI);
        }
        PolynomialFraction there = forms.substitute(q, v, finite(limit));
        return slope.half()
                .times(functions.log(there))
                .plus(weight.times(functions.arccos(forms.over(finite(limit).plus(shift), forms.sqrt(there)))));
    }
}

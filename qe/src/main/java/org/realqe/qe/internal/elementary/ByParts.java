package org.realqe.qe.internal.elementary;

import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** An integrand as the derivative of a primitive, and a rest in which no arc or logarithm depends on the variable. */
public record ByParts(PolynomialFraction primitive, PolynomialFraction rest) {
    /**
     * For arcs and logarithms that have polynomial coefficients. The locality has the variable, and its walls keep the
     * primitive smooth.
     */
    public static ByParts of(Forms forms, PolynomialFraction integrand, Variable v) {
        Generators generators = forms.generators();
        PolynomialFraction primitive = Forms.ZERO;
        PolynomialFraction rest = integrand;
        for (Variable g : generators.varying(integrand.numerator(), v)) {
            if (!generators.meaning(g).isAlgebraic()) {
                PolynomialFraction factor = PartialFractions.coefficient(integrand, g, 1);
                Forms.require(integrand.numerator().degree(g) == 1
                        && !factor.denominator().contains(v)
                        && generators
                                .varying(factor.numerator().multiply(factor.denominator()), v)
                                .isEmpty());
                PolynomialFraction before = PartialFractions.primitive(factor, v);
                primitive = primitive.plus(before.times(Forms.of(g)));
                rest = rest.minus(factor.times(Forms.of(g))).minus(before.times(derivative(forms, g, v)));
            }
        }
        return new ByParts(primitive, forms.normal(rest));
    }

    private static PolynomialFraction derivative(Forms forms, Variable g, Variable v) {
        return switch (forms.generators().meaning(g)) {
            case Generator.Sqrt(var radicand) ->
                forms.over(derivative(forms, radicand, v).half(), Forms.of(g));
            case Generator.Logarithm(var argument) -> forms.over(derivative(forms, argument, v), Forms.of(argument));
            case Generator.ArcCosine(var cosine) -> {
                PolynomialFraction top = derivative(forms, cosine.denominator(), v)
                        .times(cosine)
                        .minus(derivative(forms, cosine.numerator(), v));
                yield forms.over(
                        top, Forms.of(cosine.denominator()).times(forms.sqrt(Forms.ONE.minus(cosine.power(2)))));
            }
            default -> throw new NoClosedForm("its integral has no closed form");
        };
    }

    private static PolynomialFraction derivative(Forms forms, Polynomial p, Variable v) {
        return forms.generators().varying(p, v).stream()
                .map(g -> Forms.of(p.derivative(g)).times(derivative(forms, g, v)))
                .reduce(Forms.of(p.derivative(v)), PolynomialFraction::plus);
    }
}

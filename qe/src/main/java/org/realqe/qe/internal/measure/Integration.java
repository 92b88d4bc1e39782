package org.realqe.qe.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.qe.internal.elementary.Antiderivative;
import org.realqe.qe.internal.elementary.Crossing;
import org.realqe.qe.internal.elementary.Forms;
import org.realqe.qe.internal.elementary.Generator;
import org.realqe.qe.internal.elementary.Generators;
import org.realqe.qe.internal.elementary.NoClosedForm;
import org.realqe.qe.internal.elementary.Quadrature;
import org.realqe.qe.internal.elementary.Stretch;

/** Adds up integrals over stretches of one variable. Where they overlap, the sum of their integrands is not negative. */
record Integration(Forms forms, List<Stretch<PolynomialFraction>> stretches) {
    private static final Variable THRESHOLD = Variable.of("%threshold");

    /** Drops what is zero, and joins neighbours that have one continuous integrand. */
    static Integration of(Forms forms, List<Stretch<PolynomialFraction>> found) {
        List<Stretch<PolynomialFraction>> joined = new ArrayList<>();
        for (Stretch<PolynomialFraction> next : found) {
            Stretch<PolynomialFraction> last = joined.isEmpty() ? next : joined.getLast();
            if (next.value().isZero()) {
                continue;
            }
            if (!joined.isEmpty()
                    && last.value().equals(next.value())
                    && last.to().isPresent()
                    && last.to().equals(next.from())
                    && isContinuous(forms, next.value(), last.to().get())) {
                joined.set(
                        joined.size() - 1,
                        new Stretch<>(next.variable(), last.from(), next.to(), next.sample(), next.value()));
            } else {
                joined.add(next);
            }
        }
        return new Integration(forms, joined);
    }

    /** A numbered root may jump, and a denominator vanish. */
    private static boolean isContinuous(Forms forms, PolynomialFraction form, Crossing at) {
        Generators generators = forms.generators();
        return generators.behind(form).stream()
                        .filter(g -> !generators
                                .varying(Polynomial.of(g), at.variable())
                                .isEmpty())
                        .allMatch(g -> generators.meaning(g) instanceof Generator.Sqrt)
                && isBounded(forms, form, at);
    }

    private static boolean isBounded(Forms forms, PolynomialFraction form, Crossing at) {
        Generators generators = forms.generators();
        List<Polynomial> below = new ArrayList<>(List.of(form.denominator()));
        for (Variable g : generators.behind(form)) {
            if (generators.meaning(g) instanceof Generator.NthRoot(var p, var _)) {
                below.add(p.leadingCoefficient(Generator.ROOT));
            }
        }
        return below.stream()
                .allMatch(p -> generators.varying(p, at.variable()).isEmpty()
                        && forms.locality().sign(p, at) != 0);
    }

    /** For integrands of any sign, whose primitives are finite at all ends. */
    PolynomialFraction proper() {
        Antiderivative antiderivative = new Antiderivative(forms);
        PolynomialFraction sum =
                stretches.stream().map(antiderivative::integral).reduce(Forms.ZERO, PolynomialFraction::plus);
        if (antiderivative.metSingularity()) {
            throw new NoClosedForm("its integral is improper");
        }
        return sum;
    }

    /** In closed form, or infinite. */
    Magnitude exact() {
        Antiderivative antiderivative = new Antiderivative(forms);
        Optional<PolynomialFraction> sum = NoClosedForm.attempt(
                () -> stretches.stream().map(antiderivative::integral).reduce(Forms.ZERO, PolynomialFraction::plus));
        if ((sum.isEmpty() || antiderivative.metSingularity()) && diverges()) {
            return new Magnitude.Endless();
        }
        return new Magnitude.Amount(
                forms.tidy(sum.orElseThrow(() -> new NoClosedForm("its integral has no closed form"))));
    }

    /** @param ceiling if there is one, each integrand is known to lie from 0 to it */
    Magnitude estimate(Optional<Integer> ceiling) {
        return new Magnitude.Amount(stretches.stream()
                .map(stretch -> Quadrature.of(forms.locality(), stretch, ceiling))
                .reduce(Forms.ZERO, PolynomialFraction::plus));
    }

    boolean isUnbounded() {
        return stretches.stream()
                .anyMatch(stretch -> stretch.from().isEmpty() || stretch.to().isEmpty());
    }

    private boolean diverges() {
        for (int side : List.of(-1, 1)) {
            List<Stretch<PolynomialFraction>> singular = stretches.stream()
                    .filter(stretch -> stretch.end(side)
                            .map(end -> !isBounded(forms, stretch.value(), end))
                            .orElse(true))
                    .toList();
            for (Stretch<PolynomialFraction> stretch : singular) {
                Optional<Crossing> end = stretch.end(side);
                List<Stretch<PolynomialFraction>> alongside = singular.stream()
                        .filter(other -> isSame(end, other.end(side)))
                        .toList();
                if (alongside.getFirst().equals(stretch) && divergesAt(end, side, alongside)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isSame(Optional<Crossing> first, Optional<Crossing> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return first.isEmpty() && second.isEmpty();
        }
        forms.locality().keep(second.get().polynomial(), first.get());
        return first.get().value().equals(second.get().value());
    }

    /**
     * An algebraic function is asymptotic to a power (Puiseux), so its integral diverges just where its product with
     * the distance stays above some positive threshold.
     */
    private boolean divergesAt(Optional<Crossing> end, int side, List<Stretch<PolynomialFraction>> alongside) {
        Variable v = alongside.getFirst().variable();
        PolynomialFraction sum = alongside.stream().map(Stretch::value).reduce(Forms.ZERO, PolynomialFraction::plus);
        Map<Polynomial, PolynomialFraction> terms = Forms.terms(sum, forms.transcendental(sum.numerator()));
        if (terms.isEmpty()) {
            return false;
        }
        if (terms.size() > 1
                || !forms.generators().in(terms.keySet().iterator().next()).isEmpty()) {
            throw new NoClosedForm("it is not known whether its integral converges");
        }
        PolynomialFraction distance = Forms.of(v).minus(end.map(forms::root).orElse(Forms.ZERO));
        PolynomialFraction product = terms.values().iterator().next().times(distance);
        Comparator<BigFraction> nearer = side > 0 ? Comparator.naturalOrder() : Comparator.reverseOrder();
        BigFraction start = alongside.stream().map(Stretch::sample).max(nearer).orElseThrow();
        Crossing zero =
                forms.locality().roots(Polynomial.of(THRESHOLD), THRESHOLD).getFirst();
        return new LineCover(forms.locality(), THRESHOLD)
                .beside(
                        Optional.of(zero),
                        -1,
                        BigFraction.ONE,
                        small -> new LineCover(small, v)
                                .beside(
                                        end,
                                        side,
                                        start,
                                        near -> near.sign(product.times(Forms.of(near.sign(product)))
                                                        .minus(Forms.of(THRESHOLD)))
                                                > 0));
    }
}

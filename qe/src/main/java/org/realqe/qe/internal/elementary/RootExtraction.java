package org.realqe.qe.internal.elementary;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.resultant.Resultants;

/** Closed forms for square roots, and for the roots of polynomials. */
record RootExtraction(Forms forms) {
    private static final int LARGEST_TRIAL_DIVISOR = 20_000;

    private Locality locality() {
        return forms.locality();
    }

    private Generators generators() {
        return forms.generators();
    }

    /** A product of the roots of primes and of irreducible polynomials, so that equal roots are spelt alike. */
    PolynomialFraction sqrt(PolynomialFraction radicand) {
        PolynomialFraction value = forms.normal(radicand);
        int sign = locality().sign(value);
        Forms.require(sign >= 0);
        return sign == 0 ? Forms.ZERO : forms.over(ofMagnitude(value.numerator()), ofMagnitude(value.denominator()));
    }

    private PolynomialFraction ofMagnitude(Polynomial p) {
        PolynomialFraction product = Forms.ONE;
        for (Map.Entry<Polynomial, Integer> factor :
                positiveFactors(locality(), p).entrySet()) {
            product = product.times(Forms.of(factor.getKey().pow(factor.getValue() / 2)));
            if (factor.getValue() % 2 == 1) {
                product = product.times(ofFactor(factor.getKey()));
            }
        }
        return forms.normal(product);
    }

    /** The magnitude of a polynomial that is not zero, as powers of positive factors. A large number may stay whole. */
    static Map<Polynomial, Integer> positiveFactors(Locality locality, Polynomial p) {
        Factorization factorization = Factorization.of(p);
        Map<Polynomial, Integer> factors = new TreeMap<>();
        for (Factorization.Factor factor : factorization.factors()) {
            factors.put(factor.base().multiply(locality.sign(factor.base())), factor.multiplicity());
        }
        BigInteger rest = factorization.unit().abs();
        for (long d = 2; d < LARGEST_TRIAL_DIVISOR && rest.compareTo(BigInteger.valueOf(d * d)) >= 0; d++) {
            BigInteger divisor = BigInteger.valueOf(d);
            while (rest.mod(divisor).signum() == 0) {
                rest = rest.divide(divisor);
                factors.merge(Polynomial.of(d), 1, Integer::sum);
            }
        }
        if (!rest.equals(BigInteger.ONE)) {
            boolean square = rest.sqrt().pow(2).equals(rest);
            factors.merge(Polynomial.of(square ? rest.sqrt() : rest), square ? 2 : 1, Integer::sum);
        }
        return factors;
    }

    /** If {@code a^2 - b^2} is a square c^2, the root of {@code a + b} is {@code sqrt((a + c)/2) ± sqrt((a - c)/2)}. */
    private PolynomialFraction ofFactor(Polynomial positive) {
        List<Variable> inner = generators().in(positive);
        if (!inner.isEmpty()
                && generators().meaning(inner.getLast()) instanceof Generator.Sqrt
                && positive.degree(inner.getLast()) == 1) {
            Polynomial a = positive.coefficient(inner.getLast(), 0);
            Polynomial b = positive.subtract(a);
            Polynomial norm = generators().reduce(a.pow(2).subtract(b.pow(2)));
            Optional<PolynomialFraction> c = locality().peek(norm) > 0 ? exactRoot(norm) : Optional.empty();
            if (c.isPresent()) {
                PolynomialFraction larger = sqrt(Forms.of(a).plus(c.get()).half());
                PolynomialFraction smaller = sqrt(Forms.of(a).minus(c.get()).half());
                return larger.plus(smaller.times(Forms.of(locality().sign(b))));
            }
        }
        return generators().form(new Generator.Sqrt(positive));
    }

    /** The root of a positive polynomial, if it needs no generators but those of the polynomial. */
    private Optional<PolynomialFraction> exactRoot(Polynomial square) {
        List<Variable> allowed = generators().behind(Forms.of(square));
        if (allowed.isEmpty()
                && Factorization.of(square).factors().stream().anyMatch(factor -> factor.multiplicity() % 2 == 1)) {
            return Optional.empty();
        }
        return Optional.of(sqrt(Forms.of(square)))
                .filter(root -> allowed.containsAll(generators().behind(root)));
    }

    PolynomialFraction root(Crossing crossing) {
        Variable v = crossing.variable();
        Polynomial p = simplest(crossing).polynomial();
        Crossing simple = new Crossing(p, v, crossing.value());
        List<PolynomialFraction> k = p.coefficients(v).stream().map(Forms::of).toList();
        int degree = p.degree(v);
        PolynomialFraction centre =
                forms.over(k.get(degree - 1).negate(), k.get(degree).times(Forms.of(degree)));
        if (degree == 1) {
            return centre;
        }
        if (degree == 2) {
            PolynomialFraction spread = sqrt(Forms.of(Resultants.discriminant(p, v)));
            locality().keepRoots(p, v);
            int side = locality().peek(p.derivative(v), simple);
            return forms.normal(centre.plus(forms.over(spread, k.get(2).times(Forms.of(2L * side)))));
        }
        boolean swept = locality().isSwept(p);
        Optional<PolynomialFraction> mirrored = aroundCentre(simple, centre).filter(form -> !swept || isUnnested(form));
        if (mirrored.isPresent()) {
            return mirrored.get();
        }
        if (generators().support(p).equals(Set.of(v))) {
            p = crossing.value().minimalPolynomial(v);
        }
        Forms.require(swept || generators().in(p).isEmpty());
        locality().keepRoots(p, v);
        int index =
                locality().roots(p, v).stream().map(Crossing::value).toList().indexOf(crossing.value());
        return generators()
                .form(new Generator.NthRoot(p.rename(Map.of(v, Generator.ROOT)).normalized(), index));
    }

    /** Roots of moving roots have no integral here, though the numbered root may have one as an inverse function. */
    private boolean isUnnested(PolynomialFraction form) {
        return generators().behind(form).stream()
                .map(generators()::meaning)
                .allMatch(g -> g instanceof Generator.Sqrt(var radicand)
                        && generators().in(radicand).stream()
                                .noneMatch(inner -> locality().isSwept(Polynomial.of(inner))));
    }

    /** A polynomial that is even about the mean of its roots is one in the squared distance from there. */
    private Optional<PolynomialFraction> aroundCentre(Crossing crossing, PolynomialFraction centre) {
        Variable v = crossing.variable();
        Polynomial shifted = generators()
                .reduce(crossing.polynomial()
                        .substitute(
                                v,
                                Polynomial.of(v).multiply(centre.denominator()).add(centre.numerator()),
                                centre.denominator()));
        List<Polynomial> k = shifted.coefficients(v);
        if (IntStream.range(0, k.size()).anyMatch(i -> i % 2 == 1 && !k.get(i).isZero())) {
            return Optional.empty();
        }
        Polynomial halved = Polynomial.fromCoefficients(
                v,
                IntStream.range(0, k.size())
                        .filter(i -> i % 2 == 0)
                        .mapToObj(k::get)
                        .toList());
        PolynomialFraction offset = Forms.of(v).minus(centre);
        int side = locality().sign(offset.numerator(), crossing) * locality().sign(offset.denominator());
        RealAlgebraic square = locality()
                .sample(offset.numerator(), offset.denominator())
                .with(v, crossing.value())
                .evaluate(offset.numerator().pow(2), offset.denominator().pow(2));
        return Optional.of(
                centre.plus(sqrt(root(new Crossing(halved, v, square))).times(Forms.of(side))));
    }

    /** The same root, as a simple one of a factor. Over square roots, the factors of the norm may split it further. */
    Crossing simplest(Crossing crossing) {
        Variable v = crossing.variable();
        if (crossing.polynomial().degree(v) == 1) {
            return crossing;
        }
        Crossing factor = factorAt(crossing.polynomial(), crossing);
        Polynomial p = factor.polynomial();
        if (p.degree(v) > 1 && locality().peek(p.derivative(v), factor) == 0) {
            locality().keepRoots(p, v);
            return simplest(new Crossing(locality().gcd(p, p.derivative(v), v), v, crossing.value()));
        }
        if (p.degree(v) > 2 && !generators().in(p).isEmpty()) {
            Polynomial norm = p;
            for (Variable g : generators().behind(Forms.of(p)).reversed()) {
                norm = norm.contains(g) ? Resultants.resultant(generators().equation(g), norm, g) : norm;
            }
            if (!norm.isZero()) {
                Polynomial common = locality().gcd(p, factorAt(norm, factor).polynomial(), v);
                if (common.degree(v) < p.degree(v)) {
                    return simplest(new Crossing(common, v, crossing.value()));
                }
            }
        }
        return factor;
    }

    private Crossing factorAt(Polynomial multiple, Crossing crossing) {
        Variable v = crossing.variable();
        for (Polynomial base : Factorization.of(multiple).bases()) {
            if (base.contains(v) && locality().peek(base, crossing) == 0) {
                Polynomial full = locality().truncated(base, v);
                if (!full.isZero()) {
                    locality().keep(full, crossing);
                    return new Crossing(full, v, crossing.value());
                }
            }
        }
        return crossing;
    }

    /** An algebraic constant may be far simpler than its generators: a sum over all roots of a cubic is rational. */
    PolynomialFraction plainest(PolynomialFraction form) {
        boolean tangled = generators().behind(form).stream()
                .map(generators()::meaning)
                .anyMatch(g -> !(g instanceof Generator.Sqrt(var radicand) && radicand.isConstant()));
        if (!tangled
                || !generators()
                        .support(form.numerator().multiply(form.denominator()))
                        .isEmpty()) {
            return form;
        }
        return Budget.ifAffordable(2_000_000, () -> {
                    RealAlgebraic value = locality().value(form);
                    Polynomial minimal = value.minimalPolynomial(Generator.ROOT);
                    return minimal.totalDegree() > 2 ? form : root(new Crossing(minimal, Generator.ROOT, value));
                })
                .orElse(form);
    }
}

package org.realqe.qe.internal.elementary;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;

/** Arithmetic on closed forms. Each result is an identity between the walls of the locality. */
public record Forms(Locality locality) {
    public static final PolynomialFraction ZERO = of(0);
    public static final PolynomialFraction ONE = of(1);
    public static final PolynomialFraction PI = of(Pi.VARIABLE);

    public static PolynomialFraction of(long value) {
        return of(Polynomial.of(value));
    }

    public static PolynomialFraction of(Variable variable) {
        return of(Polynomial.of(variable));
    }

    public static PolynomialFraction of(Polynomial polynomial) {
        return PolynomialFraction.of(polynomial);
    }

    static PolynomialFraction of(long top, long bottom) {
        return PolynomialFraction.of(new BigFraction(top, bottom));
    }

    public Generators generators() {
        return locality.generators();
    }

    public PolynomialFraction times(PolynomialFraction left, PolynomialFraction right) {
        return normal(left.times(right));
    }

    /** For an algebraic divisor. */
    public PolynomialFraction over(PolynomialFraction dividend, PolynomialFraction divisor) {
        PolynomialFraction plain = normal(divisor);
        if (locality.sign(plain) == 0) {
            throw new NoClosedForm("it has a pole");
        }
        return normal(dividend.times(plain.reciprocal()));
    }

    /** For any form that can be shown not to be zero. */
    public PolynomialFraction reciprocal(PolynomialFraction form) {
        Map<Polynomial, PolynomialFraction> terms = terms(of(form.numerator()), transcendental(form.numerator()));
        if (terms.size() == 1
                && generators().in(terms.keySet().iterator().next()).isEmpty()) {
            require(locality.sign(terms.values().iterator().next()) != 0);
        } else {
            require(generators().parameters(form).isEmpty()
                    && TaylorRanges.enclose(form, generators(), 128)
                            .filter(range -> range.sign() != 0)
                            .isPresent());
        }
        return normal(form.reciprocal());
    }

    /** With each root reduced by its equation, and no square root in the denominator where a conjugate clears it without making walls for more variables. */
    public PolynomialFraction normal(PolynomialFraction form) {
        PolynomialFraction result = reduced(form);
        for (Variable g : generators().behind(result).reversed()) {
            Polynomial below = result.denominator();
            if (below.degree(g) == 1 && generators().meaning(g) instanceof Generator.Sqrt) {
                Polynomial conjugate = below.divideExact(Gcd.content(below, g))
                        .substitute(g, Polynomial.of(g).negate());
                if (isPlain(conjugate)
                        && locality.variesAlike(conjugate, Polynomial.of(g))
                        && locality.sign(conjugate) != 0) {
                    result = quotient(result.numerator().multiply(conjugate), below.multiply(conjugate));
                }
            }
        }
        return result;
    }

    /** Whether the locality can tell its sign. */
    private boolean isPlain(Polynomial p) {
        return generators().isAlgebraic(of(p)) && !generators().support(p).contains(Pi.VARIABLE);
    }

    private PolynomialFraction reduced(PolynomialFraction form) {
        return generators().behind(form).isEmpty() ? form : quotient(form.numerator(), form.denominator());
    }

    private PolynomialFraction quotient(Polynomial top, Polynomial bottom) {
        PolynomialFraction below = reduced(bottom);
        if (below.isZero()) {
            throw new NoClosedForm("it has a pole");
        }
        return reduced(top).times(below.reciprocal());
    }

    private PolynomialFraction reduced(Polynomial p) {
        Polynomial top = p;
        Polynomial bottom = Polynomial.ONE;
        for (Variable g : generators().behind(of(p)).reversed()) {
            if (top.degree(g) > 1 && generators().meaning(g).isAlgebraic()) {
                Polynomial equation = generators().equation(g);
                int excess = top.degree(g) - equation.degree(g) + 1;
                if (excess > 0) {
                    bottom = bottom.multiply(equation.leadingCoefficient(g).pow(excess));
                    top = top.pseudoRemainder(equation, g);
                }
            }
        }
        return PolynomialFraction.of(top, bottom);
    }

    public PolynomialFraction sqrt(PolynomialFraction radicand) {
        return new RootExtraction(this).sqrt(radicand);
    }

    /** The root as a function of the other variables. */
    public PolynomialFraction root(Crossing crossing) {
        return new RootExtraction(this).root(crossing);
    }

    /** The same root, as a simple one of a polynomial of low degree. */
    public Crossing simplest(Crossing crossing) {
        return new RootExtraction(this).simplest(crossing);
    }

    public PolynomialFraction substitute(PolynomialFraction form, Variable variable, PolynomialFraction value) {
        return substitute(form, Map.of(variable, value));
    }

    /** Puts in values that do not depend on the variables they replace. */
    public PolynomialFraction substitute(PolynomialFraction form, Map<Variable, PolynomialFraction> values) {
        return remade(
                form, values, g -> !Collections.disjoint(generators().support(Polynomial.of(g)), values.keySet()));
    }

    /** For a formula without quantifiers. */
    public Formula substitute(Formula formula, Map<Variable, PolynomialFraction> values) {
        return formula.mapAtoms(atom -> {
            PolynomialFraction image = substitute(of(atom.polynomial()), values);
            return Formula.atom(image.numerator().multiply(locality.sign(image.denominator())), atom.relation());
        });
    }

    /** As {@link #substitute}, for a form of another locality: there is none if it has no meaning in this one. */
    public PolynomialFraction adopt(PolynomialFraction form, Map<Variable, PolynomialFraction> values) {
        return remade(form, values, g -> !generators().support(Polynomial.of(g)).isEmpty());
    }

    private PolynomialFraction remade(
            PolynomialFraction form, Map<Variable, PolynomialFraction> values, Predicate<Variable> changes) {
        Map<Variable, PolynomialFraction> all = new HashMap<>(values);
        for (Variable g : generators().behind(form)) {
            if (changes.test(g)) {
                all.put(g, remade(generators().meaning(g), all));
            }
        }
        return evaluate(form, all);
    }

    private PolynomialFraction remade(Generator generator, Map<Variable, PolynomialFraction> values) {
        return switch (generator) {
            case Generator.Sqrt(var radicand) -> sqrt(evaluate(of(radicand), values));
            case Generator.ArcCosine(var cosine) -> {
                PolynomialFraction c = evaluate(cosine, values);
                require(locality.sign(normal(ONE.minus(c.power(2)))) >= 0);
                yield new Transcendentals(this).arccos(c);
            }
            case Generator.Logarithm(var argument) -> {
                PolynomialFraction x = evaluate(of(argument), values);
                require(locality.sign(x) > 0);
                yield new Transcendentals(this).log(x);
            }
            case Generator.NthRoot(var p, int index) -> {
                Polynomial image = evaluate(of(p), values).numerator();
                List<Crossing> roots = locality.roots(image, Generator.ROOT);
                locality.keepRoots(image, Generator.ROOT);
                require(index < roots.size());
                yield root(roots.get(index));
            }
            case Generator.Estimate _ -> throw new IllegalStateException("an estimate is a constant");
        };
    }

    static void require(boolean defined) {
        if (!defined) {
            throw new NoClosedForm("its integral has no closed form");
        }
    }

    private PolynomialFraction evaluate(PolynomialFraction form, Map<Variable, PolynomialFraction> values) {
        return over(evaluate(form.numerator(), values), evaluate(form.denominator(), values));
    }

    private PolynomialFraction evaluate(Polynomial p, Map<Variable, PolynomialFraction> values) {
        Optional<Variable> next =
                p.variables().stream().filter(values::containsKey).findFirst();
        if (next.isEmpty()) {
            return of(p);
        }
        PolynomialFraction value = Objects.requireNonNull(values.get(next.get()));
        PolynomialFraction sum = ZERO;
        for (Polynomial coefficient : p.coefficients(next.get()).reversed()) {
            sum = reduced(sum.times(value).plus(evaluate(coefficient, values)));
        }
        return sum;
    }

    /** The coefficients of the monomials in some variables, of which the denominator has none. */
    public static Map<Polynomial, PolynomialFraction> terms(PolynomialFraction form, List<Variable> variables) {
        Map<Polynomial, Polynomial> terms = Map.of(Polynomial.ONE, form.numerator());
        for (Variable v : variables) {
            require(!form.denominator().contains(v));
            Map<Polynomial, Polynomial> finer = new HashMap<>();
            terms.forEach((monomial, rest) -> {
                List<Polynomial> coefficients = rest.coefficients(v);
                for (int k = 0; k < coefficients.size(); k++) {
                    finer.put(monomial.multiply(Polynomial.of(v).pow(k)), coefficients.get(k));
                }
            });
            terms = finer;
            terms.values().removeIf(Polynomial::isZero);
        }
        Map<Polynomial, PolynomialFraction> result = new TreeMap<>();
        terms.forEach((monomial, top) -> result.put(monomial, PolynomialFraction.of(top, form.denominator())));
        result.values().removeIf(PolynomialFraction::isZero);
        return result;
    }

    /** The same value with as few arcs and roots as are found to do. */
    public PolynomialFraction tidy(PolynomialFraction form) {
        PolynomialFraction joined = new Transcendentals(this).withArcsJoined(normal(form));
        List<Variable> outer = transcendental(joined.numerator());
        if (!transcendental(joined.denominator()).isEmpty()) {
            return joined;
        }
        PolynomialFraction sum = ZERO;
        for (Map.Entry<Polynomial, PolynomialFraction> term :
                terms(joined, outer).entrySet()) {
            sum = sum.plus(of(term.getKey()).times(new RootExtraction(this).plainest(term.getValue())));
        }
        return normal(sum);
    }

    /** Pi and the generators of the polynomial that are not algebraic. */
    public List<Variable> transcendental(Polynomial p) {
        return p.variables().stream()
                .filter(v -> v.equals(Pi.VARIABLE)
                        || (generators().has(v) && !generators().meaning(v).isAlgebraic()))
                .toList();
    }
}

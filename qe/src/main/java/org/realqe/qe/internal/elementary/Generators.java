package org.realqe.qe.internal.elementary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.solved.Bound;

/**
 * The generators of some closed forms. A closed form is a {@link PolynomialFraction} in free variables, {@link Pi} and
 * the variables that are named here. These sort in the order in which they were made.
 */
public final class Generators {
    private final Map<Generator, Variable> names = new HashMap<>();
    private final Map<Variable, Generator> meanings = new HashMap<>();
    private final Map<Variable, Set<Variable>> supports = new HashMap<>();
    private final Map<Object, PolynomialFraction> estimates = new HashMap<>();

    PolynomialFraction form(Generator generator) {
        Variable name = names.get(generator);
        if (name == null) {
            name = Variable.of("%generator" + names.size());
            Set<Variable> support = new TreeSet<>();
            generator.arguments().forEach(argument -> support.addAll(support(argument)));
            support.remove(Generator.ROOT);
            names.put(generator, name);
            meanings.put(name, generator);
            supports.put(name, support);
        }
        return PolynomialFraction.of(Polynomial.of(name));
    }

    /** @param problem what the number is the answer to: equal problems get the same generator */
    public PolynomialFraction estimate(Object problem, Supplier<DyadicRange> range) {
        return estimates.computeIfAbsent(problem, _ -> form(new Generator.Estimate(range.get(), names.size())));
    }

    public boolean has(Variable variable) {
        return meanings.containsKey(variable);
    }

    public Generator meaning(Variable generator) {
        return Objects.requireNonNull(meanings.get(generator));
    }

    /** Those that occur in the polynomial itself, the earliest first. */
    public List<Variable> in(Polynomial p) {
        return p.variables().stream().filter(this::has).toList();
    }

    /** Those that the form needs, in it or in the arguments of others, the earliest first. */
    public List<Variable> behind(PolynomialFraction form) {
        TreeSet<Variable> all = new TreeSet<>(in(form.numerator()));
        all.addAll(in(form.denominator()));
        for (Variable g = all.isEmpty() ? null : all.last(); g != null; g = all.lower(g)) {
            meaning(g).arguments().forEach(argument -> all.addAll(in(argument)));
        }
        return List.copyOf(all);
    }

    /** The free variables that it depends on; pi counts as one. */
    public Set<Variable> support(Polynomial p) {
        Set<Variable> support = new TreeSet<>();
        p.variables().forEach(v -> support.addAll(supports.getOrDefault(v, Set.of(v))));
        return support;
    }

    /** The free variables that it depends on, without pi. */
    public Set<Variable> parameters(PolynomialFraction form) {
        Set<Variable> support = support(form.numerator());
        support.addAll(support(form.denominator()));
        support.remove(Pi.VARIABLE);
        return support;
    }

    /** The generators in the polynomial that depend on a free variable, the earliest first. */
    public List<Variable> varying(Polynomial p, Variable free) {
        return p.variables().stream()
                .filter(v -> supports.getOrDefault(v, Set.of()).contains(free))
                .toList();
    }

    /** Whether it is an algebraic function of the free variables and pi. */
    public boolean isAlgebraic(PolynomialFraction form) {
        return behind(form).stream().allMatch(g -> meaning(g).isAlgebraic());
    }

    /** Whether a number in it is known only by an enclosure. */
    public boolean isEstimate(PolynomialFraction form) {
        return behind(form).stream().anyMatch(g -> meaning(g) instanceof Generator.Estimate);
    }

    /** The polynomial that has an algebraic generator as a root. */
    Polynomial equation(Variable generator) {
        return meaning(generator) instanceof Generator.Sqrt(var radicand)
                ? Polynomial.of(generator).pow(2).subtract(radicand)
                : ((Generator.NthRoot) meaning(generator)).polynomial().rename(Map.of(Generator.ROOT, generator));
    }

    /** That a term equals the form. Its roots are bound variables, and its other generators free ones. */
    public Formula graph(PolynomialFraction form, Polynomial term) {
        TreeSet<Variable> roots = new TreeSet<>(in(form.numerator().multiply(form.denominator())));
        roots.removeIf(g -> !meaning(g).isAlgebraic());
        List.copyOf(roots).forEach(g -> roots.addAll(behind(Forms.of(g))));
        List<Formula> parts =
                new ArrayList<>(roots.stream().map(this::definition).toList());
        parts.add(Formula.atom(term.multiply(form.denominator()).subtract(form.numerator()), Relation.EQ));
        return Formula.exists(roots, Formula.and(parts));
    }

    /** That an algebraic generator has its value, given those before it. It may have quantifiers. */
    private Formula definition(Variable generator) {
        if (meaning(generator) instanceof Generator.NthRoot(var p, int index)) {
            Bound root = p.variables().size() == 1
                    ? new Bound.Fixed(RealAlgebraic.roots(p).get(index))
                    : new Bound.Numbered(p, Generator.ROOT, index + 1, index + 1);
            return root.equalTo(Polynomial.of(generator));
        }
        return Formula.and(
                Formula.atom(equation(generator), Relation.EQ), Formula.atom(Polynomial.of(generator), Relation.GE));
    }

    /** The same number with no square of a square root in it. */
    public Polynomial reduce(Polynomial p) {
        Polynomial result = p;
        for (Variable g : behind(PolynomialFraction.of(p)).reversed()) {
            if (result.degree(g) > 1 && meaning(g) instanceof Generator.Sqrt) {
                result = result.pseudoRemainder(equation(g), g);
            }
        }
        return result;
    }
}

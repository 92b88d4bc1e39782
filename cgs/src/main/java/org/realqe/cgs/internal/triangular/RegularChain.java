package org.realqe.cgs.internal.triangular;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Resultants;

/**
 * A square-free regular chain: each link determines a new variable, and no initial or separant vanishes at any solution.
 * Every variable without a link is a parameter, so the chain stands for finitely many points over the algebraic closure
 * of the parameters' field. A polynomial is a <em>unit</em> if it vanishes at none of them.
 */
public final class RegularChain {
    public static final RegularChain EMPTY = new RegularChain(List.of(), List.of(), Probe.EMPTY);

    private static final long RATIONALIZING_STEPS = 20_000_000;

    private final List<Link> links;
    private final List<Polynomial> initialFactors;
    private final Probe probe;

    /** Some of a chain's points: a polynomial vanishes at all of them or at none. */
    public record Part(RegularChain chain, boolean zero) {}

    /** Some of a chain's points, over which a gcd is the same polynomial. */
    private record Divisor(RegularChain chain, Polynomial gcd) {}

    private RegularChain(List<Link> links, List<Polynomial> initialFactors, Probe probe) {
        this.links = links;
        this.initialFactors = initialFactors;
        this.probe = probe;
    }

    /** Lowest first. */
    public List<Link> links() {
        return links;
    }

    public List<Variable> variables() {
        return links.stream().map(Link::variable).toList();
    }

    /** The number of points. */
    public long degree() {
        return links.stream().mapToLong(Link::degree).reduce(1, (a, b) -> a * b);
    }

    /** The irreducible factors of the initials. */
    public List<Polynomial> initialFactors() {
        return initialFactors;
    }

    /** The remainder, up to factors of the initials. It is zero just if the polynomial vanishes at every point. */
    public Polynomial reduce(Polynomial polynomial) {
        Polynomial rest = polynomial;
        for (int i = links.size() - 1; i >= 0 && !rest.isZero(); i--) {
            Link link = links.get(i);
            if (rest.degree(link.variable()) >= link.degree()) {
                rest = withoutInitials(rest.pseudoRemainder(link.polynomial(), link.variable()));
            }
        }
        return rest;
    }

    private Polynomial withoutInitials(Polynomial polynomial) {
        Polynomial rest = polynomial.isZero() ? polynomial : polynomial.normalized();
        for (Polynomial factor : initialFactors) {
            while (!rest.isZero()) {
                Optional<Polynomial> quotient = rest.tryDivide(factor);
                if (quotient.isEmpty()) {
                    break;
                }
                rest = quotient.get();
            }
        }
        return rest;
    }

    /** A polynomial in the parameters that vanishes wherever the given one and the links have a common zero. */
    public Polynomial norm(Polynomial polynomial) {
        return norm(links, polynomial);
    }

    /** The same for any triangular list of links, lowest first. */
    public static Polynomial norm(List<Link> links, Polynomial polynomial) {
        Polynomial norm = polynomial;
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            norm = norm.pseudoRemainder(link.polynomial(), link.variable());
            if (norm.contains(link.variable())) {
                for (int j = i - 1; j >= 0; j--) {
                    norm = norm.pseudoRemainder(
                            links.get(j).polynomial(), links.get(j).variable());
                }
            }
            if (norm.contains(link.variable())) {
                norm = Resultants.resultant(norm.primitive(), link.polynomial(), link.variable());
            }
            if (norm.isZero()) {
                break;
            }
            norm = norm.primitive();
        }
        return norm;
    }

    /** A quick test that may miss a unit, but never passes anything else. */
    public boolean isPlainlyUnit(Polynomial polynomial) {
        return !polynomial.isZero() && (topLevel(polynomial) < 0 || probe.showsUnit(polynomial));
    }

    /** Separates the points where the polynomial vanishes from those where it does not. */
    public List<Part> split(Polynomial polynomial) {
        if (isPlainlyUnit(polynomial)) {
            return List.of(new Part(this, false));
        }
        Polynomial rest = reduce(polynomial);
        int level = topLevel(rest);
        if (level < 0) {
            return List.of(new Part(this, rest.isZero()));
        }
        Link link = links.get(level);
        Variable v = link.variable();
        List<Link> above = links.subList(level + 1, links.size());
        List<Part> parts = new ArrayList<>();
        for (Divisor divisor : below(level).gcds(link, rest)) {
            RegularChain base = divisor.chain();
            int degree = divisor.gcd().degree(v);
            if (degree == 0 || degree == link.degree()) {
                parts.add(new Part(base.with(link).withAll(above), degree > 0));
            } else {
                RegularChain zeros = base.with(new Link(v, divisor.gcd()));
                Polynomial others = zeros.links.get(level).pseudoQuotient(link.polynomial());
                parts.add(new Part(zeros.withAll(above), true));
                parts.add(new Part(base.with(new Link(v, others)).withAll(above), false));
            }
        }
        return parts;
    }

    /** The points where the polynomial does not vanish. */
    public List<RegularChain> without(Polynomial polynomial) {
        return split(polynomial).stream()
                .filter(part -> !part.zero())
                .map(Part::chain)
                .toList();
    }

    /** Adjoins the distinct roots of a link whose initial is a unit. */
    List<RegularChain> extend(Link link) {
        RegularChain longer = with(link);
        Link top = longer.links.get(links.size());
        if (top.degree() == 1 || longer.isPlainlyUnit(top.separant())) {
            return List.of(longer);
        }
        List<RegularChain> chains = new ArrayList<>();
        for (Divisor repeated : gcds(top, top.separant())) {
            Variable v = top.variable();
            Polynomial distinct = repeated.gcd().contains(v)
                    ? new Link(v, repeated.gcd()).pseudoQuotient(top.polynomial())
                    : top.polynomial();
            chains.add(repeated.chain().with(new Link(v, distinct)));
        }
        return chains;
    }

    /** Euclid's algorithm over this chain, which splits it where a leading coefficient is a zero divisor. */
    private List<Divisor> gcds(Link first, Polynomial second) {
        Variable v = first.variable();
        Polynomial next = reduce(second);
        if (next.isZero()) {
            return List.of(new Divisor(this, first.polynomial()));
        }
        List<Divisor> divisors = new ArrayList<>();
        for (Part part : split(next.leadingCoefficient(v))) {
            RegularChain chain = part.chain();
            if (part.zero()) {
                divisors.addAll(chain.gcds(first, next.reductum(v)));
            } else if (next.contains(v)) {
                Polynomial divisor = next.divideExact(Gcd.content(next, v));
                divisors.addAll(
                        chain.gcds(new Link(v, divisor), first.polynomial().pseudoRemainder(divisor, v)));
            } else {
                divisors.add(new Divisor(chain, Polynomial.ONE));
            }
        }
        return divisors;
    }

    private RegularChain withAll(List<Link> further) {
        RegularChain chain = this;
        for (Link link : further) {
            chain = chain.with(link);
        }
        return chain;
    }

    private RegularChain with(Link link) {
        return append(new Link(link.variable(), rationalized(link)));
    }

    private RegularChain append(Link link) {
        List<Link> longer = new ArrayList<>(links);
        longer.add(link);
        Set<Polynomial> factors = new LinkedHashSet<>(initialFactors);
        factors.addAll(Factorization.of(link.initial()).bases());
        return new RegularChain(List.copyOf(longer), List.copyOf(factors), probe.with(link));
    }

    private RegularChain below(int level) {
        RegularChain chain = EMPTY;
        for (Link link : links.subList(0, level)) {
            chain = chain.append(link);
        }
        return chain;
    }

    /**
     * A unit multiple of the link whose initial holds parameters only, where one is easily found. That form is unique
     * but for its content, so what should cancel does.
     */
    private Polynomial rationalized(Link link) {
        Variable v = link.variable();
        Polynomial result = primitive(reduce(link.polynomial()), v);
        for (int level = links.size() - 1; level >= 0; level--) {
            Link current = new Link(v, result);
            Link lower = links.get(level);
            if (topLevel(current.initial()) == level) {
                result = Budget.attempt(RATIONALIZING_STEPS, () -> rationalized(current, lower))
                        .orElse(result);
            }
        }
        return result;
    }

    private Polynomial rationalized(Link link, Link lower) {
        Polynomial conjugates = conjugates(link.initial(), lower);
        return isPlainlyUnit(conjugates)
                ? primitive(reduce(link.polynomial().multiply(conjugates)), link.variable())
                : link.polynomial();
    }

    /** A cofactor whose product with the polynomial is, modulo the link, free of the link's variable. */
    private static Polynomial conjugates(Polynomial polynomial, Link link) {
        Variable v = link.variable();
        Polynomial dividend = link.polynomial();
        Polynomial dividendCofactor = Polynomial.ZERO;
        Link divisor = new Link(v, polynomial);
        Polynomial cofactor = Polynomial.ONE;
        while (divisor.degree() > 0) {
            Polynomial scale = divisor.initial().pow(dividend.degree(v) - divisor.degree() + 1);
            Polynomial remainder = dividend.pseudoRemainder(divisor.polynomial(), v);
            Polynomial next =
                    dividendCofactor.multiply(scale).subtract(cofactor.multiply(divisor.pseudoQuotient(dividend)));
            dividend = divisor.polynomial();
            dividendCofactor = cofactor;
            divisor = new Link(v, remainder);
            cofactor = next;
        }
        return primitive(cofactor, v);
    }

    private static Polynomial primitive(Polynomial polynomial, Variable v) {
        return polynomial.divideExact(Gcd.content(polynomial, v)).normalized();
    }

    /** The highest link whose variable occurs, or -1. */
    private int topLevel(Polynomial polynomial) {
        int level = links.size() - 1;
        while (level >= 0 && !polynomial.contains(links.get(level).variable())) {
            level--;
        }
        return level;
    }

    @Override
    public String toString() {
        return links.toString();
    }
}

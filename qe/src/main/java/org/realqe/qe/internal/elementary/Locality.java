package org.realqe.qe.internal.elementary;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.Eliminants;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.algebra.internal.resultant.Resultants;

/**
 * A sample point that stands for the points around it. A computation reads signs at the sample, and those that it
 * relies on are kept: they become {@link #walls}, and its result holds on each connected set around the sample on which
 * no wall changes sign. The outermost locality has the parameters, and each inner one adds one variable.
 *
 * <p>Roots are kept by Collins's theorem, in Hong's form. Where a polynomial keeps its degree, and that of its gcd with
 * its derivative, its real roots are continuous and keep their number. Where its gcd with another keeps its degree too,
 * the other keeps its sign along each of them. Principal subresultant coefficients give these degrees.
 */
public final class Locality {
    private final Generators generators;
    private final @Nullable Locality outer;
    private final List<Variable> variables;
    private final Set<Polynomial> walls = new TreeSet<>();
    private final Set<Object> kept = new HashSet<>();
    private final Map<Polynomial, Integer> signs = new HashMap<>();
    private final Map<List<Object>, List<Crossing>> roots = new HashMap<>();
    /** With the values of those generators that have been needed. */
    private SamplePoint point;

    private Locality(Generators generators, @Nullable Locality outer, List<Variable> variables, SamplePoint point) {
        this.generators = generators;
        this.outer = outer;
        this.variables = variables;
        this.point = point;
    }

    public static Locality around(SamplePoint parameters, Generators generators) {
        return new Locality(generators, null, parameters.variables(), parameters);
    }

    public Locality with(Variable variable, BigFraction value) {
        return new Locality(generators, this, List.of(variable), point.with(variable, RealAlgebraic.of(value)));
    }

    public Generators generators() {
        return generators;
    }

    /** Irreducible polynomials in its own variables. Those of an inner locality may have outer generators. */
    public Set<Polynomial> walls() {
        return Collections.unmodifiableSet(walls);
    }

    /** Whether the polynomial depends on a variable that is being integrated over. */
    boolean isSwept(Polynomial p) {
        return owner(p).outer != null;
    }

    /** Whether both are constant, or both depend last on the variables of the same locality. */
    boolean variesAlike(Polynomial p, Polynomial q) {
        return owner(p) == owner(q)
                && generators.support(p).isEmpty() == generators.support(q).isEmpty();
    }

    private Locality owner(Polynomial p) {
        Set<Variable> support = generators.support(p);
        Locality owner = this;
        while (owner.outer != null && Collections.disjoint(support, owner.variables)) {
            owner = owner.outer;
        }
        return owner;
    }

    /** The sample, with values for the generators of these polynomials. */
    public SamplePoint sample(Polynomial... polynomials) {
        for (Polynomial p : polynomials) {
            for (Variable g : generators.in(p)) {
                if (!point.assigns(g)) {
                    RealAlgebraic value = value(g);
                    point = point.with(g, value);
                }
            }
        }
        return point;
    }

    private RealAlgebraic value(Variable g) {
        Locality owner = owner(Polynomial.of(g));
        if (owner != this) {
            return owner.sample(Polynomial.of(g)).value(g);
        }
        Generator meaning = generators.meaning(g);
        List<RealAlgebraic> all = sample(meaning.arguments().getFirst()).roots(generators.equation(g), g);
        return meaning instanceof Generator.NthRoot(var _, int index) ? all.get(index) : all.getLast();
    }

    /** The value of an algebraic form at the sample. */
    public RealAlgebraic value(PolynomialFraction form) {
        return sample(form.numerator(), form.denominator()).evaluate(form.numerator(), form.denominator());
    }

    /** The sign at the sample alone. */
    public int peek(Polynomial p) {
        if (p.isConstant()) {
            return p.constantTerm().signum();
        }
        Locality owner = owner(p);
        return owner.signs.computeIfAbsent(p, _ -> owner.sample(p).sign(p));
    }

    /** The sign at a root over the sample alone. */
    public int peek(Polynomial p, Crossing at) {
        return p.contains(at.variable())
                ? sample(p).with(at.variable(), at.value()).sign(p)
                : peek(p);
    }

    /** The sign, which is kept. */
    public int sign(Polynomial p) {
        keep(p);
        return peek(p);
    }

    /** The sign of an algebraic form, which is kept. */
    public int sign(PolynomialFraction form) {
        return sign(form.numerator()) * sign(form.denominator());
    }

    /** The sign along a root, which is kept. */
    public int sign(Polynomial p, Crossing at) {
        keep(p, at);
        return peek(p, at);
    }

    public void keep(Polynomial p) {
        if (generators.support(p).isEmpty()) {
            return;
        }
        Locality owner = owner(p);
        if (owner.kept.add(p)) {
            Factorization.of(generators.reduce(p)).bases().forEach(owner::keepFactor);
        }
    }

    private void keepFactor(Polynomial factor) {
        if (generators.support(factor).isEmpty()) {
            return;
        }
        Locality owner = owner(factor);
        List<Variable> inner =
                owner.outer == null ? generators.in(factor) : generators.varying(factor, owner.variables.getFirst());
        if (inner.isEmpty()) {
            owner.walls.add(factor);
        } else {
            Polynomial equation = generators.equation(inner.getLast());
            owner.keepRoots(equation, inner.getLast());
            owner.keepGcd(equation, factor, inner.getLast());
        }
    }

    /** Keeps the root, and the sign of the polynomial along it. */
    public void keep(Polynomial p, Crossing at) {
        keepRoots(at.polynomial(), at.variable());
        keepGcd(at.polynomial(), p, at.variable());
    }

    /** Keeps the number of real roots in a variable that is not one of the locality, or is being solved for. */
    public void keepRoots(Polynomial p, Variable v) {
        if (!isRigid(p, v) && kept.add(List.of(p, v))) {
            Polynomial full = truncated(p, v);
            if (full.degree(v) > 1) {
                keepGcd(full, full.derivative(v), v);
            }
        }
    }

    private boolean isRigid(Polynomial p, Variable v) {
        return p.variables().stream()
                .allMatch(
                        w -> w.equals(v) || generators.support(Polynomial.of(w)).isEmpty());
    }

    private void keepGcd(Polynomial full, Polynomial other, Variable v) {
        if (!other.contains(v)) {
            keep(other);
        } else if (!full.equals(other)
                && !(isRigid(full, v) && isRigid(other, v))
                && kept.add(List.of(full, other, v))
                && sign(generators.reduce(Eliminants.resultant(full, other, v))) == 0) {
            gcd(full, other, v);
        }
    }

    /** A polynomial that has just the common roots of the two, and keeps its degree. The first has its full degree. */
    Polynomial gcd(Polynomial full, Polynomial other, Variable v) {
        Polynomial second = truncated(other, v);
        if (!second.contains(v)) {
            return second.isZero() ? full : second;
        }
        List<Polynomial> chain = Resultants.subresultants(full, second, v);
        int degree = 0;
        while (sign(generators.reduce(chain.get(degree).coefficient(v, degree))) == 0) {
            degree++;
        }
        return generators.reduce(chain.get(degree));
    }

    /** Without the leading terms that vanish. Its degree is kept. */
    public Polynomial truncated(Polynomial p, Variable v) {
        Polynomial rest = p;
        while (!rest.isZero() && sign(rest.leadingCoefficient(v)) == 0) {
            rest = rest.reductum(v);
        }
        return rest;
    }

    /** The distinct real roots, ascending; none if the polynomial vanishes for all values. Only its degree is kept. */
    public List<Crossing> roots(Polynomial p, Variable v) {
        return roots.computeIfAbsent(List.of(p, v), _ -> {
            Polynomial full = truncated(p, v);
            return full.contains(v)
                    ? sample(full).roots(full, v).stream()
                            .map(value -> new Crossing(full, v, value))
                            .toList()
                    : List.of();
        });
    }
}

package org.realqe.cad.internal.covering;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.Eliminants;

/** The factors met under one order of the variables, and their projections, each computed when first asked for. */
public final class Projection {
    private final List<Variable> order;
    private final Map<Variable, Integer> levels = new HashMap<>();
    private final List<Factor> factors = new ArrayList<>();
    private final Map<Polynomial, Factor> interned = new HashMap<>();
    private final Map<Polynomial, FactoredPolynomial> products = new HashMap<>();
    private final Map<Factor, FactoredPolynomial> discriminants = new HashMap<>();
    private final Map<Long, FactoredPolynomial> coefficients = new HashMap<>();
    private final Map<Long, FactoredPolynomial> resultants = new HashMap<>();

    /** The last variable is projected first. */
    public Projection(List<Variable> order) {
        this.order = List.copyOf(order);
        for (Variable v : order) {
            levels.put(v, levels.size() + 1);
        }
    }

    public Variable variable(int level) {
        return order.get(level - 1);
    }

    public int level(Variable v) {
        return Objects.requireNonNull(levels.get(v));
    }

    int level(Collection<Variable> variables) {
        int level = 0;
        for (Variable v : variables) {
            level = Math.max(level, level(v));
        }
        return level;
    }

    Factor factor(int id) {
        return factors.get(id);
    }

    /** Factors that are plainly positive everywhere are left out. */
    public FactoredPolynomial factorize(Polynomial p) {
        if (p.isConstant()) {
            return new FactoredPolynomial(p.constantTerm().signum(), List.of(), List.of());
        }
        FactoredPolynomial known = products.get(p);
        if (known == null) {
            List<Factor> odd = new ArrayList<>();
            List<Factor> even = new ArrayList<>();
            for (Factorization.Factor power : Factorization.of(p.normalized()).factors()) {
                if (!isPositive(power.base())) {
                    (power.multiplicity() % 2 == 1 ? odd : even).add(intern(power.base()));
                }
            }
            known = new FactoredPolynomial(p.leadingSign(), odd, even);
            products.put(p, known);
        }
        return known;
    }

    /** The product of distinct factors, which will not be factored again. */
    public Polynomial multiply(List<Factor> distinct) {
        Polynomial product = Polynomial.ONE;
        for (Factor factor : distinct) {
            product = product.multiply(factor.polynomial());
        }
        products.putIfAbsent(product, new FactoredPolynomial(1, distinct, List.of()));
        return product;
    }

    private static boolean isPositive(Polynomial p) {
        if (p.constantTerm().signum() <= 0) {
            return false;
        }
        for (int term = 0; term < p.size(); term++) {
            for (int i = 0; i < p.variables().size(); i++) {
                if (p.exponent(term, i) % 2 == 1) {
                    return false;
                }
            }
            if (p.coefficient(term).signum() < 0) {
                return false;
            }
        }
        return true;
    }

    public Factor intern(Polynomial irreducible) {
        Factor factor = interned.get(irreducible);
        if (factor == null) {
            int level = level(irreducible.variables());
            List<Variable> others = new ArrayList<>(irreducible.variables());
            others.remove(variable(level));
            factor = new Factor(factors.size(), irreducible, variable(level), level, level(others));
            factors.add(factor);
            interned.put(irreducible, factor);
            products.putIfAbsent(irreducible, new FactoredPolynomial(1, List.of(factor), List.of()));
        }
        return factor;
    }

    public FactoredPolynomial coefficient(Factor f, int power) {
        FactoredPolynomial known = coefficients.get(key(f.id, power));
        if (known == null) {
            known = factorize(f.polynomial().coefficient(f.variable(), power));
            coefficients.put(key(f.id, power), known);
        }
        return known;
    }

    FactoredPolynomial discriminant(Factor f) {
        FactoredPolynomial known = discriminants.get(f);
        if (known == null) {
            boolean constant = f.degree() < 2 || f.baseLevel() == 0;
            known = factorize(constant ? Polynomial.ONE : Eliminants.discriminant(f.polynomial(), f.variable()));
            discriminants.put(f, known);
        }
        return known;
    }

    /** Up to its sign, for two different factors of one level. */
    FactoredPolynomial resultant(Factor f, Factor g) {
        long key = key(Math.min(f.id, g.id), Math.max(f.id, g.id));
        FactoredPolynomial known = resultants.get(key);
        if (known == null) {
            boolean constant = f.baseLevel() == 0 && g.baseLevel() == 0;
            known = factorize(
                    constant ? Polynomial.ONE : Eliminants.resultant(f.polynomial(), g.polynomial(), f.variable()));
            resultants.put(key, known);
        }
        return known;
    }

    /** One to one, and well spread under {@link Long#hashCode}. */
    private static long key(int first, int second) {
        return (((long) first << 32) | second) * 0x9E3779B97F4A7C15L;
    }
}

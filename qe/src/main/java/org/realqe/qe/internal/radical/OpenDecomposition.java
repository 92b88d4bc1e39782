package org.realqe.qe.internal.radical;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.resultant.Resultants;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/**
 * A rational point in each connected component of the set where no boundary vanishes. Over a connected set on which
 * the leading coefficients, discriminants and resultants of coprime square-free polynomials have no zero, their real
 * roots are continuous functions that never meet. So no other coefficient and no algebraic sample is needed.
 */
final class OpenDecomposition {
    /** In the order of lifting. */
    private final List<Variable> order = new ArrayList<>();

    private final List<List<Polynomial>> levels = new ArrayList<>();
    private final List<Formula> region;

    /** Points at which a formula of the region fails are left out; its polynomials count as boundaries. */
    OpenDecomposition(List<Variable> variables, Collection<Polynomial> boundaries, List<Formula> region) {
        this.region = region;
        Set<Polynomial> pending = new TreeSet<>(boundaries);
        Formula.and(region).atoms().forEach(atom -> pending.add(atom.polynomial()));
        List<Variable> left = new ArrayList<>(variables);
        while (!left.isEmpty()) {
            List<Polynomial> basis = left.size() == 1 ? coprime(pending) : irreducible(pending);
            Variable v = Collections.min(
                    left,
                    Ordering.comparingLong(u -> basis.stream()
                            .mapToLong(p -> (long) p.degree(u) * p.size())
                            .sum()));
            left.remove(v);
            List<Polynomial> level = basis.stream().filter(p -> p.contains(v)).toList();
            order.add(0, v);
            levels.add(0, level);
            pending.clear();
            basis.stream().filter(p -> !p.contains(v)).forEach(pending::add);
            for (int i = 0; i < level.size() && !left.isEmpty(); i++) {
                Polynomial p = level.get(i);
                pending.add(p.leadingCoefficient(v));
                pending.add(Resultants.discriminant(p, v));
                level.subList(0, i).forEach(q -> pending.add(Resultants.resultant(p, q, v)));
            }
        }
    }

    private static List<Polynomial> irreducible(Set<Polynomial> polynomials) {
        return polynomials.stream()
                .flatMap(p -> Factorization.of(p).bases().stream())
                .distinct()
                .toList();
    }

    /** The last polynomials have degrees in the hundreds, and need not be factored. */
    private static List<Polynomial> coprime(Set<Polynomial> polynomials) {
        List<Polynomial> basis = new ArrayList<>();
        for (Polynomial polynomial : polynomials) {
            for (Polynomial part : Factorization.squareFree(polynomial).bases()) {
                Polynomial rest = part;
                for (Polynomial earlier : basis) {
                    rest = rest.divideExact(Gcd.of(rest, earlier));
                }
                if (!rest.isConstant()) {
                    basis.add(rest);
                }
            }
        }
        return basis;
    }

    /** Whether the test holds at one of the points. */
    boolean anyPoint(Predicate<Map<Variable, BigFraction>> test) {
        return anyPoint(Map.of(), test);
    }

    private boolean anyPoint(Map<Variable, BigFraction> point, Predicate<Map<Variable, BigFraction>> test) {
        for (Formula part : region) {
            if (point.keySet().containsAll(part.freeVariables()) && part.specialize(point) == Truth.FALSE) {
                return false;
            }
        }
        if (point.size() == order.size()) {
            return test.test(point);
        }
        List<RealAlgebraic> roots = new ArrayList<>();
        levels.get(point.size()).forEach(p -> roots.addAll(RealAlgebraic.roots(p.specialize(point))));
        Collections.sort(roots);
        for (int gap = 0; gap <= roots.size(); gap++) {
            Map<Variable, BigFraction> longer = new HashMap<>(point);
            longer.put(order.get(point.size()), sample(roots, gap));
            if (anyPoint(longer, test)) {
                return true;
            }
        }
        return false;
    }

    private static BigFraction sample(List<RealAlgebraic> roots, int gap) {
        if (gap == roots.size()) {
            return gap == 0 ? BigFraction.ZERO : roots.get(gap - 1).integerAbove();
        }
        return gap == 0 ? roots.get(0).integerBelow() : RealAlgebraic.between(roots.get(gap - 1), roots.get(gap));
    }
}

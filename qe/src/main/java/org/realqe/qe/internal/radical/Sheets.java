package org.realqe.qe.internal.radical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.algebra.internal.resultant.Resultants;
import org.realqe.cgs.internal.triangular.Link;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Task;

/**
 * A conjunction whose equations define some variables, one after another, as algebraic functions of the rest.
 *
 * @param base the variables that no equation defines
 * @param links the equations; each mentions only the base, its own variable and those of earlier links
 * @param conditions the other conjuncts
 */
public record Sheets(List<Variable> base, List<Link> links, List<Formula> conditions) {
    private static final int MOST_EQUATIONS = 12;

    /** Empty unless the task has no inner quantifier and its equations are triangular. */
    public static Optional<Sheets> of(Task task) {
        List<Atom> equations = task.equations();
        if (equations.size() > MOST_EQUATIONS || !task.matrix().isQuantifierFree()) {
            return Optional.empty();
        }
        List<Polynomial> all = equations.stream().map(Atom::polynomial).toList();
        Comparator<Link> preference = Ordering.<Link>comparingLong(link -> uses(link.variable(), all))
                .thenComparing(link -> !isRoot(link))
                .thenComparingInt(link -> link.degree())
                .thenComparingInt(link -> link.polynomial().variables().size());
        List<Polynomial> left = new ArrayList<>(all);
        List<Link> links = new ArrayList<>();
        List<Variable> base = new ArrayList<>(task.matrix().freeVariables());
        while (!left.isEmpty()) {
            Budget.spend(10L * left.size() * base.size());
            Optional<Link> last = left.stream()
                    .flatMap(p -> p.variables().stream()
                            .filter(v -> uses(v, left) == 1 && task.variables().contains(v))
                            .map(v -> new Link(v, p)))
                    .min(preference);
            if (last.isEmpty()) {
                return Optional.empty();
            }
            links.add(0, last.get());
            left.remove(last.get().polynomial());
            base.remove(last.get().variable());
        }
        List<Formula> conditions = new ArrayList<>(task.matrix().conjuncts());
        conditions.removeAll(equations);
        return Optional.of(new Sheets(base, links, conditions));
    }

    private static long uses(Variable v, List<Polynomial> equations) {
        return equations.stream().filter(p -> p.contains(v)).count();
    }

    /** Whether the link reads {@code d*v^k = n} with k at least 2, and v in neither d nor n. */
    static boolean isRoot(Link link) {
        Variable v = link.variable();
        return link.degree() > 1 && !link.polynomial().reductum(v).contains(v);
    }

    /** How many links are roots of something that varies. */
    public int roots() {
        return (int) links.stream()
                .filter(link -> isRoot(link) && link.polynomial().variables().size() > 1)
                .count();
    }

    /** That of the base, or one less if scaling the base alike scales each root by some power and keeps all atoms. */
    public int dimension() {
        Map<Variable, BigFraction> degrees = new HashMap<>();
        for (Link link : links) {
            Variable v = link.variable();
            Polynomial lowest = link.polynomial().coefficient(v, 0);
            BigFraction gap = lowest.isZero()
                    ? BigFraction.ZERO
                    : degree(lowest, 0, degrees).subtract(degree(link.initial(), 0, degrees));
            degrees.put(v, gap.divide(link.degree()));
        }
        boolean cones = Stream.concat(
                        links.stream().map(Link::polynomial),
                        Formula.and(conditions).atoms().stream().map(Atom::polynomial))
                .allMatch(p -> isHomogeneous(p, degrees));
        return base.size() - (cones && !base.isEmpty() ? 1 : 0);
    }

    static boolean isHomogeneous(Polynomial p) {
        return isHomogeneous(p, Map.of());
    }

    private static boolean isHomogeneous(Polynomial p, Map<Variable, BigFraction> degrees) {
        return IntStream.range(1, p.size())
                .allMatch(term -> degree(p, term, degrees).equals(degree(p, 0, degrees)));
    }

    /** A variable without a given degree has degree 1. */
    private static BigFraction degree(Polynomial p, int term, Map<Variable, BigFraction> degrees) {
        Budget.spend(10L * p.variables().size());
        BigFraction sum = BigFraction.ZERO;
        for (int i = 0; i < p.variables().size(); i++) {
            sum = sum.add(
                    degrees.getOrDefault(p.variables().get(i), BigFraction.ONE).multiply(p.exponent(term, i)));
        }
        return sum;
    }

    /** The distinct irreducible factors of the leading coefficients. */
    Set<Polynomial> initials() {
        Set<Polynomial> factors = new TreeSet<>();
        for (Link link : links) {
            factors.addAll(Factorization.of(link.initial()).bases());
        }
        return factors;
    }

    /**
     * A polynomial in the base that vanishes under every zero of p at which no initial of a link does, up to the last
     * link that p mentions. It is zero if p vanishes on a whole sheet, real or not.
     */
    Polynomial norm(Polynomial p) {
        int height = links.size();
        while (height > 0 && !p.contains(links.get(height - 1).variable())) {
            height--;
        }
        Set<Polynomial> units = new Sheets(base, links.subList(0, height), conditions).initials();
        Polynomial norm = p;
        for (int i = height - 1; i >= 0 && !norm.isZero(); i--) {
            Link link = links.get(i);
            Variable v = link.variable();
            for (int j = i; j >= 0; j--) {
                Link lower = links.get(j);
                if (j == i || isRoot(lower)) {
                    norm = norm.pseudoRemainder(lower.polynomial(), lower.variable());
                }
            }
            norm = without(units, norm);
            if (norm.contains(v)) {
                norm = Resultants.resultant(link.polynomial(), norm, v);
            }
        }
        return without(units, norm);
    }

    private static Polynomial without(Set<Polynomial> units, Polynomial p) {
        if (p.isZero()) {
            return p;
        }
        Polynomial rest = p.normalized();
        for (Polynomial unit : units) {
            for (Optional<Polynomial> part = rest.tryDivide(unit); part.isPresent(); part = rest.tryDivide(unit)) {
                rest = part.get();
            }
        }
        return rest;
    }

    /** Whether the conditions hold at some real solution of the links over a point of the base. */
    boolean holdsOver(SamplePoint point) {
        return holdsOver(point, 0, conditions);
    }

    private boolean holdsOver(SamplePoint point, int level, List<Formula> open) {
        List<Formula> later = new ArrayList<>();
        for (Formula condition : open) {
            if (!condition.freeVariables().stream().allMatch(point::assigns)) {
                later.add(condition);
            } else if (!condition.holds(point::sign)) {
                return false;
            }
        }
        if (level == links.size()) {
            return true;
        }
        Variable v = links.get(level).variable();
        return point.roots(links.get(level).polynomial(), v).stream()
                .anyMatch(root -> holdsOver(point.with(v, root), level + 1, later));
    }

    /** The same without its first link, whose variable joins the base. */
    Sheets aboveFirst() {
        List<Variable> wider = new ArrayList<>(base);
        wider.add(links.get(0).variable());
        Collections.sort(wider);
        return new Sheets(wider, links.subList(1, links.size()), conditions);
    }
}

package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.algebra.internal.resultant.Resultants;
import org.realqe.cgs.internal.triangular.Link;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Task;

/**
 * Solves a sparse system where no variable is zero, by resultants. There monomial factors may be dropped, which keeps
 * the degrees far below those of a Gröbner basis. A resultant vanishes under every common zero, so the roots of the
 * last one, lifted level by level and checked, are all the solutions.
 */
public final class TorusSolutions {
    private final Task task;
    private final Facts facts;

    private TorusSolutions(Task task) {
        this.task = task;
        this.facts = task.facts();
    }

    /** For a sentence: true, or its cases in which a variable is zero. Empty if some level has infinitely many zeros. */
    public static Optional<Formula> reduce(Task task) {
        List<Polynomial> equations =
                task.equations().stream().map(Atom::polynomial).toList();
        List<Variable> variables = List.copyOf(task.matrix().freeVariables());
        return new TorusSolutions(task).solve(equations, variables).map(points -> {
            if (points.stream().anyMatch(point -> task.matrix().holds(point::sign))) {
                return Truth.TRUE;
            }
            return Formula.or(variables.stream()
                    .map(v -> task.over(task.matrix().substitute(Map.of(v, Polynomial.ZERO))))
                    .toList());
        });
    }

    /** Finitely many points, among which are the projections of all solutions that satisfy these equations. */
    private Optional<List<SamplePoint>> solve(List<Polynomial> equations, List<Variable> variables) {
        Set<Polynomial> distinct = new TreeSet<>();
        for (Polynomial equation :
                variables.size() == 1 && !equations.isEmpty() ? List.of(Gcd.of(equations)) : equations) {
            if (!equation.isZero()) {
                Factorization factors =
                        variables.size() == 1 ? Factorization.squareFree(equation) : Factorization.of(equation);
                Polynomial core = Polynomial.product(factors.bases().stream()
                        .filter(base -> variables.size() == 1 || !facts.isNonzero(base))
                        .toList());
                distinct.add(core.divideExact(core.monomialFactor()));
            }
        }
        List<Polynomial> system = List.copyOf(distinct);
        if (system.stream().anyMatch(Polynomial::isConstant)) {
            return Optional.of(List.of());
        }
        if (variables.isEmpty()) {
            return Optional.of(List.of(SamplePoint.EMPTY));
        }
        Optional<Link> pivot = system.stream()
                .flatMap(p -> p.variables().stream().map(v -> new Link(v, p)))
                .min(Ordering.comparingLong(link -> cost(link, system)));
        if (pivot.isEmpty() || system.size() < variables.size()) {
            return Optional.empty();
        }
        Variable v = pivot.get().variable();
        List<Polynomial> lower = new ArrayList<>();
        for (Polynomial p : variables.size() == 1 ? List.<Polynomial>of() : system) {
            if (!p.equals(pivot.get().polynomial())) {
                lower.add(p.contains(v) ? Resultants.resultant(pivot.get().polynomial(), p, v) : p);
            }
        }
        List<Polynomial> others = system.stream()
                .filter(p -> p.contains(v) && !p.equals(pivot.get().polynomial()))
                .toList();
        if (variables.size() == 3 && system.size() == 3 && others.size() == 2) {
            // A second way down has other extraneous factors, which the last gcd removes.
            lower.add(Resultants.resultant(others.get(0), others.get(1), v));
        }
        return solve(lower, variables.stream().filter(u -> !u.equals(v)).toList())
                .flatMap(points -> lift(points, system, v));
    }

    /** A guess at the number of terms in the resultants. */
    private static long cost(Link pivot, List<Polynomial> system) {
        Variable v = pivot.variable();
        double cost = pivot.degree();
        for (Polynomial p : system) {
            if (!p.equals(pivot.polynomial())) {
                cost += Math.pow(pivot.polynomial().size(), p.degree(v)) * Math.pow(p.size(), pivot.degree());
            }
        }
        return (long) (1000 * Math.log(Math.min(cost, Double.MAX_VALUE)));
    }

    private Optional<List<SamplePoint>> lift(List<SamplePoint> points, List<Polynomial> system, Variable v) {
        List<SamplePoint> lifted = new ArrayList<>();
        for (SamplePoint point : points) {
            Optional<Polynomial> proper = system.stream()
                    .sorted(Ordering.comparingInt(p -> p.contains(v) ? p.degree(v) : Integer.MAX_VALUE))
                    .filter(p -> p.coefficients(v).stream().anyMatch(c -> point.sign(c) != 0))
                    .findFirst();
            if (proper.isEmpty()) {
                return Optional.empty();
            }
            for (RealAlgebraic root : point.roots(proper.get(), v)) {
                SamplePoint longer = point.with(v, root);
                if (root.signum() != 0 && mayHold(longer)) {
                    lifted.add(longer);
                }
            }
        }
        return Optional.of(lifted);
    }

    /** Equations are left to the end, as a zero is far dearer to confirm than a sign. */
    private boolean mayHold(SamplePoint point) {
        return task.matrix().conjuncts().stream()
                .filter(part -> !(part instanceof Atom atom && atom.relation() == Relation.EQ))
                .filter(part -> part.freeVariables().stream().allMatch(point::assigns))
                .allMatch(part -> part.holds(point::sign));
    }
}

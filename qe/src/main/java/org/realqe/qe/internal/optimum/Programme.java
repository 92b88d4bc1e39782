package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Determinants;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.cgs.Constraints;
import org.realqe.qe.internal.task.Subsets;

/**
 * One conjunction of constraints on the unknowns, among which is the value. A graph is a union of these.
 *
 * @param others the unknowns besides the value
 * @param squared whether the value's variable stands for the square of the objective, which is not negative
 * @param open the constraints that are only checked, and never made active
 * @param coordinates of the objective's point, in the unknowns and the objective's own value
 */
record Programme(
        Variable value,
        List<Variable> others,
        boolean squared,
        List<Polynomial> equations,
        List<Inequality> inequalities,
        Formula open,
        Map<Variable, PolynomialFraction> coordinates) {
    /** That the polynomial is positive, or else not negative. */
    record Inequality(Polynomial slack, boolean strict) {
        Formula formula() {
            return Formula.atom(slack, strict ? Relation.GT : Relation.GE);
        }
    }

    List<Variable> unknowns() {
        List<Variable> all = new ArrayList<>(others);
        all.add(value);
        return all;
    }

    /** All but the equations. */
    Formula limits() {
        return Formula.and(
                open, Formula.and(inequalities.stream().map(Inequality::formula).toList()));
    }

    Formula formula() {
        return Formula.and(Constraints.all(equations, Relation.EQ), limits());
    }

    /** Whether the feasible set is closed, whatever the parameters. */
    boolean isClosed() {
        return inequalities.stream().noneMatch(Inequality::strict)
                && Collections.disjoint(open.freeVariables(), unknowns());
    }

    /** An equation that gives the value as a polynomial in the rest. */
    Optional<Polynomial> definition() {
        return equations.stream()
                .filter(p -> p.degree(value) == 1 && p.leadingCoefficient(value).isConstant())
                .findFirst();
    }

    /** A positive multiple of the value: what the {@link #definition} gives, or else the variable itself. */
    Polynomial objective() {
        return definition()
                .map(p -> p.coefficient(value, 0)
                        .multiply(-p.leadingCoefficient(value).leadingSign()))
                .orElse(Polynomial.of(value));
    }

    /** The sets of so many inequalities, or fewer, as leave a point with the equations; the smallest sets first. */
    Stream<List<Inequality>> faces(boolean strictToo, int mostOfOneSize) {
        List<Inequality> walls = inequalities.stream()
                .filter(each -> strictToo || !each.strict())
                .toList();
        return IntStream.rangeClosed(0, Math.max(0, others.size() + 1 - equations.size()))
                .boxed()
                .flatMap(size -> Subsets.of(walls, size, mostOfOneSize).stream());
    }

    /** The equations, then the slacks of the face. */
    List<Polynomial> active(List<Inequality> face) {
        List<Polynomial> active = new ArrayList<>(equations);
        face.forEach(each -> active.add(each.slack()));
        return active;
    }

    /**
     * What vanishes at the critical points of a face: its equations, and the maximal minors of their derivatives by the
     * other unknowns. Where a minor does not, the value can move either way within the face (implicit function theorem).
     */
    List<Polynomial> critical(List<Inequality> face) {
        List<Polynomial> active = active(face);
        List<Polynomial> all = new ArrayList<>(active);
        if (active.isEmpty()) {
            return List.of(Polynomial.ONE);
        }
        for (List<Variable> columns : Subsets.of(others, active.size(), Integer.MAX_VALUE)) {
            Budget.spend(20L * active.size() * active.size());
            all.add(Determinants.of(active.stream()
                    .map(p -> columns.stream().map(p::derivative).toArray(Polynomial[]::new))
                    .toArray(Polynomial[][]::new)));
        }
        return all;
    }

    /** The terms of highest degree in some variables. */
    static Polynomial leadingForm(Polynomial polynomial, List<Variable> variables) {
        Variable scale = Variable.fresh("scale", new HashSet<>(polynomial.variables()));
        Map<Variable, Polynomial> scaled = new HashMap<>();
        variables.forEach(v -> scaled.put(v, Polynomial.of(v).multiply(Polynomial.of(scale))));
        return polynomial.substitute(scaled).leadingCoefficient(scale);
    }

    static boolean isQuadratic(Polynomial polynomial, List<Variable> unknowns) {
        return unknowns.stream().allMatch(v -> isAffine(polynomial.derivative(v), unknowns));
    }

    /** Whether the degree in the unknowns is at most one. */
    static boolean isAffine(Polynomial polynomial, List<Variable> unknowns) {
        return unknowns.stream()
                .allMatch(v -> Collections.disjoint(polynomial.derivative(v).variables(), unknowns));
    }
}

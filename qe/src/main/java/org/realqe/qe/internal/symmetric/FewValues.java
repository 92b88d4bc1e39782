package org.realqe.qe.internal.symmetric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;

/**
 * A symmetric task on the points whose coordinates take few values (Timofte, 2003; Riener, 2012). Let all atoms but
 * one depend on k elementary functions alone, and let that one be an inequality that is affine in the other functions.
 * Fix those k, enough to keep the coordinates bounded, and take an extreme point among the polynomials {@code prod(t -
 * x)} that make the inequality truest. It has at most k distinct roots strictly between the bounds: with more, they
 * could be moved so that the coefficients run along a line, both ways, and the k stay as they are.
 */
public final class FewValues {
    /** For fewer, {@link OrbitSpace} does as much. */
    public static final int LEAST_VARIABLES = 4;

    private static final int MOST_CASES = 400;

    private final Task task;
    private final List<Variable> moved;
    /** The bounds that each moved variable has, and may reach. */
    private final List<BigFraction> bounds = new ArrayList<>();
    /** The moved variables that name the fixed elementary functions. */
    private final Set<Variable> fixed = new HashSet<>();

    private final List<Formula> cases = new ArrayList<>();

    private FewValues(Task task, List<Variable> moved) {
        this.task = task;
        this.moved = moved;
    }

    /** An equivalent disjunction of tasks in fewer variables, if the theorem gives one. */
    public static Optional<Formula> of(Task task) {
        Set<Formula> parts = Set.copyOf(task.matrix().conjuncts());
        if (!parts.stream().allMatch(Atom.class::isInstance)) {
            return Optional.empty();
        }
        Census census = Census.of(task.matrix());
        List<Variable> open = new ArrayList<>(task.variables());
        while (open.size() >= LEAST_VARIABLES) {
            Variable first = open.get(0);
            List<Variable> moved = open.stream()
                    .filter(other -> other.equals(first)
                            || (census.weight(other) == census.weight(first)
                                    && parts.stream()
                                            .allMatch(part -> parts.contains(part.rename(swap(first, other))))))
                    .toList();
            Optional<Formula> reduced =
                    moved.size() < LEAST_VARIABLES ? Optional.empty() : new FewValues(task, moved).reduce();
            if (reduced.isPresent()) {
                return reduced;
            }
            open.removeAll(moved);
        }
        return Optional.empty();
    }

    private static Map<Variable, Variable> swap(Variable first, Variable second) {
        return Map.of(first, second, second, first);
    }

    private Optional<Formula> reduce() {
        List<Atom> symmetric = new ArrayList<>();
        for (Atom atom : task.matrix().atoms()) {
            Polynomial polynomial = atom.polynomial();
            if (moved.stream()
                    .skip(1)
                    .allMatch(v -> polynomial.rename(swap(moved.get(0), v)).equals(polynomial))) {
                symmetric.add(atom);
            } else if (!takeBound(atom)) {
                return Optional.empty();
            }
        }
        fixed.addAll(moved.subList(0, bounds.isEmpty() ? 2 : 1));
        Map<Atom, Polynomial> expressed = new LinkedHashMap<>();
        symmetric.forEach(atom -> expressed.put(atom, expressed(atom.polynomial())));
        Optional<Atom> objective = symmetric.stream()
                .filter(atom -> atom.relation().isOrder())
                .max(Ordering.comparingLong(atom -> moved.stream()
                        .filter(Objects.requireNonNull(expressed.get(atom))::contains)
                        .count()));
        Optional<Polynomial> affine = objective.map(expressed::remove);
        expressed.values().forEach(each -> moved.stream().filter(each::contains).forEach(fixed::add));
        affine.ifPresent(this::makeAffine);
        if (fixed.size() >= moved.size()) {
            return Optional.empty();
        }
        distribute(new HashMap<>(), 0, moved.size());
        return cases.size() > MOST_CASES ? Optional.empty() : Optional.of(Formula.or(cases));
    }

    /** A strict bound is taken only at 0, where fixing the product keeps the coordinates away from it. */
    private boolean takeBound(Atom atom) {
        Polynomial polynomial = atom.polynomial();
        if (polynomial.variables().size() > 1
                || polynomial.totalDegree() > 1
                || !atom.relation().isOrder()
                || (atom.relation().isStrict() && polynomial.size() > 1)) {
            return false;
        }
        if (atom.relation().isStrict()) {
            fixed.add(moved.get(moved.size() - 1));
        }
        BigFraction bound = new BigFraction(polynomial.constantTerm().negate(), polynomial.coefficient(0));
        if (!bounds.contains(bound)) {
            bounds.add(bound);
        }
        return true;
    }

    /** A symmetric polynomial of degree d is known from its terms in d variables. */
    private Polynomial expressed(Polynomial symmetric) {
        int needed = Math.min(moved.size(), symmetric.totalDegree());
        Map<Variable, BigFraction> zeros = new HashMap<>();
        moved.stream().skip(needed).forEach(variable -> zeros.put(variable, BigFraction.ZERO));
        return ElementaryFunctions.express(symmetric.specialize(zeros), moved.subList(0, needed));
    }

    /** Fixes each function that is multiplied by itself or by a later one which is not fixed. */
    private void makeAffine(Polynomial objective) {
        for (int k = moved.size() - 1; k >= 0; k--) {
            Polynomial slope = objective.derivative(moved.get(k));
            if (moved.stream().skip(k).anyMatch(later -> !fixed.contains(later) && slope.contains(later))) {
                fixed.add(moved.get(k));
            }
        }
    }

    /** Puts some of the first variables, so many, at each bound from this one on, and groups the others. */
    private void distribute(Map<Variable, BigFraction> atBounds, int bound, int left) {
        if (bound == bounds.size()) {
            group(task.matrix().specialize(atBounds), new HashMap<>(), fixed.size(), left, 1);
            return;
        }
        Map<Variable, BigFraction> more = new HashMap<>(atBounds);
        for (int rest = left; rest >= fixed.size() && cases.size() <= MOST_CASES; rest--) {
            distribute(more, bound + 1, rest);
            more.put(moved.get(rest - 1), bounds.get(bound));
        }
    }

    /** Parts the first variables into so many groups of equal ones. Groups may share a value, or lie at a bound. */
    private void group(Formula matrix, Map<Variable, Polynomial> equal, int groups, int left, int smallest) {
        if (groups == 0) {
            cases.add(task.over(matrix.substitute(equal)));
            return;
        }
        for (int size = groups == 1 ? left : smallest; size * groups <= left && cases.size() <= MOST_CASES; size++) {
            Map<Variable, Polynomial> more = new HashMap<>(equal);
            moved.subList(left - size, left).forEach(v -> more.put(v, Polynomial.of(moved.get(groups - 1))));
            group(matrix, more, groups - 1, left - size, size);
        }
    }
}

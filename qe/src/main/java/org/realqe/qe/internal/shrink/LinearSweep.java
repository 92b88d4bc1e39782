package org.realqe.qe.internal.shrink;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.vs.RootExpression;

/**
 * Eliminates many variables of a large task in one pass, touching only the atoms of each: by an affine equation, or
 * by Fourier and Motzkin's pairing of affine bounds where that adds no atom. One at a time would take quadratic time.
 */
public final class LinearSweep implements Rewrite {
    private final int leastVariables;

    /** Smaller tasks are left to the rewrites that choose their variables with more care. */
    public LinearSweep(int leastVariables) {
        this.leastVariables = leastVariables;
    }

    @Override
    public Optional<Formula> apply(Task task) {
        if (task.variables().size() < leastVariables) {
            return Optional.empty();
        }
        Conjuncts conjuncts = new Conjuncts();
        conjuncts.add(task.matrix());
        List<Variable> left = new ArrayList<>(task.variables());
        for (int before = Integer.MAX_VALUE; left.size() < before; ) {
            before = left.size();
            // Neighbours wait for the next round, so that atoms pile up as in a balanced tree.
            Set<Variable> waiting = new HashSet<>();
            left.removeIf(variable -> !waiting.contains(variable) && eliminate(variable, conjuncts, waiting));
        }
        return left.size() == task.variables().size()
                ? Optional.empty()
                : Optional.of(task.over(Formula.and(conjuncts.all)));
    }

    private static boolean eliminate(Variable variable, Conjuncts conjuncts, Set<Variable> waiting) {
        List<Formula> own = new ArrayList<>(conjuncts.about(variable));
        Formula result =
                byEquation(own, variable).or(() -> byBounds(own, variable)).orElse(null);
        if (result != null) {
            own.forEach(conjuncts::remove);
            conjuncts.add(result);
            waiting.addAll(result.freeVariables());
        }
        return result != null;
    }

    private static Optional<Formula> byEquation(List<Formula> own, Variable variable) {
        for (Formula part : own) {
            if (part instanceof Atom atom
                    && atom.relation() == Relation.EQ
                    && atom.polynomial().totalDegree() == 1) {
                return Optional.of(
                        RootExpression.linear(atom.polynomial(), variable).into(Formula.and(own), variable));
            }
        }
        return Optional.empty();
    }

    private static Optional<Formula> byBounds(List<Formula> own, Variable variable) {
        List<Bound> lower = new ArrayList<>();
        List<Bound> upper = new ArrayList<>();
        for (Formula part : own) {
            if (!(part instanceof Atom atom)
                    || atom.relation() == Relation.NE
                    || atom.polynomial().totalDegree() > 1) {
                return Optional.empty();
            }
            Polynomial positive = atom.relation().holds(1)
                    ? atom.polynomial()
                    : atom.polynomial().negate();
            BigInteger slope = positive.leadingCoefficient(variable).constantTerm();
            (slope.signum() > 0 ? lower : upper)
                    .add(new Bound(positive, slope.abs(), atom.relation().isStrict()));
        }
        if (lower.size() > 1 && upper.size() > 1) {
            return Optional.empty();
        }
        List<Formula> pairs = new ArrayList<>();
        for (Bound low : lower) {
            for (Bound high : upper) {
                Polynomial gap = low.positive.multiply(high.slope).add(high.positive.multiply(low.slope));
                pairs.add(Formula.atom(gap, low.strict || high.strict ? Relation.GT : Relation.GE));
            }
        }
        return Optional.of(Formula.and(pairs));
    }

    private record Bound(Polynomial positive, BigInteger slope, boolean strict) {}

    /** A conjunction, indexed by variable. */
    private static final class Conjuncts {
        final Set<Formula> all = new LinkedHashSet<>();
        private final Map<Variable, Set<Formula>> index = new HashMap<>();

        Set<Formula> about(Variable variable) {
            Budget.spend(5);
            return index.computeIfAbsent(variable, _ -> new LinkedHashSet<>());
        }

        void add(Formula formula) {
            for (Formula part : formula.conjuncts()) {
                all.add(part);
                part.freeVariables().forEach(variable -> about(variable).add(part));
            }
        }

        void remove(Formula part) {
            all.remove(part);
            part.freeVariables().forEach(variable -> about(variable).remove(part));
        }
    }
}

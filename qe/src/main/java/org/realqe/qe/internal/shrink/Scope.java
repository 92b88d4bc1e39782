package org.realqe.qe.internal.shrink;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.qe.internal.task.Task;

/** Gives each existential block its natural scope: nested blocks merge, and unrelated parts are set apart. Once it no longer applies, no inner quantifier rebinds a variable of the matrix, which the other rewrites rely on. */
public final class Scope implements Rewrite {
    @Override
    public Optional<Formula> apply(Task task) {
        if (task.matrix() instanceof Or or) {
            return Optional.of(or.map(task::over));
        }
        Task flat = flatten(task);
        List<List<Formula>> groups = groups(flat);
        if (groups.size() == 1) {
            Formula apart = unshadowed(flat.matrix(), flat.matrix().freeVariables());
            return apart.equals(task.matrix()) ? Optional.empty() : Optional.of(flat.over(apart));
        }
        List<Formula> parts = new ArrayList<>();
        Set<Variable> bound = new HashSet<>(flat.variables());
        for (List<Formula> group : groups) {
            Formula body = Formula.and(group);
            List<Variable> own = new ArrayList<>(body.freeVariables());
            own.retainAll(bound);
            parts.add(Formula.exists(own, body));
        }
        return Optional.of(Formula.and(parts));
    }

    /** The task with the variables of existential conjuncts, at any depth, joined to its own. */
    public static Task flatten(Task task) {
        List<Variable> variables = new ArrayList<>(task.variables());
        Set<Variable> taken = new HashSet<>(task.matrix().freeVariables());
        taken.addAll(task.context().freeVariables());
        List<Formula> conjuncts = new ArrayList<>();
        Deque<Formula> pending = new ArrayDeque<>(task.matrix().conjuncts());
        while (!pending.isEmpty()) {
            Formula part = pending.remove();
            if (part instanceof Quantified inner && inner.quantifier() == Quantifier.EXISTS) {
                Quantified renamed = inner.avoiding(taken);
                variables.addAll(renamed.variables());
                taken.addAll(renamed.variables());
                pending.addAll(renamed.body().conjuncts());
            } else {
                conjuncts.add(part);
            }
        }
        return new Task(variables, Formula.and(conjuncts), task.context());
    }

    private static Formula unshadowed(Formula formula, Set<Variable> outer) {
        if (formula instanceof Quantified quantified) {
            Quantified renamed = quantified.avoiding(outer);
            return renamed.with(unshadowed(renamed.body(), outer));
        }
        return formula instanceof Junction junction && !formula.isQuantifierFree()
                ? junction.map(part -> unshadowed(part, outer))
                : formula;
    }

    /** The conjuncts, grouped so that no two groups share a bound variable. */
    private static List<List<Formula>> groups(Task task) {
        List<Formula> conjuncts = task.matrix().conjuncts();
        Set<Variable> bound = new HashSet<>(task.variables());
        int[] leader = new int[conjuncts.size()];
        Map<Variable, Integer> firstUse = new HashMap<>();
        for (int i = 0; i < leader.length; i++) {
            leader[i] = i;
            for (Variable variable : conjuncts.get(i).freeVariables()) {
                Budget.spend(3);
                Integer earlier = bound.contains(variable) ? firstUse.putIfAbsent(variable, i) : null;
                if (earlier != null) {
                    leader[find(leader, i)] = find(leader, earlier);
                }
            }
        }
        Map<Integer, List<Formula>> groups = new LinkedHashMap<>();
        for (int i = 0; i < leader.length; i++) {
            groups.computeIfAbsent(find(leader, i), _ -> new ArrayList<>()).add(conjuncts.get(i));
        }
        return new ArrayList<>(groups.values());
    }

    private static int find(int[] leader, int start) {
        int at = start;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }
}

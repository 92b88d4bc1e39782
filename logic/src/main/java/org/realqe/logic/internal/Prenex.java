package org.realqe.logic.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;

/** Moves all quantifiers to the front, each to the outermost block of its kind that its nesting allows. */
public final class Prenex {
    private final Set<Variable> taken;

    /** Existential at even positions, universal at odd ones. */
    private final List<List<Variable>> blocks = new ArrayList<>();

    private int copies;

    private Prenex(Set<Variable> taken) {
        this.taken = taken;
    }

    /** No bound variable of the result is among those to avoid. */
    public static Formula of(Formula formula, Set<Variable> avoid) {
        Prenex prenex = new Prenex(new HashSet<>(avoid));
        prenex.taken.addAll(formula.freeVariables());
        Formula result = prenex.matrix(formula, 0);
        for (int level = prenex.blocks.size() - 1; level >= 0; level--) {
            result = Quantified.of(kind(level), prenex.blocks.get(level), result);
        }
        return result;
    }

    private static Quantifier kind(int level) {
        return level % 2 == 0 ? Quantifier.EXISTS : Quantifier.FORALL;
    }

    private Formula matrix(Formula formula, int outer) {
        Budget.spend(5);
        if (formula instanceof Junction junction && !junction.isQuantifierFree()) {
            return junction.map(part -> matrix(part, outer));
        }
        if (!(formula instanceof Quantified quantified)) {
            return formula;
        }
        int level = kind(outer) == quantified.quantifier() ? outer : outer + 1;
        while (blocks.size() <= level) {
            blocks.add(new ArrayList<>());
        }
        Map<Variable, Variable> renamed = new HashMap<>();
        for (Variable variable : quantified.variables()) {
            Variable name = variable;
            while (!taken.add(name)) {
                name = Variable.of(variable.name() + "%p" + ++copies);
                renamed.put(variable, name);
            }
            blocks.get(level).add(name);
        }
        return matrix(renamed.isEmpty() ? quantified.body() : quantified.body().rename(renamed), level);
    }
}

package org.realqe.qe.internal.shrink;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Task;

/**
 * Makes a variable positive that is known not to be zero, if negating it along with some others keeps the matrix.
 * Candidates come from the parities of the equations' terms, and each is checked by substituting it.
 */
public final class Reflection implements Rewrite {
    @Override
    public Optional<Formula> apply(Task task) {
        if (task.variables().size() > Parities.MOST_VARIABLES || !task.matrix().isQuantifierFree()) {
            return Optional.empty();
        }
        Facts facts = task.facts();
        for (List<Variable> mirror : candidates(task)) {
            Map<Variable, Polynomial> images = new HashMap<>();
            Polynomial chosen = null;
            for (Variable variable : mirror) {
                Polynomial x = Polynomial.of(variable);
                images.put(variable, x.negate());
                chosen = chosen == null && facts.signs(x) == Signs.NONZERO ? x : chosen;
            }
            if (chosen != null && keeps(task.matrix(), images)) {
                return Optional.of(task.over(Formula.and(Formula.atom(chosen, Relation.GT), task.matrix())));
            }
        }
        return Optional.empty();
    }

    /** Whether the substitution only reorders the parts of the formula. */
    static boolean keeps(Formula formula, Map<Variable, Polynomial> images) {
        return unordered(formula.substitute(images)).equals(unordered(formula));
    }

    private static Object unordered(Formula formula) {
        if (formula instanceof Junction junction) {
            Set<Object> parts = new HashSet<>(List.of(junction instanceof And));
            junction.parts().forEach(part -> parts.add(unordered(part)));
            return parts;
        }
        return formula;
    }

    private static List<List<Variable>> candidates(Task task) {
        Parities parities = new Parities(task.variables());
        for (Formula part : task.matrix().conjuncts()) {
            if (part instanceof Atom atom && atom.relation() == Relation.EQ) {
                parities.require(atom.polynomial(), true);
            } else if (part instanceof Atom atom
                    && atom.relation() != Relation.NE
                    && atom.polynomial().size() == 1) {
                parities.require(atom.polynomial(), false);
            }
        }
        return parities.sets();
    }
}

package org.realqe.qe.internal.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.Budget;
import org.realqe.algebra.internal.Polynomial;
import org.realqe.algebra.internal.Variable;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.Task;

/**
 * Makes a variable positive that is known not to be zero, if negating it along with some others keeps the matrix.
 * Candidates come from the parities of the equations' terms, and each is checked by substituting it.
 */
public final class Reflection implements Rewrite {
    private static final int MOST_VARIABLES = 64;

    @Override
    public Optional<Formula> apply(Task task) {
        if (task.variables().size() > MOST_VARIABLES || !task.matrix().isQuantifierFree()) {
            return Optional.empty();
        }
        Facts facts = task.facts();
        for (long mirror : mirrors(task)) {
            Map<Variable, Polynomial> images = new HashMap<>();
            Polynomial chosen = null;
            for (int i = 0; i < task.variables().size(); i++) {
                if ((mirror >>> i & 1) != 0) {
                    Polynomial x = Polynomial.of(task.variables().get(i));
                    images.put(task.variables().get(i), x.negate());
                    chosen = chosen == null && facts.signs(x) == Signs.NONZERO ? x : chosen;
                }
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

    /** A basis of the sets of variables in which the terms of each conjunct have degrees of one parity. */
    private static List<Long> mirrors(Task task) {
        List<Long> basis = new ArrayList<>();
        for (int i = 0; i < task.variables().size(); i++) {
            basis.add(1L << i);
        }
        for (Formula part : task.matrix().conjuncts()) {
            if (part instanceof Atom atom) {
                boolean ordering = atom.relation() != Relation.EQ && atom.relation() != Relation.NE;
                boolean signOnly = atom.polynomial().size() == 1;
                if (ordering ? signOnly : atom.relation() == Relation.EQ) {
                    long first = ordering ? 0 : odd(atom.polynomial(), 0, task.variables());
                    for (int term = 0; term < atom.polynomial().size() && !basis.isEmpty(); term++) {
                        keepEven(basis, first ^ odd(atom.polynomial(), term, task.variables()));
                    }
                }
            }
        }
        return basis;
    }

    private static void keepEven(List<Long> basis, long row) {
        long pivot = 0;
        for (int i = basis.size() - 1; i >= 0; i--) {
            if (Long.bitCount(basis.get(i) & row) % 2 == 0) {
                continue;
            }
            if (pivot == 0) {
                pivot = basis.remove(i);
            } else {
                basis.set(i, basis.get(i) ^ pivot);
            }
        }
    }

    private static long odd(Polynomial polynomial, int term, List<Variable> variables) {
        long odd = 0;
        Budget.spend(2L * variables.size());
        for (int i = 0; i < polynomial.variables().size(); i++) {
            int index = polynomial.exponent(term, i) % 2 == 0 ? -1 : variables.indexOf(polynomial.variables().get(i));
            odd |= index < 0 ? 0 : 1L << index;
        }
        return odd;
    }
}

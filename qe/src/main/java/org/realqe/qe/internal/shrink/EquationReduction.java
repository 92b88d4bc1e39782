package org.realqe.qe.internal.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.task.Task;

/** Subtracts multiples of the equations from the other atoms, wherever that leaves a lighter polynomial. */
public final class EquationReduction implements Rewrite {
    private static final int MOST_PAIRS = 5_000;

    @Override
    public Optional<Formula> apply(Task task) {
        int equations = task.equations().size();
        if (equations == 0 || (long) equations * task.matrix().size() > MOST_PAIRS) {
            return Optional.empty();
        }
        List<Formula> conjuncts = new ArrayList<>(task.matrix().conjuncts());
        boolean changed = false;
        for (int i = 0; i < conjuncts.size(); i++) {
            if (conjuncts.get(i) instanceof Atom equation && equation.relation() == Relation.EQ) {
                for (int j = 0; j < conjuncts.size(); j++) {
                    Formula old = conjuncts.get(j);
                    if (j != i) {
                        conjuncts.set(j, old.mapAtoms(atom -> reduce(atom, equation.polynomial(), task)));
                        changed |= !conjuncts.get(j).equals(old);
                    }
                }
            }
        }
        return changed ? Optional.of(task.over(Formula.and(conjuncts))) : Optional.empty();
    }

    private static Formula reduce(Atom atom, Polynomial equation, Task task) {
        Polynomial best = atom.polynomial();
        if (best.totalDegree() < equation.totalDegree() || best.size() > 400) {
            return atom;
        }
        if (task.variables().containsAll(best.variables()) && !task.variables().containsAll(equation.variables())) {
            return atom;
        }
        int tried = 0;
        int degree = equation.totalDegree();
        for (int term = 0; term < equation.size() && tried < 6; term++) {
            if (Monomials.degree(equation, term) == degree) {
                tried++;
                Polynomial remainder = Monomials.rewrite(best, equation, term);
                if (Monomials.weight(remainder) < Monomials.weight(best)) {
                    best = remainder;
                }
            }
        }
        return best.equals(atom.polynomial()) ? atom : Formula.atom(best, atom.relation());
    }
}

package org.realqe.qe.internal.shrink;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Task;

/**
 * Removes a constant square root, such as the height of an equilateral triangle, by measuring other variables in
 * multiples of it. That works when each atom is then even or odd in the root, which leaves only its square and sign.
 */
public final class SurdScaling implements Rewrite {
    @Override
    public Optional<Formula> apply(Task task) {
        if (task.variables().size() > Parities.MOST_VARIABLES || !task.matrix().isQuantifierFree()) {
            return Optional.empty();
        }
        for (Atom equation : task.equations()) {
            Polynomial square = equation.polynomial();
            Variable surd = square.variables().get(0);
            if (square.variables().size() == 1
                    && square.degree(surd) == 2
                    && square.size() == 2
                    && square.constantTerm().signum() < 0
                    && task.variables().contains(surd)) {
                Parities parities = new Parities(task.variables());
                task.matrix().atoms().forEach(atom -> parities.require(atom.polynomial(), true));
                for (List<Variable> scaled : parities.sets()) {
                    if (scaled.contains(surd)) {
                        return Optional.of(scale(task, square, surd, scaled));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Formula scale(Task task, Polynomial square, Variable surd, List<Variable> scaled) {
        Map<Variable, Polynomial> images = new HashMap<>();
        scaled.forEach(variable -> images.put(variable, Polynomial.of(variable).multiply(Polynomial.of(surd))));
        images.remove(surd);
        Formula reduced = task.matrix()
                .substitute(images)
                .mapAtoms(atom -> Formula.atom(atom.polynomial().pseudoRemainder(square, surd), atom.relation()));
        return Formula.or(
                task.over(reduced.specialize(Map.of(surd, BigFraction.ONE))),
                task.over(reduced.specialize(Map.of(surd, BigFraction.MINUS_ONE))));
    }
}

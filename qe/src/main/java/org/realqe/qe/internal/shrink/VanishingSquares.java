package org.realqe.qe.internal.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.SquareSum;
import org.realqe.qe.internal.task.Task;

/** A sum of squares that is zero becomes one equation for each square. */
public final class VanishingSquares implements Rewrite {
    @Override
    public Optional<Formula> apply(Task task) {
        for (Atom equation : task.equations()) {
            Optional<List<Polynomial>> roots = SquareSum.roots(equation.polynomial());
            if (roots.isPresent()) {
                List<Formula> parts = new ArrayList<>(List.of(task.except(equation)));
                roots.get().forEach(root -> parts.add(Formula.atom(root, Relation.EQ)));
                return Optional.of(task.over(Formula.and(parts)));
            }
        }
        return Optional.empty();
    }
}

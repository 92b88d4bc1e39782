package org.realqe.qe.internal.inequality;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.positivity.HomogeneousFormulas;
import org.realqe.qe.internal.squares.Inequality;
import org.realqe.qe.internal.task.Task;

/** Frees a task of what only keeps its points off the boundary of an orthant, such as denominators that must not be 0. */
final class OrthantClosure {
    private OrthantClosure() {}

    /**
     * An equivalent task, which may be the same. If all else is strict, a solution with coordinates that are zero can be
     * moved to one where they are positive. If a form in the bound variables is to equal a constant other than 0, it
     * can then be scaled to do so again. So only the open orthant matters, and it may as well be closed.
     */
    static Task of(Task task) {
        List<Formula> open = new ArrayList<>();
        List<Formula> closed = new ArrayList<>();
        List<Formula> equations = new ArrayList<>();
        List<Formula> others = new ArrayList<>();
        Set<Polynomial> signed = new HashSet<>();
        for (Formula part : task.matrix().conjuncts()) {
            if (!(part instanceof Atom atom) || !task.variables().containsAll(atom.freeVariables())) {
                others.add(part);
            } else if (isSign(atom) && signed.add(atom.polynomial())) {
                open.add(Formula.sign(atom.polynomial(), atom.relation().signs() & Signs.NONZERO));
                closed.add(Formula.sign(atom.polynomial(), atom.relation().signs() | Signs.ZERO));
            } else {
                (isScalable(atom) ? equations : others).add(atom);
            }
        }
        if (equations.size() > 1
                || others.stream().anyMatch(part -> part instanceof Atom atom && signed.contains(atom.polynomial()))
                || !isOpen(Formula.and(others))) {
            return task;
        }
        Formula inside = Simplifier.simplify(Formula.and(others), Formula.and(open));
        Formula matrix = Formula.and(Formula.and(closed), Formula.and(equations), inside);
        return isOpen(inside) ? new Task(task.variables(), matrix, task.context()) : task;
    }

    private static boolean isSign(Atom atom) {
        return atom.polynomial().size() == 1
                && atom.polynomial().totalDegree() == 1
                && Inequality.of(atom).isPresent();
    }

    private static boolean isScalable(Atom atom) {
        Polynomial constant = Polynomial.of(atom.polynomial().constantTerm());
        return atom.relation() == Relation.EQ
                && !constant.isZero()
                && HomogeneousFormulas.isHomogeneous(atom.polynomial().subtract(constant));
    }

    private static boolean isOpen(Formula formula) {
        return formula.isQuantifierFree()
                && formula.atoms().stream().allMatch(atom -> atom.relation().isStrict());
    }
}

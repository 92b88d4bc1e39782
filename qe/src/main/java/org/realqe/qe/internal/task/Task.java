package org.realqe.qe.internal.task;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.Facts;

/**
 * The problem {@code exists variables: matrix}, to be answered wherever the context holds. The context is free of
 * quantifiers and mentions none of the variables. The matrix may have quantifiers, unless a method says otherwise.
 */
public record Task(List<Variable> variables, Formula matrix, Formula context) {
    /** The task as a formula. */
    public Formula formula() {
        return Formula.exists(variables, matrix);
    }

    /** The same variables over another matrix. */
    public Formula over(Formula newMatrix) {
        return Formula.exists(variables, newMatrix);
    }

    /** Whether it has neither free variables nor inner quantifiers. */
    public boolean isFlatSentence() {
        return matrix.isQuantifierFree() && formula().freeVariables().isEmpty();
    }

    /** Whether it has no inner quantifier, and an atom that is not linear. */
    public boolean isNonlinear() {
        if (matrix.isQuantifierFree()) {
            for (Atom atom : matrix.atoms()) {
                if (atom.polynomial().totalDegree() > 1) {
                    return true;
                }
            }
        }
        return false;
    }

    /** What is known at the top of the matrix. */
    public Facts facts() {
        return Facts.of(context, matrix);
    }

    /** The conjuncts that are equations. */
    public List<Atom> equations() {
        List<Atom> equations = new ArrayList<>();
        for (Formula part : matrix.conjuncts()) {
            if (part instanceof Atom atom && atom.relation() == Relation.EQ) {
                equations.add(atom);
            }
        }
        return equations;
    }

    /**
     * Whether solving the equation for the variable would carry free variables into another equation that has none.
     * Such equations factor and simplify among themselves, and stop doing so once parameters are mixed in.
     */
    public boolean spreadsParameters(Atom equation, Variable variable) {
        if (variables.containsAll(equation.freeVariables())) {
            return false;
        }
        for (Atom other : equations()) {
            if (other.polynomial().contains(variable) && variables.containsAll(other.freeVariables())) {
                return true;
            }
        }
        return false;
    }

    /** The conjuncts in which the variable occurs. */
    public Formula about(Variable variable) {
        return select(variable, true);
    }

    /** The conjuncts in which the variable does not occur. */
    public Formula without(Variable variable) {
        return select(variable, false);
    }

    /** The matrix without one of its conjuncts. */
    public Formula except(Formula conjunct) {
        List<Formula> rest = new ArrayList<>(matrix.conjuncts());
        rest.remove(conjunct);
        return Formula.and(rest);
    }

    private Formula select(Variable variable, boolean occurs) {
        List<Formula> parts = new ArrayList<>();
        Budget.spend(matrix.conjuncts().size());
        for (Formula part : matrix.conjuncts()) {
            if (part.freeVariables().contains(variable) == occurs) {
                parts.add(part);
            }
        }
        return Formula.and(parts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Task task
                && matrix.equals(task.matrix)
                && variables.equals(task.variables)
                && context.equals(task.context);
    }

    @Override
    public int hashCode() {
        return 31 * matrix.hashCode() + context.size();
    }
}

package org.realqe.qe.internal.vs;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Task;

/** Elimination by an equation of degree one or two: its roots are the only test points, whatever the other degrees. */
public final class Equation {
    private Equation() {}

    /** The task without the variable, but for the case that the equation holds identically, where it stays. */
    public static Formula eliminate(Task task, Atom equation, Variable variable) {
        Facts facts = task.facts();
        Polynomial polynomial = equation.polynomial();
        Formula rest = new Task(task.variables(), task.except(equation), task.context()).about(variable);
        List<Formula> cases = new ArrayList<>();
        for (RootExpression root : RootExpression.of(polynomial, variable, Signs.NONZERO, facts)) {
            cases.add(root.into(rest, variable));
        }
        Formula others = task.without(variable);
        Formula regular = task.over(Formula.and(others, Formula.or(cases)));
        return neverVanishes(polynomial, variable, facts)
                ? regular
                : Formula.or(regular, task.over(Formula.and(others, vanishes(polynomial, variable), rest)));
    }

    /** Whether some coefficient is known not to be zero. */
    public static boolean neverVanishes(Polynomial polynomial, Variable variable, Facts facts) {
        for (Polynomial coefficient : polynomial.coefficients(variable)) {
            if (facts.isNonzero(coefficient)) {
                return true;
            }
        }
        return false;
    }

    /** When the polynomial is zero for every value of the variable. */
    static Formula vanishes(Polynomial polynomial, Variable variable) {
        List<Formula> zeros = new ArrayList<>();
        for (Polynomial coefficient : polynomial.coefficients(variable)) {
            zeros.add(Formula.atom(coefficient, Relation.EQ));
        }
        return Formula.and(zeros);
    }
}

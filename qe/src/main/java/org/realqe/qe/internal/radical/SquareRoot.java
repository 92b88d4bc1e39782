package org.realqe.qe.internal.radical;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.triangular.Link;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Task;

/** A bound variable that a task's conjuncts make the non-negative square root of a quotient. */
record SquareRoot(Variable variable, PolynomialFraction radicand, Atom definition) {
    static List<SquareRoot> of(Task task, Facts facts) {
        List<SquareRoot> roots = new ArrayList<>();
        for (Atom equation : task.equations()) {
            Polynomial p = equation.polynomial();
            for (Variable v : p.variables()) {
                if (p.degree(v) == 2
                        && task.variables().contains(v)
                        && Sheets.isRoot(new Link(v, p))
                        && Signs.within(facts.signs(Polynomial.of(v)), Signs.NONNEGATIVE)
                        && facts.isNonzero(p.leadingCoefficient(v))) {
                    roots.add(new SquareRoot(
                            v, PolynomialFraction.of(p.reductum(v).negate(), p.leadingCoefficient(v)), equation));
                }
            }
        }
        return roots;
    }

    PolynomialFraction value() {
        return PolynomialFraction.of(Polynomial.of(variable));
    }
}

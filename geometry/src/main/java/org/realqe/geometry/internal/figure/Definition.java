package org.realqe.geometry.internal.figure;

import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/**
 * An auxiliary unknown: a root of {@code equation} that satisfies {@code selection}. Wherever the conditions of the
 * figure hold there is such a root, so a definition that nothing uses can be left out.
 */
public record Definition(Variable variable, Polynomial equation, Formula selection) {
    public Formula formula() {
        return Formula.and(Formula.atom(equation, Relation.EQ), selection);
    }
}

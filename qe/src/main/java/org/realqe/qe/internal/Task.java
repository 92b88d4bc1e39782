package org.realqe.qe.internal;

import java.util.List;
import org.realqe.algebra.internal.Variable;
import org.realqe.logic.internal.Formula;

/**
 * The problem {@code exists variables: matrix}, to be answered wherever the context holds. Both formulas are free of
 * quantifiers, and the context mentions none of the variables.
 */
public record Task(List<Variable> variables, Formula matrix, Formula context) {
    /** The task as a formula. */
    public Formula formula() {
        return Formula.exists(variables, matrix);
    }
}

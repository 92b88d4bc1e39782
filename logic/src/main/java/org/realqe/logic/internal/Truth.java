package org.realqe.logic.internal;

import java.util.Set;
import org.realqe.algebra.internal.polynomial.Variable;

/** The constant formulas. */
public enum Truth implements Formula {
    TRUE,
    FALSE;

    public static Truth of(boolean value) {
        return value ? TRUE : FALSE;
    }

    @Override
    public Formula negate() {
        return of(this == FALSE);
    }

    @Override
    public Set<Variable> freeVariables() {
        return Set.of();
    }

    @Override
    public int size() {
        return 0;
    }

    @Override
    public boolean isQuantifierFree() {
        return true;
    }

    @Override
    public String toString() {
        return this == TRUE ? "true" : "false";
    }
}

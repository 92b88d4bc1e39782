package org.realqe.logic.internal;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** {@code polynomial relation 0}, the polynomial being primitive, not constant, and of positive leading sign. */
public final class Atom implements Formula {
    private final Polynomial polynomial;
    private final Relation relation;
    private @Nullable Set<Variable> variables;

    Atom(Polynomial polynomial, Relation relation) {
        this.polynomial = polynomial;
        this.relation = relation;
    }

    public Polynomial polynomial() {
        return polynomial;
    }

    public Relation relation() {
        return relation;
    }

    @Override
    public Atom negate() {
        return new Atom(polynomial, relation.negate());
    }

    @Override
    public Set<Variable> freeVariables() {
        Set<Variable> known = variables;
        if (known == null) {
            known = Collections.unmodifiableSet(new LinkedHashSet<>(polynomial.variables()));
            variables = known;
        }
        return known;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public boolean isQuantifierFree() {
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Atom atom && relation == atom.relation && polynomial.equals(atom.polynomial);
    }

    @Override
    public int hashCode() {
        return 31 * polynomial.hashCode() + relation.signs();
    }

    @Override
    public String toString() {
        return polynomial + " " + relation.symbol() + " 0";
    }
}

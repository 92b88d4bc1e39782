package org.realqe.logic.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;

/** A block of like quantifiers. Each variable occurs free in the body, which does not begin with the same quantifier. */
public final class Quantified implements Formula {
    private final Quantifier quantifier;
    private final List<Variable> variables;
    private final Formula body;
    private final Set<Variable> free;
    private final int hash;

    private Quantified(Quantifier quantifier, List<Variable> variables, Formula body) {
        this.quantifier = quantifier;
        this.variables = variables;
        this.body = body;
        Set<Variable> rest = new LinkedHashSet<>(body.freeVariables());
        variables.forEach(rest::remove);
        this.free = Collections.unmodifiableSet(rest);
        this.hash = 31 * (31 * body.hashCode() + variables.hashCode()) + quantifier.ordinal();
    }

    /** Binds those of the variables that occur. */
    public static Formula of(Quantifier quantifier, Collection<Variable> variables, Formula body) {
        Set<Variable> bound = new LinkedHashSet<>(variables);
        bound.retainAll(body.freeVariables());
        Budget.spend(5 + 2L * body.freeVariables().size());
        if (bound.isEmpty()) {
            return body;
        }
        if (body instanceof Quantified inner && inner.quantifier == quantifier) {
            bound.addAll(inner.variables);
            return new Quantified(quantifier, List.copyOf(bound), inner.body);
        }
        return new Quantified(quantifier, List.copyOf(bound), body);
    }

    public Quantifier quantifier() {
        return quantifier;
    }

    public List<Variable> variables() {
        return variables;
    }

    public Formula body() {
        return body;
    }

    /** The same quantifiers over another body. */
    public Formula with(Formula newBody) {
        return newBody.equals(body) ? this : of(quantifier, variables, newBody);
    }

    /** The same formula, its own variables renamed where they are among the given ones. */
    public Quantified avoiding(Set<Variable> names) {
        if (Collections.disjoint(names, variables)) {
            return this;
        }
        Set<Variable> taken = new HashSet<>(names);
        taken.addAll(body.freeVariables());
        Map<Variable, Variable> renaming = new HashMap<>();
        List<Variable> renamed = new ArrayList<>();
        for (Variable variable : variables) {
            Variable name = variable;
            if (names.contains(variable)) {
                name = Variable.fresh(variable.name(), taken);
                taken.add(name);
                renaming.put(variable, name);
            }
            renamed.add(name);
        }
        return new Quantified(quantifier, List.copyOf(renamed), body.rename(renaming));
    }

    @Override
    public Formula negate() {
        return new Quantified(quantifier.dual(), variables, body.negate());
    }

    @Override
    public Set<Variable> freeVariables() {
        return free;
    }

    @Override
    public int size() {
        return body.size();
    }

    @Override
    public boolean isQuantifierFree() {
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Quantified that
                        && hash == that.hash
                        && quantifier == that.quantifier
                        && variables.equals(that.variables)
                        && body.equals(that.body));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        List<String> names = new ArrayList<>();
        variables.forEach(variable -> names.add(variable.name()));
        return (quantifier == Quantifier.EXISTS ? "exists " : "forall ") + String.join(", ", names) + ": " + body;
    }
}

package org.realqe.logic.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;

/** A conjunction or disjunction of two or more distinct parts, none constant and none of its own kind. */
public abstract sealed class Junction implements Formula permits And, Or {
    private final List<Formula> parts;
    private final int hash;
    private final int size;
    private final boolean quantifierFree;
    private @Nullable Set<Variable> variables;
    // Remembered so that parts shared by nested equivalences stay shared.
    private @Nullable Formula negation;

    // The last large junction found equal to this one, so that comparing shared parts does not repeat itself.
    private @Nullable Junction twin;

    Junction(List<Formula> parts, int seed) {
        this.parts = parts;
        long atoms = 0;
        boolean plain = true;
        for (Formula part : parts) {
            atoms += part.size();
            plain &= part.isQuantifierFree();
        }
        this.hash = Integer.rotateLeft(parts.hashCode() * 0x9E3779B1, 13) + seed;
        this.size = (int) Math.min(atoms, Integer.MAX_VALUE);
        this.quantifierFree = plain;
    }

    /** The conjunction or the disjunction of the parts. */
    public static Formula of(boolean conjunction, Collection<? extends Formula> parts) {
        Set<Formula> flat = new LinkedHashSet<>();
        for (Formula part : parts) {
            if (part instanceof Truth) {
                if (part != Truth.of(conjunction)) {
                    return part;
                }
            } else if (part instanceof Junction inner && (inner instanceof And) == conjunction) {
                flat.addAll(inner.parts);
            } else {
                flat.add(part);
            }
        }
        Budget.spend(5 + 3L * flat.size());
        if (flat.size() < 2) {
            return flat.isEmpty() ? Truth.of(conjunction) : flat.iterator().next();
        }
        return conjunction ? new And(List.copyOf(flat)) : new Or(List.copyOf(flat));
    }

    public final List<Formula> parts() {
        return parts;
    }

    /** The same connective over the images of the parts. It stops at an image that decides the whole. */
    public final Formula map(UnaryOperator<Formula> image) {
        boolean conjunction = this instanceof And;
        List<Formula> images = new ArrayList<>(parts.size());
        boolean same = true;
        for (Formula part : parts) {
            Formula next = image.apply(part);
            if (next == Truth.of(!conjunction)) {
                return next;
            }
            same &= next.equals(part);
            images.add(next);
        }
        return same ? this : of(conjunction, images);
    }

    @Override
    public final Formula negate() {
        Formula known = negation;
        if (known == null) {
            List<Formula> negated = new ArrayList<>(parts.size());
            for (Formula part : parts) {
                negated.add(part.negate());
            }
            Budget.spend(2L * parts.size());
            Junction dual = this instanceof And ? new Or(List.copyOf(negated)) : new And(List.copyOf(negated));
            dual.negation = this;
            known = dual;
            negation = known;
        }
        return known;
    }

    @Override
    public final Set<Variable> freeVariables() {
        Set<Variable> known = variables;
        if (known == null) {
            Set<Variable> all = new HashSet<>();
            for (Formula part : parts) {
                Budget.spend(1 + part.freeVariables().size());
                all.addAll(part.freeVariables());
            }
            List<Variable> sorted = new ArrayList<>(all);
            Collections.sort(sorted);
            known = Collections.unmodifiableSet(new LinkedHashSet<>(sorted));
            variables = known;
        }
        return known;
    }

    @Override
    public final int size() {
        return size;
    }

    @Override
    public final boolean isQuantifierFree() {
        return quantifierFree;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        if (this == other || (other != null && twin == other)) {
            return true;
        }
        if (!(other instanceof Junction junction)
                || hash != junction.hash
                || (this instanceof And) != (junction instanceof And)
                || !parts.equals(junction.parts)) {
            return false;
        }
        if (size > SharedParts.SMALL) {
            Budget.spend(parts.size());
            twin = junction;
        }
        return true;
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    @Override
    public final String toString() {
        List<String> texts = new ArrayList<>();
        for (Formula part : parts) {
            texts.add(part instanceof Atom ? part.toString() : "(" + part + ")");
        }
        return String.join(this instanceof And ? " and " : " or ", texts);
    }
}

package org.realqe.geometry.internal.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;

/** What has been introduced under one quantifier, or for one atom whose constructions may fail to exist. */
final class ConstructionScope {
    final @Nullable ConstructionScope outer;
    final List<Variable> unknowns = new ArrayList<>();
    final List<Definition> definitions = new ArrayList<>();

    /** The full turns of its unknown angles. */
    final List<Variable> turns = new ArrayList<>();

    final List<Condition> conditions = new ArrayList<>();
    /** The signs of normalised polynomials, as implied by this scope and the outer ones. */
    final Map<Polynomial, Integer> signs = new HashMap<>();
    /** Auxiliary numbers with one value, by what they were made from. */
    final Map<List<Object>, Ratio> made = new HashMap<>();

    /** Theorems about what is introduced here, each of which gives the lengths of some arrows without a square root. */
    final List<Function<Value.Point, Optional<Ratio>>> lengths = new ArrayList<>();

    private final boolean binds;

    ConstructionScope(@Nullable ConstructionScope outer, boolean binds) {
        this.outer = outer;
        this.binds = binds;
    }

    /** The outermost scope in which all that is known here is known: single-valued definitions are shared there. */
    ConstructionScope home() {
        boolean empty = !binds && unknowns.isEmpty() && definitions.isEmpty() && conditions.isEmpty();
        return empty && outer != null ? outer.home() : this;
    }

    int signsOf(Polynomial normalized) {
        int known = signs.getOrDefault(normalized, Signs.ANY);
        return outer == null ? known : known & outer.signsOf(normalized);
    }

    @Nullable
    Ratio find(List<Object> key) {
        Ratio known = made.get(key);
        return known != null || outer == null ? known : outer.find(key);
    }

    /** That everything introduced here exists, and the body holds of it. */
    Formula close(Formula body) {
        List<Formula> parts = new ArrayList<>();
        for (Condition condition : conditions) {
            parts.add(condition.holds());
        }
        parts.add(body);
        List<Variable> bound = new ArrayList<>(unknowns);
        bound.addAll(turns);
        for (Definition definition : Figure.needed(definitions, Formula.and(parts), List.of())) {
            bound.add(definition.variable());
            parts.add(definition.formula());
        }
        return Formula.exists(bound, Formula.and(parts));
    }
}

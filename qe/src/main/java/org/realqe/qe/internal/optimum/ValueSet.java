package org.realqe.qe.internal.optimum;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.sturm.Infinitesimal;

/**
 * A set on the line of the value, without quantifiers, whose best end is the extremum and belongs to it exactly if that
 * is attained. The set of all values is one such.
 *
 * @param ray whether the set has all that is worse than a member
 */
record ValueSet(Objective objective, Formula values, boolean ray) {
    /** The levels that some point reaches or beats. An inequality is often far easier to eliminate from than an equation. */
    static ValueSet reached(Engine engine, Objective objective, Formula region) {
        Formula levels = levels(objective, objective.values());
        return new ValueSet(objective, engine.eliminateUnshortened(Formula.and(region, levels)), true);
    }

    private static Formula levels(Objective objective, Formula set) {
        Variable value = objective.value();
        Set<Variable> taken = new HashSet<>(set.freeVariables());
        taken.add(value);
        Variable member = Variable.fresh("member", taken);
        Formula beats = Formula.atom(Polynomial.of(value).subtract(Polynomial.of(member)), objective.side());
        return Formula.exists(List.of(member), Formula.and(set.rename(Map.of(value, member)), beats));
    }

    ValueSet asRay(Engine engine) {
        return ray ? this : new ValueSet(objective, engine.eliminateUnshortened(levels(objective, values)), true);
    }

    /** That some member beats a closed form, wherever that exists. */
    Formula beats(Bound rival) {
        return Formula.exists(List.of(objective.value()), Formula.and(values, objective.beats(rival)));
    }

    /** For a ray: that the value is its end, and in it. */
    Formula attained() {
        return Formula.and(values, nudged(1).negate());
    }

    /** For a ray: that the value is its end, and not in it. */
    Formula approached() {
        return Formula.and(values.negate(), nudged(-1));
    }

    /** For a ray: that it has no end. */
    Formula unbounded() {
        Infinitesimal small = small();
        Polynomial far = Polynomial.of(objective.greatest() ? 1 : -1);
        return small.limit(values.mapAtoms(atom ->
                Formula.atom(atom.polynomial().substitute(objective.value(), far, small.times(1)), atom.relation())));
    }

    /** That the set has what is infinitesimally better than the value, or worse. */
    private Formula nudged(int towardsBetter) {
        Infinitesimal small = small();
        Polynomial moved = Polynomial.of(objective.value())
                .add(small.times(objective.greatest() ? towardsBetter : -towardsBetter));
        return small.limit(values.substitute(Map.of(objective.value(), moved)));
    }

    private Infinitesimal small() {
        Set<Variable> taken = new HashSet<>(values.freeVariables());
        taken.add(objective.value());
        return Infinitesimal.beside(taken);
    }
}

package org.realqe.qe.internal.optimum;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.Bound;

/**
 * The last resort: the best of a set of values, by the definition of "least".
 *
 * @param values the set, without quantifiers
 */
record ValueSet(Engine engine, Formula values, Objective objective) {
    /** That the value is the extremum, and in the set. */
    Formula attained() {
        return engine.eliminate(Formula.and(values, bounding(values, objective.side())));
    }

    /** The values that no value of the set beats. */
    Formula bounds() {
        return engine.eliminate(Formula.and(occurs(values), bounding(values, objective.side())));
    }

    /** That the value is the tightest of the {@link #bounds}. */
    Formula tightest(Formula bounds) {
        return engine.eliminate(
                Formula.and(bounds, bounding(bounds, objective.side().mirror())));
    }

    /** That some value of the set beats a closed form, wherever that exists. */
    Formula beats(Bound rival) {
        Polynomial value = Polynomial.of(objective.value());
        Formula better = objective.greatest()
                ? Formula.or(rival.exceeds(value), rival.equalTo(value)).negate()
                : rival.exceeds(value);
        return occurs(Formula.and(values, better));
    }

    Formula occurs(Formula set) {
        return Formula.exists(List.of(objective.value()), set);
    }

    /** That every member of the set stands in this relation to the value. */
    private Formula bounding(Formula set, Relation relation) {
        Variable value = objective.value();
        Set<Variable> taken = new HashSet<>(set.freeVariables());
        taken.add(value);
        Variable other = Variable.fresh("other", taken);
        Formula compared = Formula.atom(Polynomial.of(other).subtract(Polynomial.of(value)), relation);
        return Formula.forall(List.of(other), Formula.implies(set.rename(Map.of(value, other)), compared));
    }
}

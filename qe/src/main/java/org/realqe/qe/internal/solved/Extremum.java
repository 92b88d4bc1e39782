package org.realqe.qe.internal.solved;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;

/**
 * The greatest or least value of one variable in a set, as formulas in that variable and the parameters.
 *
 * @param values the set, without quantifiers
 * @param side how all its values compare with the extremum: LE for a maximum, GE for a minimum
 */
public record Extremum(Engine engine, Formula values, Variable subject, Relation side) {
    /**
     * What becomes of the parameters that have values but no extremum.
     *
     * @param approached that the subject is their supremum or infimum
     * @param unbounded that they have no bound
     */
    public record Unattained(Formula approached, Formula unbounded) {}

    /** That the subject is the extremum, and in the set. */
    public Formula attained() {
        return engine.eliminate(Formula.and(values, bounding(values, side)));
    }

    /** Given the result of {@link #attained}. */
    public Unattained unattained(Formula attained) {
        Formula rest =
                engine.eliminate(Formula.and(occurs(values), occurs(attained).negate()));
        if (rest == Truth.FALSE) {
            return new Unattained(rest, rest);
        }
        Formula bounds = engine.eliminate(Formula.and(rest, bounding(values, side)));
        return new Unattained(
                engine.eliminate(Formula.and(bounds, bounding(bounds, side.mirror()))),
                engine.eliminate(Formula.and(rest, occurs(bounds).negate())));
    }

    private Formula occurs(Formula set) {
        return Formula.exists(List.of(subject), set);
    }

    /** That every value in the set stands in this relation to the subject. */
    private Formula bounding(Formula set, Relation relation) {
        Set<Variable> taken = new HashSet<>(set.freeVariables());
        taken.add(subject);
        Variable other = Variable.fresh("other", taken);
        Formula compared = Formula.atom(Polynomial.of(other).subtract(Polynomial.of(subject)), relation);
        return Formula.forall(List.of(other), Formula.implies(set.rename(Map.of(subject, other)), compared));
    }
}

package org.realqe.qe.internal.optimum;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.radical.ConvexMinimum;
import org.realqe.qe.internal.solved.Bound;

/**
 * What to make least or greatest.
 *
 * @param graph that the point is feasible and has the value, as in {@code where and value = term}; any formula will do
 * @param over the coordinates of the point; all other free variables but the value are parameters
 */
public record Objective(Formula graph, Variable value, List<Variable> over, boolean greatest) {
    public Objective {
        over = List.copyOf(over);
    }

    public Set<Variable> parameters() {
        Set<Variable> parameters = new TreeSet<>(graph.freeVariables());
        parameters.remove(value);
        over.forEach(parameters::remove);
        return parameters;
    }

    /** One with the same extremum and perhaps fewer points: a convex sum of distances needs only where it is least. */
    Objective narrowed() {
        // Lowering binds the roots of a term outermost.
        Formula body =
                graph instanceof Quantified block && block.quantifier() == Quantifier.EXISTS ? block.body() : graph;
        return greatest || !parameters().isEmpty()
                ? this
                : ConvexMinimum.place(body, value)
                        .filter(place -> graph.freeVariables().containsAll(place.freeVariables()))
                        .map(place -> new Objective(Formula.and(graph, place), value, over, false))
                        .orElse(this);
    }

    /** That the value occurs at some point. */
    Formula values() {
        return Formula.exists(over, graph);
    }

    /** That the value is better than a closed form, wherever that exists. */
    Formula beats(Bound rival) {
        Polynomial itself = Polynomial.of(value);
        return greatest
                ? Formula.or(rival.exceeds(itself), rival.equalTo(itself)).negate()
                : rival.exceeds(itself);
    }

    /** How all values compare with the extremum. */
    Relation side() {
        return greatest ? Relation.LE : Relation.GE;
    }
}

package org.realqe.cad.internal;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.cad.internal.covering.CellCondition;
import org.realqe.cad.internal.covering.CylindricalDecomposition;
import org.realqe.cad.internal.covering.Projection;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Truth;

/**
 * Removes the parts of a quantifier-free formula that are constant wherever they matter (Dillig, Dillig and Aiken,
 * 2010). Each removal takes one bounded search for a point, so this gains where a whole decomposition is out of reach.
 */
final class Pruning {
    private static final long TOTAL_STEPS = 40_000_000;
    private static final long FRUITLESS_STEPS = 10_000_000;
    private static final long MIN_QUERY_STEPS = 50_000;
    private static final long MAX_QUERY_STEPS = 1_000_000;

    private final Projection projection;
    private final long querySteps;
    private final Budget budget;
    private long lastGain;

    private Pruning(Formula formula, Budget budget) {
        this.budget = budget;
        this.projection = new Projection(VariableOrder.of(formula, 0));
        this.querySteps = Math.max(MIN_QUERY_STEPS, Math.min(MAX_QUERY_STEPS, TOTAL_STEPS / (1L + formula.size())));
    }

    /** The context has no variables but the formula's. */
    static Formula of(Formula formula, Formula context) {
        Budget own = Budget.current().child(Long.MAX_VALUE);
        return own.run(() -> new Pruning(formula, own).prune(formula, context));
    }

    /** The context holds wherever the value of this part decides that of the whole. */
    private Formula prune(Formula formula, Formula context) {
        if (formula instanceof Truth || isOver()) {
            return formula;
        }
        if (!(formula instanceof Junction junction)) {
            return isEmpty(context, formula.negate()) ? Truth.TRUE : isEmpty(context, formula) ? Truth.FALSE : formula;
        }
        boolean conjunction = junction instanceof And;
        List<Formula> parts = new ArrayList<>(junction.parts());
        parts.sort(Ordering.comparingInt(part -> -part.size()));
        for (int i = 0; i < parts.size() && !isOver(); i++) {
            Formula part = parts.set(i, Truth.of(conjunction));
            Formula others = Junction.of(conjunction, parts);
            Formula own = Formula.and(context, conjunction ? others : others.negate());
            if (!(part instanceof Junction && isEmpty(own, conjunction ? part.negate() : part))) {
                parts.set(i, prune(part, own));
            }
        }
        return Junction.of(conjunction, parts);
    }

    private boolean isOver() {
        return budget.spent() > Math.min(TOTAL_STEPS, lastGain + FRUITLESS_STEPS);
    }

    private boolean isEmpty(Formula context, Formula formula) {
        boolean empty = Budget.attempt(
                        querySteps,
                        () -> CylindricalDecomposition.find(
                                        CellCondition.of(Formula.and(formula, context), projection), projection)
                                .isEmpty())
                .orElse(false);
        lastGain = empty ? budget.spent() : lastGain;
        return empty;
    }
}

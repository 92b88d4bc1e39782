package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.solved.Unfactoring;

/** Sets of values of the parameters, within the engine's assumption. */
record Regions(Engine engine) {
    private static final long STEPS_FOR_SHORTENING = 12_000_000;
    private static final long STEPS_FOR_UNFACTORING = 4_000_000;

    boolean isEmpty(Formula region) {
        return !new PointFinder(engine).isSatisfiable(region);
    }

    boolean covers(Formula outer, Formula inner) {
        return isEmpty(Formula.and(inner, outer.negate()));
    }

    /** Whether it has no interior. */
    boolean isThin(Formula region) {
        List<Formula> inside = new ArrayList<>(List.of(region));
        region.atoms().forEach(atom -> inside.add(Formula.atom(atom.polynomial(), Relation.NE)));
        return isEmpty(Formula.and(inside));
    }

    /** An equivalent formula, as short as a few steps make it. */
    Formula shortened(Formula region) {
        Formula simple = Simplifier.simplify(region);
        return simple instanceof Truth
                ? simple
                : Budget.ifAffordable(STEPS_FOR_SHORTENING, () -> engine.eliminate(simple))
                        .orElse(simple);
    }

    /** An equivalent formula with its products taken apart. */
    Formula readable(Formula region) {
        return Budget.ifAffordable(STEPS_FOR_UNFACTORING, () -> new Unfactoring(engine).of(region))
                .orElse(region);
    }
}

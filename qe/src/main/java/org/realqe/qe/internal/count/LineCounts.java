package org.realqe.qe.internal.count;

import java.util.SortedMap;
import java.util.TreeMap;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.cad.internal.solution.ShortFormula;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.diagram.SignDiagram;
import org.realqe.logic.internal.diagram.SignSpace;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sturm.LineSolutions;

/** The regions for one unknown, from the signs of subresultants. The parameters are not decomposed. */
final class LineCounts {
    private static final long EMPTINESS_STEPS = 10_000_000;

    private LineCounts() {}

    /** A region is left out only if a bounded search proves it empty. */
    static SolutionCounts.Regions of(Variable unknown, Formula matrix, Engine engine) {
        Formula assumption = engine.eliminateUnshortened(engine.settings().assumption());
        SignSpace space = new SignSpace(Facts.of(assumption));
        SignDiagram count = LineSolutions.count(space, unknown, matrix);
        SortedMap<Integer, Formula> regions = new TreeMap<>();
        for (int value : count.values()) {
            Formula region = engine.eliminate(ShortFormula.where(space, count, own -> own == value));
            if (!Budget.attempt(
                            EMPTINESS_STEPS,
                            () -> Cad.sample(Formula.and(region, assumption)).isEmpty())
                    .orElse(false)) {
                regions.put(value, region);
            }
        }
        Formula infinite = regions.remove(LineSolutions.INFINITE);
        return new SolutionCounts.Regions(regions, infinite == null ? Truth.FALSE : infinite);
    }
}

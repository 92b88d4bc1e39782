package org.realqe.geometry.internal.shape;

import java.util.List;
import java.util.Optional;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;

/** The way in: the named shapes of which a locus is the union. */
public final class StandardForms {
    private static final int MOST_FACTORS = 12;

    private StandardForms() {}

    /** None if the set is not made of such shapes, or has parameters. The engine must assume nothing. */
    public static List<PlaneShape> of(Engine engine, Formula locus) {
        if (locus instanceof Truth
                || !List.of(PlaneSets.X, PlaneSets.Y).containsAll(locus.freeVariables())
                || PlaneSets.factors(locus).size() > MOST_FACTORS) {
            return List.of();
        }
        PlaneSets sets = new PlaneSets(engine);
        // Off the zeros of its polynomials the set is open, so it is thin just if it has no point there.
        Formula open = locus.mapAtoms(
                atom -> Formula.sign(atom.polynomial(), atom.relation().signs() & Signs.NONZERO));
        Optional<List<PlaneShape>> pieces =
                sets.isEmpty(open) ? new CurvePieces(sets, locus).find() : new RegionPieces(sets, locus).find();
        return List.copyOf(pieces.orElse(List.of()));
    }
}

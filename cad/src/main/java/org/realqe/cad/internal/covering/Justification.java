package org.realqe.cad.internal.covering;

import java.util.List;

/**
 * Why a condition has a truth value at a sample: it has the same value on every connected analytic submanifold through
 * the sample on which the {@link Invariants} hold.
 */
final class Justification {
    final boolean truth;
    final int[] invariants;

    /** With the coordinates up to this level held fixed, the value extends to the closure of such a cell. */
    final int strictLevel;

    /** Whether the signs of the factors imply the value, so that the cell need not be connected. */
    final boolean pointwise;

    /** A guess at the work of projecting it. */
    final double cost;

    Justification(boolean truth, int[] invariants, int strictLevel, boolean pointwise, double cost) {
        this.truth = truth;
        this.invariants = invariants;
        this.strictLevel = strictLevel;
        this.pointwise = pointwise;
        this.cost = cost;
    }

    /** The reason that needs all of these. */
    static Justification all(boolean truth, List<Justification> parts) {
        Invariants invariants = new Invariants();
        int strictLevel = 0;
        boolean pointwise = true;
        double cost = 0;
        for (Justification part : parts) {
            invariants.addAll(part.invariants);
            strictLevel = Math.max(strictLevel, part.strictLevel);
            pointwise &= part.pointwise;
            cost += part.cost;
        }
        return new Justification(truth, invariants.codes(), strictLevel, pointwise, cost);
    }

    /** A reason that rests on the shape of a cell. */
    static Justification ofCell(boolean truth, Invariants invariants, int strictLevel) {
        int[] codes = invariants.codes();
        return new Justification(truth, codes, strictLevel, false, 100.0 * codes.length);
    }
}

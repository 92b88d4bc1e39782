package org.realqe.qe.internal.cgs;

import java.util.List;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** The projection of a stratum is the union of the answer and the projections of the rest. */
record StratumProjection(Formula answer, List<Stratum> rest) {
    static final StratumProjection NOTHING = new StratumProjection(Truth.FALSE, List.of());
}

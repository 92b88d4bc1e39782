package org.realqe.qe.internal.cgs;

import org.realqe.cgs.internal.Segment;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** Segments as formulas. */
public final class Segments {
    private Segments() {}

    /** The defining formula. It is not simplified, so it describes the segment over the complex numbers too. */
    public static Formula formula(Segment segment) {
        return Formula.and(
                Constraints.all(segment.zero(), Relation.EQ),
                Constraints.all(segment.nonZero(), Relation.NE),
                segment.notAllZero().isEmpty()
                        ? Truth.TRUE
                        : Constraints.all(segment.notAllZero(), Relation.EQ).negate());
    }
}

package org.realqe.benchmarks.internal.campaign;

import org.realqe.logic.internal.Formula;

/** Another solver's view of an equivalence. It can be wrong, so a difference comes with a point at which to test it. */
interface Peer {
    Opinion compare(Formula first, Formula second, Formula assumption);

    /** @param point for a difference, values as SMT-LIB binds them, {@code ((a 1.0) (b 2.0))}; otherwise empty */
    record Opinion(Agreement verdict, String point) {}
}

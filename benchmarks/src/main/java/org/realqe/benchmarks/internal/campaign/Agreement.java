package org.realqe.benchmarks.internal.campaign;

/** What a comparison of two formulas showed. */
enum Agreement {
    EQUIVALENT,
    DIFFERENT,
    UNKNOWN,
    /** A peer reported a difference, and was shown to be wrong. */
    OVERRULED,
    /** A peer reported a difference, which was neither confirmed nor refuted. */
    DISPUTED;

    boolean isObjection() {
        return this == DIFFERENT || this == DISPUTED;
    }
}

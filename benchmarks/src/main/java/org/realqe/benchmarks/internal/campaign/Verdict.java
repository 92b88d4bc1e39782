package org.realqe.benchmarks.internal.campaign;

/** What a comparison of two formulas showed. */
enum Verdict {
    EQUIVALENT,
    DIFFERENT,
    UNKNOWN
}

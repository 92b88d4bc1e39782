package org.realqe.qe.internal.optimum;

/** The four things that can become of an extremum. */
public enum Attainment {
    /** Some point has the best value. */
    ATTAINED,
    /** The values have an infimum or supremum, and no point has it. */
    APPROACHED,
    /** The values have no bound on the side asked for. */
    UNBOUNDED,
    /** There is no point, and so no value. */
    INFEASIBLE
}

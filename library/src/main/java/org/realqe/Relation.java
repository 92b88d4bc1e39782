package org.realqe;

/** How two real numbers compare. */
public enum Relation {
    /** Less than. */
    LT,
    /** Less than or equal to. */
    LE,
    /** Equal to. */
    EQ,
    /** Not equal to. */
    NE,
    /** Greater than or equal to. */
    GE,
    /** Greater than. */
    GT
}

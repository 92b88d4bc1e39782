package org.realqe;

/** A method of elimination. The one chosen is used wherever it applies, and the others only where it does not. */
public enum Method {
    /** Whichever does best on each part of the problem. */
    AUTO,
    /** Comprehensive Gröbner systems and real root counting, which suit problems with many equations. */
    CGS,
    /** Virtual substitution, for variables of degree one and two. */
    VS,
    /** Cylindrical algebraic decomposition, which applies to everything and suits few variables. */
    CAD
}

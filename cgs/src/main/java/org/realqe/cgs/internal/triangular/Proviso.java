package org.realqe.cgs.internal.triangular;

import org.realqe.algebra.internal.polynomial.Polynomial;

/** A unit of a chain that an argument has taken to be non-zero at the chain's points. */
public record Proviso(Polynomial polynomial, RegularChain chain) {}

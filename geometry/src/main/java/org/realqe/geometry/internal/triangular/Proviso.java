package org.realqe.geometry.internal.triangular;

import org.realqe.algebra.internal.Polynomial;

/** A unit of a chain that an argument has taken to be non-zero at the chain's points. */
public record Proviso(Polynomial polynomial, Chain chain) {}

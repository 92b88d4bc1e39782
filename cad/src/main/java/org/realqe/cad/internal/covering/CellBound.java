package org.realqe.cad.internal.covering;

import org.realqe.algebra.internal.real.RealAlgebraic;

/** A root of a factor over a sample point. */
record CellBound(Factor factor, RealAlgebraic value) {}

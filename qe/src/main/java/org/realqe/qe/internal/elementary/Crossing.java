package org.realqe.qe.internal.elementary;

import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;

/** A real root of a polynomial in one variable, over the sample of a {@link Locality} where its degree is full. */
public record Crossing(Polynomial polynomial, Variable variable, RealAlgebraic value) {}

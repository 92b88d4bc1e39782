/** Exact arithmetic on polynomials with integer coefficients, and the budget that bounds all work. */
@NullMarked
package org.realqe.algebra.internal.polynomial;

import org.jspecify.annotations.NullMarked;

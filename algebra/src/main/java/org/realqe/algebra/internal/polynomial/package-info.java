/** Polynomials with integer coefficients and their arithmetic. No other package sees how terms are packed. */
@NullMarked
package org.realqe.algebra.internal.polynomial;

import org.jspecify.annotations.NullMarked;

/** Resultants, subresultants and determinants of polynomials. */
@NullMarked
package org.realqe.algebra.internal.resultant;

import org.jspecify.annotations.NullMarked;

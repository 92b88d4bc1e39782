/** Proofs that inequalities have no solution, by the signs of coefficients on ever smaller cones. */
@NullMarked
package org.realqe.qe.internal.positivity;

import org.jspecify.annotations.NullMarked;

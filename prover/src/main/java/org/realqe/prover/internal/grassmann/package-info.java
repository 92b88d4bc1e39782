/**
 * Coordinate-free proofs, after Tchoupaeva. Points generate a Grassmann algebra, statements are its homogeneous
 * elements, and a conclusion in the ideal of the hypotheses holds in affine spaces of every dimension.
 */
@NullMarked
package org.realqe.prover.internal.grassmann;

import org.jspecify.annotations.NullMarked;

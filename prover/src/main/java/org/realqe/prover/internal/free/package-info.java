/** Gröbner bases in the free associative algebra over the rationals, up to a degree. */
@NullMarked
package org.realqe.prover.internal.free;

import org.jspecify.annotations.NullMarked;

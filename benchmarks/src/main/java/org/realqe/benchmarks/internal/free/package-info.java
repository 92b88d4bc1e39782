/** Gröbner bases in the free algebra, and coordinate-free proofs, against Singular's {@code freegb.lib}. */
@NullMarked
package org.realqe.benchmarks.internal.free;

import org.jspecify.annotations.NullMarked;

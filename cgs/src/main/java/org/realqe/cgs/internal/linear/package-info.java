/** Sparse linear algebra over the rationals: found modulo primes, and proved by exact division. */
@NullMarked
package org.realqe.cgs.internal.linear;

import org.jspecify.annotations.NullMarked;

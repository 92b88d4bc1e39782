/** Arithmetic modulo word primes, and the way back to the integers. */
@NullMarked
package org.realqe.algebra.internal.modular;

import org.jspecify.annotations.NullMarked;

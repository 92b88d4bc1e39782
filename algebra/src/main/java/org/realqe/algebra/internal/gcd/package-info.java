/** Greatest common divisors of polynomials, from modular images. */
@NullMarked
package org.realqe.algebra.internal.gcd;

import org.jspecify.annotations.NullMarked;

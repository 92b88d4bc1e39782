/** Factors over the integers: found modulo a prime or at a point, then lifted and recombined. */
@NullMarked
package org.realqe.algebra.internal.factor;

import org.jspecify.annotations.NullMarked;

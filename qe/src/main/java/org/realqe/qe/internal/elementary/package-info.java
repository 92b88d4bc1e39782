/** Closed forms with radicals, pi, arcs and logarithms: their arithmetic, their integrals and their enclosures. */
@NullMarked
package org.realqe.qe.internal.elementary;

import org.jspecify.annotations.NullMarked;

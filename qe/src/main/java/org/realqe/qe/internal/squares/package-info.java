/** Sums of squares, found in floating point and then made exact. */
@NullMarked
package org.realqe.qe.internal.squares;

import org.jspecify.annotations.NullMarked;

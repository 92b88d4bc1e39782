/** Searches in floating point for points, which count only once they are exact and checked. */
@NullMarked
package org.realqe.qe.internal.numeric;

import org.jspecify.annotations.NullMarked;

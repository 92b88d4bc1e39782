/** Roots kept as functions of the other variables: open cells, and bounds by convexity. */
@NullMarked
package org.realqe.qe.internal.radical;

import org.jspecify.annotations.NullMarked;

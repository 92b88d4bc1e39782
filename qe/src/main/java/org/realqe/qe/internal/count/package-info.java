/** Counts of real solutions by regions of the parameters, built on the engine. */
@NullMarked
package org.realqe.qe.internal.count;

import org.jspecify.annotations.NullMarked;

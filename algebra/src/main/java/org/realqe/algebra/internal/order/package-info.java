/** Comparators that cost nothing at start-up. */
@NullMarked
package org.realqe.algebra.internal.order;

import org.jspecify.annotations.NullMarked;

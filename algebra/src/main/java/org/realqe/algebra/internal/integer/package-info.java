/** Arithmetic on large integers, charged to the budget. */
@NullMarked
package org.realqe.algebra.internal.integer;

import org.jspecify.annotations.NullMarked;

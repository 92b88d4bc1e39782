/** Rewrites that make a task smaller at little cost, and so are never raced against anything. */
@NullMarked
package org.realqe.qe.internal.shrink;

import org.jspecify.annotations.NullMarked;

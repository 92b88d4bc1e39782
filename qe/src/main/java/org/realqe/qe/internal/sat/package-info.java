/** Propositional search that learns clauses from conflicts, with a theory behind it. */
@NullMarked
package org.realqe.qe.internal.sat;

import org.jspecify.annotations.NullMarked;

/** Answers solved for one variable: its intervals in closed form, by cases on the others, and its extrema. */
@NullMarked
package org.realqe.qe.internal.solved;

import org.jspecify.annotations.NullMarked;

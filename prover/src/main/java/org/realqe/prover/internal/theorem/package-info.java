/** Theorems as files state them: hypotheses, a conclusion, and what their constructions need. */
@NullMarked
package org.realqe.prover.internal.theorem;

import org.jspecify.annotations.NullMarked;

/** Decides theorems over Q(u), the field of the independent coordinates, and over the reals where order matters. Finds their conditions and counterexamples. After Roozemond and Messerschmidt. */
@NullMarked
package org.realqe.prover.internal.verdict;

import org.jspecify.annotations.NullMarked;

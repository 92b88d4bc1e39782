/** What goes with a verdict: certificates and the exact condition; and all of it as text, JSON or a script. */
@NullMarked
package org.realqe.prover.internal.proof;

import org.jspecify.annotations.NullMarked;

/** Sample figures in floating point: fitting a theorem's unknowns to one, and the features that it shows. */
@NullMarked
package org.realqe.prover.internal.diagram;

import org.jspecify.annotations.NullMarked;

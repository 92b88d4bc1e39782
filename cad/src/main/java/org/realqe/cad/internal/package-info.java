/** Quantifier elimination by cylindrical decomposition: the entry points, and the preparation of their input. */
@NullMarked
package org.realqe.cad.internal;

import org.jspecify.annotations.NullMarked;

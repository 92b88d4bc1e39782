/** Immutable first-order formulas over the reals, always in negation normal form. */
@NullMarked
package org.realqe.logic.internal;

import org.jspecify.annotations.NullMarked;

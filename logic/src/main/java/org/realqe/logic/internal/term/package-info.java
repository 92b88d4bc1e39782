/**
 * Terms with quotients, roots, absolute values, minima and maxima, and their lowering to polynomial formulas. An atom
 * with a zero denominator or a negative radicand is false, so its negation is true.
 */
@NullMarked
package org.realqe.logic.internal.term;

import org.jspecify.annotations.NullMarked;

/**
 * Solution formulas. A short formula is fitted to the signs at sample points, checked against the cells, and fitted
 * again with the points where it failed.
 */
@NullMarked
package org.realqe.cad.internal.solution;

import org.jspecify.annotations.NullMarked;

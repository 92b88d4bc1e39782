/**
 * Gröbner bases over the rationals (Buchberger's algorithm with the criteria of Gebauer and Möller and the sugar
 * strategy), operations on ideals, and comprehensive Gröbner systems after Kapur, Sun and Wang.
 */
@NullMarked
package org.realqe.cgs.internal;

import org.jspecify.annotations.NullMarked;

/**
 * Real quantifier elimination by comprehensive Gröbner systems (Weispfenning, 1998; Fukasaku, Iwane and Sato, 2015),
 * with counts decided at sample points, and the exact solution of systems that have finitely many solutions.
 */
@NullMarked
package org.realqe.qe.internal.cgs;

import org.jspecify.annotations.NullMarked;

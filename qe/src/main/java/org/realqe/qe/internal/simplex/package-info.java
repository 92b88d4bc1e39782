/** Exact linear arithmetic over numbered columns: the simplex method, and projections of polyhedra. */
@NullMarked
package org.realqe.qe.internal.simplex;

import org.jspecify.annotations.NullMarked;

/** The geometry of a curve of degree two, from the coefficients of its equation, which may have parameters. */
@NullMarked
package org.realqe.geometry.internal.conic;

import org.jspecify.annotations.NullMarked;

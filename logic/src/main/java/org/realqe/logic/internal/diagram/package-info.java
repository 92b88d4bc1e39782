/** Decision diagrams over the signs of polynomials: conditions on counts of sign changes, in polynomial size. */
@NullMarked
package org.realqe.logic.internal.diagram;

import org.jspecify.annotations.NullMarked;

/**
 * Figures in coordinates. A number is a rational function of the unknowns and of auxiliary roots; a {@link
 * org.realqe.geometry.internal.figure.Construction} collects the equations that define those roots and the conditions
 * under which each object exists.
 */
@NullMarked
package org.realqe.geometry.internal.figure;

import org.jspecify.annotations.NullMarked;

/**
 * Cylindrical algebraic coverings with quantifiers (Nalbach and Kremer, 2024). The truth at a sample point is
 * generalised to a cell around it, and only the polynomials that this needs are projected.
 */
@NullMarked
package org.realqe.cad.internal.covering;

import org.jspecify.annotations.NullMarked;

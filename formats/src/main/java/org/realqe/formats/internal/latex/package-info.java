/** Formulas as papers print them. */
@NullMarked
package org.realqe.formats.internal.latex;

import org.jspecify.annotations.NullMarked;

/** The standard simplifier of Dolzmann and Sturm (1997), extended by the signs of factors. */
@NullMarked
package org.realqe.logic.internal.simplify;

import org.jspecify.annotations.NullMarked;

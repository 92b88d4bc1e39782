/** Draws the set of a formula in one or two variables as SVG, with edges and points placed exactly. */
@NullMarked
package org.realqe.plot.internal;

import org.jspecify.annotations.NullMarked;

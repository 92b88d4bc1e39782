/** The campaign for {@code minimize}, {@code maximize} and the extrema of {@code ask}. Its oracle is Z3, at single points. */
@NullMarked
package org.realqe.benchmarks.internal.optima;

import org.jspecify.annotations.NullMarked;

/** Checks areas, lengths and volumes against numeric integration in floating point. */
@NullMarked
package org.realqe.benchmarks.internal.measures;

import org.jspecify.annotations.NullMarked;

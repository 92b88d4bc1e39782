/** Asks the formal statements of the Conic10K data set as {@code .geo} questions, and marks the answers. */
@NullMarked
package org.realqe.benchmarks.internal.conics;

import org.jspecify.annotations.NullMarked;

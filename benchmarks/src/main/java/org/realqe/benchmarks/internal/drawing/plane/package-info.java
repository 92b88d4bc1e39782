/** The oracle's numbers, points and objects, and the search for the points of an object at which something holds. */
@NullMarked
package org.realqe.benchmarks.internal.drawing.plane;

import org.jspecify.annotations.NullMarked;

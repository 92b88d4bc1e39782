/**
 * Figures in space, drawn as the manual describes them: by orthonormal bases and convex hulls, where the product has cross
 * products and tables of faces.
 */
@NullMarked
package org.realqe.benchmarks.internal.drawing.space;

import org.jspecify.annotations.NullMarked;

/**
 * Draws the figures of a {@code .geo} script numerically, by the manual's definitions. This is the oracle of the
 * geometry campaign, so it uses nothing of the product: it has its own parser, its own numbers and its own words.
 */
@NullMarked
package org.realqe.benchmarks.internal.drawing;

import org.jspecify.annotations.NullMarked;

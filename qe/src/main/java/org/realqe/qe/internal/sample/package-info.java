/** Exact points that satisfy a formula, built on the engine. */
@NullMarked
package org.realqe.qe.internal.sample;

import org.jspecify.annotations.NullMarked;

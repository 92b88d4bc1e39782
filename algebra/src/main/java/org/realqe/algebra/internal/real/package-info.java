/**
 * Real algebraic numbers and points. A sign is tried in doubles with a proven error bound, then in balls of growing
 * precision; only a value that may be zero reaches the exact test.
 */
@NullMarked
package org.realqe.algebra.internal.real;

import org.jspecify.annotations.NullMarked;

/** Checks built on the engine: whether two formulas agree, and whether an answer agrees with its problem. */
@NullMarked
package org.realqe.qe.internal.verify;

import org.jspecify.annotations.NullMarked;

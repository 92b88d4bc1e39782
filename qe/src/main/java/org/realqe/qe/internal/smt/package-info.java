/** An incremental SMT-LIB solver for real arithmetic, on top of the engine. */
@NullMarked
package org.realqe.qe.internal.smt;

import org.jspecify.annotations.NullMarked;

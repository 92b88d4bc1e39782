/** An incremental SMT-LIB solver for real arithmetic, on top of the engine. */
@NullMarked
package org.realqe.smt.internal;

import org.jspecify.annotations.NullMarked;

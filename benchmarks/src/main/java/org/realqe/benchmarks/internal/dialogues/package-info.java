/** The campaign of random incremental SMT-LIB scripts. */
@NullMarked
package org.realqe.benchmarks.internal.dialogues;

import org.jspecify.annotations.NullMarked;

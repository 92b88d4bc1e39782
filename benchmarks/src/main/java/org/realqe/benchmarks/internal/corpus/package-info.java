/** Benchmarks of whole processes, start-up included: realqe's launcher and QEPCAD on the same problems. */
@NullMarked
package org.realqe.benchmarks.internal.corpus;

import org.jspecify.annotations.NullMarked;

/** The benchmark command, and timed cases that run warm in one JVM beside Singular. Each suite is a file of its own. */
@NullMarked
package org.realqe.benchmarks.internal;

import org.jspecify.annotations.NullMarked;

/**
 * The campaign for {@code count} and {@code cgs}. Its systems are built from their solutions, and it writes and checks
 * them with code of its own.
 */
@NullMarked
package org.realqe.benchmarks.internal.systems;

import org.jspecify.annotations.NullMarked;

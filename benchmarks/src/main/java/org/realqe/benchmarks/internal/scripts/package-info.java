/** The geometry campaign: seeded random scripts for {@code ask} and {@code prove}, held against drawn figures. */
@NullMarked
package org.realqe.benchmarks.internal.scripts;

import org.jspecify.annotations.NullMarked;

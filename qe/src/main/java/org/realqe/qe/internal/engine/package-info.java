/** The engine: from a formula to existential tasks, and from their answers to a short formula. */
@NullMarked
package org.realqe.qe.internal.engine;

import org.jspecify.annotations.NullMarked;

/** The methods that compete for a task that no rewrite shrinks. */
@NullMarked
package org.realqe.qe.internal.method;

import org.jspecify.annotations.NullMarked;

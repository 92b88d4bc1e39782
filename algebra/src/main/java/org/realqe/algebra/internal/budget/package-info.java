/** What bounds all work: steps, a deadline, cancellation, and the sizes that can be represented. */
@NullMarked
package org.realqe.algebra.internal.budget;

import org.jspecify.annotations.NullMarked;

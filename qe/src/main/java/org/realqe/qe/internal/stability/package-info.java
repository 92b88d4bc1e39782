/** Whether a complex polynomial has a root in a half-plane, or on one side of a circle. */
@NullMarked
package org.realqe.qe.internal.stability;

import org.jspecify.annotations.NullMarked;

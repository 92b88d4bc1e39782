/** Virtual substitution for degrees one and two (Weispfenning, 1988 and 1997; Košta, 2016). */
@NullMarked
package org.realqe.qe.internal.vs;

import org.jspecify.annotations.NullMarked;

/** One variable of any degree: where its roots lie, from the signs of subresultants and with no decomposition. */
@NullMarked
package org.realqe.qe.internal.sturm;

import org.jspecify.annotations.NullMarked;

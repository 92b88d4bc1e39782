/** Tasks that permutations of the bound variables leave as they are. */
@NullMarked
package org.realqe.qe.internal.symmetric;

import org.jspecify.annotations.NullMarked;

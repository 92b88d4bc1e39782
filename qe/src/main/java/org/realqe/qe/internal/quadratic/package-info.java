/** Tasks of degree two in all the bound variables together, answered by minors of symmetric matrices. */
@NullMarked
package org.realqe.qe.internal.quadratic;

import org.jspecify.annotations.NullMarked;

/** Decision and elimination by clause learning, with monomials as the columns of a simplex. */
@NullMarked
package org.realqe.qe.internal.learn;

import org.jspecify.annotations.NullMarked;

/** The methods for inequalities in several variables: points, proofs of positivity, and best constants. */
@NullMarked
package org.realqe.qe.internal.inequality;

import org.jspecify.annotations.NullMarked;

/** Least and greatest values of a function on a set, by cases on the parameters. */
@NullMarked
package org.realqe.qe.internal.optimum;

import org.jspecify.annotations.NullMarked;

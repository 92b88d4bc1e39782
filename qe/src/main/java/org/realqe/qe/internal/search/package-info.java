/** A tree of goals whose rival branches are raced under growing budgets, on any number of threads. */
@NullMarked
package org.realqe.qe.internal.search;

import org.jspecify.annotations.NullMarked;

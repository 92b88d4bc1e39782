/** The ground floor: a task, what is measured and said about it, the settings, and the weights of the search. */
@NullMarked
package org.realqe.qe.internal.task;

import org.jspecify.annotations.NullMarked;

/** One run of the program: its streams, its deadline, its progress line and its exit status. */
@NullMarked
package org.realqe.cli.internal.process;

import org.jspecify.annotations.NullMarked;

/** The commands. Each parses its options, calls the library and prints. */
@NullMarked
package org.realqe.cli.internal.command;

import org.jspecify.annotations.NullMarked;

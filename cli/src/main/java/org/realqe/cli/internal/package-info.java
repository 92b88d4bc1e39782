/**
 * The command line. {@code Main} parses the arguments into a {@code Subcommand}, and a {@code Watchdog} runs it in a
 * {@code Session} that holds the streams and the time limit.
 */
@NullMarked
package org.realqe.cli.internal;

import org.jspecify.annotations.NullMarked;

/** The options that commands share, as values of the library. */
@NullMarked
package org.realqe.cli.internal.option;

import org.jspecify.annotations.NullMarked;

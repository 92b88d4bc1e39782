/** {@code realqe shell}: entries typed one at a time, answered by the library. */
@NullMarked
package org.realqe.cli.internal.shell;

import org.jspecify.annotations.NullMarked;

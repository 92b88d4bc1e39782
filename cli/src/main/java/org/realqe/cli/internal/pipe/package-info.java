/** Commands that another program asks for, as lines of JSON. */
@NullMarked
package org.realqe.cli.internal.pipe;

import org.jspecify.annotations.NullMarked;

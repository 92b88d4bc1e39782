/** What all readers share: the text, located errors and warnings, and the problem that is read. */
@NullMarked
package org.realqe.formats.internal.input;

import org.jspecify.annotations.NullMarked;

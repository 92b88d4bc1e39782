/** Writes answers as a mark scheme would, in plain text or LaTeX, and as JSON. */
@NullMarked
package org.realqe.geometry.internal.answer;

import org.jspecify.annotations.NullMarked;

/** Chooses one figure of a question, and draws it. */
@NullMarked
package org.realqe.geometry.internal.picture;

import org.jspecify.annotations.NullMarked;

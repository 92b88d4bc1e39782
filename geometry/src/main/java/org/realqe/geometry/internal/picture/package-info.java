/**
 * SVG pictures of semialgebraic sets and of figures. Which parts of a set are drawn, and whether solid or dashed, is
 * decided exactly; only their positions are rounded.
 */
@NullMarked
package org.realqe.geometry.internal.picture;

import org.jspecify.annotations.NullMarked;

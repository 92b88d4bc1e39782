/** The scripts of other systems: their statements are parsed, unfolded to plain trees, and posed as problems. */
@NullMarked
package org.realqe.formats.internal.script;

import org.jspecify.annotations.NullMarked;

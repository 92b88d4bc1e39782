/** Writers for every syntax, the renaming that each needs, and answers arranged for people. */
@NullMarked
package org.realqe.formats.internal.write;

import org.jspecify.annotations.NullMarked;

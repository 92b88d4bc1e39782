/** The words for areas, lengths and volumes of regions, and the sets that only they take. */
@NullMarked
package org.realqe.geometry.internal.measure;

import org.jspecify.annotations.NullMarked;

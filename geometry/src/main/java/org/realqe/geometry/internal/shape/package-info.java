/** Recognises the lines, conics and polygons that a set of the plane is made of. Each guess is proved by the engine. */
@NullMarked
package org.realqe.geometry.internal.shape;

import org.jspecify.annotations.NullMarked;

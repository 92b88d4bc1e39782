/** Reads {@code .geo} files, and interprets them as figures once the free points have been given coordinates. */
@NullMarked
package org.realqe.geometry.internal.language;

import org.jspecify.annotations.NullMarked;

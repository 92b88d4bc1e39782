/** The words of space, and the geometry in three coordinates behind them. */
@NullMarked
package org.realqe.geometry.internal.space;

import org.jspecify.annotations.NullMarked;

/**
 * The words of the {@code .geo} language. Each is one row of a table: its names, the kinds of its arguments, and what it
 * constructs or asserts in coordinates, with the conditions under which that exists.
 */
@NullMarked
package org.realqe.geometry.internal.vocabulary;

import org.jspecify.annotations.NullMarked;

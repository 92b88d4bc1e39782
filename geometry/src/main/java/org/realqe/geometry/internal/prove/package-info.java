/**
 * Proves theorems over Q(u), the field of the independent coordinates, and over the reals where order matters. Finds
 * their conditions, counterexamples and certificates. After Roozemond and Messerschmidt.
 */
@NullMarked
package org.realqe.geometry.internal.prove;

import org.jspecify.annotations.NullMarked;

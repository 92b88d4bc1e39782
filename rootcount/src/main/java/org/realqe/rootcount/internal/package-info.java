/**
 * Counts the real solutions of zero-dimensional systems, with parameters or without, by the signatures of trace forms
 * (Hermite; Pedersen, Roy and Szpirglas, 1993), with the reduction of Fukasaku, Iwane and Sato (2015).
 */
@NullMarked
package org.realqe.rootcount.internal;

import org.jspecify.annotations.NullMarked;

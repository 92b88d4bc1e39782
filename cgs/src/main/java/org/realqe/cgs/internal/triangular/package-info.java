/**
 * Solves polynomial equations over Q(u), the rational functions of the independent coordinates: Wu and Wang's
 * elimination gives triangular systems, and dynamic evaluation (Della Dora, Dicrescenzo and Duval) makes them regular
 * chains that split whenever a polynomial vanishes on some of their solutions only.
 */
@NullMarked
package org.realqe.cgs.internal.triangular;

import org.jspecify.annotations.NullMarked;

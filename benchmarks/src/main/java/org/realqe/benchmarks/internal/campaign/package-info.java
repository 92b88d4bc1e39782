/**
 * The differential campaign: seeded random formulas, eliminated by every method and in several disguises, with the
 * answers held against each other, against Z3 and against QEPCAD.
 */
@NullMarked
package org.realqe.benchmarks.internal.campaign;

import org.jspecify.annotations.NullMarked;

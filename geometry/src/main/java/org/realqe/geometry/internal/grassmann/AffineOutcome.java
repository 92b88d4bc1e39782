package org.realqe.geometry.internal.grassmann;

import java.util.OptionalInt;

/**
 * What the coordinate-free method finds. It never refutes.
 *
 * @param forcedDimension the least k for which it derives that all the points lie in a flat of dimension k
 * @param provedDimension the largest dimension d in which the proof goes through; empty if it does in all
 */
public record AffineOutcome(int forcedDimension, OptionalInt provedDimension) {
    /** Whether the conclusion follows in every dimension. */
    public boolean proved() {
        return provedDimension.isEmpty();
    }
}

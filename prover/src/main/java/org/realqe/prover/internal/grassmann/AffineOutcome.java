package org.realqe.prover.internal.grassmann;

import java.util.OptionalInt;
import org.realqe.formats.internal.Json;
import org.realqe.geometry.internal.language.Script;

/**
 * What the coordinate-free method finds. It never refutes.
 *
 * @param forcedDimension the least k for which it derives that all the points lie in a flat of dimension k
 * @param provedDimension the largest dimension d in which the proof goes through; empty if it does in all
 */
public record AffineOutcome(int forcedDimension, OptionalInt provedDimension) {
    public static AffineOutcome of(Script script) {
        return AffineReader.read(script).prove();
    }

    /** @param squares whether the square of each point is a relation, which makes the quotient the Grassmann algebra */
    public static AffineOutcome inFreeAlgebra(Script script, boolean squares) {
        return AffineReader.read(script).proveInFreeAlgebra(squares);
    }

    /** Whether the conclusion follows in every dimension. */
    public boolean proved() {
        return provedDimension.isEmpty();
    }

    public String text() {
        return (proved()
                        ? "always: proved without coordinates, in every dimension."
                        : "not proved: the conclusion is not in the ideal of the hypotheses. It may still be true.")
                + "\nk = " + forcedDimension + ": the hypotheses put all the points in a flat of this dimension.\n"
                + (proved()
                        ? "d is unbounded: the proof goes through in every dimension."
                        : "d = " + provedDimension.getAsInt() + ": the proof goes through up to this dimension only.");
    }

    public String json() {
        return Json.write(Json.object(
                "verdict", proved() ? "always" : "not proved",
                "k", forcedDimension,
                "d", proved() ? null : Integer.valueOf(provedDimension.getAsInt())));
    }
}

package org.realqe;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;

/**
 * How much of a {@link Solution} was tested against its problem. The points are a sample of each cell on which the
 * polynomials in the free variables keep their signs, and some at random. This is evidence, not proof.
 */
public final class Verification {
    private final org.realqe.qe.internal.verify.Verification done;

    Verification(org.realqe.qe.internal.verify.Verification done) {
        this.done = done;
    }

    /** Whether the answer was right at every point that was checked. Anything else is a bug. */
    public boolean passed() {
        return done.difference().isEmpty();
    }

    /** The number of cells that were found. */
    public int cells() {
        return done.cells();
    }

    /** Whether those are all the cells. */
    public boolean allCellsFound() {
        return done.allCellsFound();
    }

    /** The number of cells at whose sample the problem was decided. */
    public int cellsChecked() {
        return done.cellsChecked();
    }

    /** The number of further points at which it was decided. */
    public int pointsChecked() {
        return done.pointsChecked();
    }

    /** The methods that decided it; none if no point was checked. */
    public List<Method> methods() {
        return done.methods().stream()
                .map(method -> Method.valueOf(method.name()))
                .toList();
    }

    private List<String> methodNames() {
        return methods().stream()
                .map(method -> method.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    Map<String, @Nullable Object> fields() {
        return Json.object(
                "cells", cells(),
                "allCellsFound", allCellsFound(),
                "cellsChecked", cellsChecked(),
                "pointsChecked", pointsChecked(),
                "methods", methodNames());
    }

    /** A sentence that says how much was checked, or at which point the answer is wrong. */
    @Override
    public String toString() {
        if (!passed()) {
            Equivalence wrong = new Equivalence(done.difference());
            return "verification failed, which is a bug: the input is " + wrong.onlyFirstHolds() + " but the answer is "
                    + !wrong.onlyFirstHolds() + " at " + wrong.counterexample();
        }
        return done.methods().isEmpty()
                ? "not verified: no point was checked"
                : "verified by " + String.join(", ", methodNames()) + " at " + cellsChecked() + " of "
                        + (allCellsFound() ? "" : "at least ") + cells() + " cells and " + pointsChecked()
                        + " further points";
    }
}

package org.realqe.qe.internal.verify;

import java.util.List;
import java.util.Optional;
import org.realqe.qe.internal.task.MethodChoice;

/**
 * How much of an answer a {@link Verifier} checked.
 *
 * @param cells the cells that were found
 * @param allCellsFound whether those are all the cells of the decomposition
 * @param cellsChecked the cells at whose sample the problem was decided
 * @param pointsChecked further points, chosen at random, at which it was decided
 * @param methods the methods that decided it
 * @param difference a point where the problem, as the first formula, and the answer differ
 */
public record Verification(
        int cells,
        boolean allCellsFound,
        int cellsChecked,
        int pointsChecked,
        List<MethodChoice> methods,
        Optional<Difference> difference) {}

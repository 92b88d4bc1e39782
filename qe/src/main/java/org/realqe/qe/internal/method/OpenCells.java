package org.realqe.qe.internal.method;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.realqe.qe.internal.radical.OpenSolutions;
import org.realqe.qe.internal.radical.Sheets;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Decides a sentence about several roots on the open cells of the other variables, and leaves their borders as tasks. */
public final class OpenCells implements EliminationMethod {
    private static final int MOST_DIMENSIONS = 3;

    private final AtomicInteger proposals = new AtomicInteger();

    @Override
    public List<Step> propose(Task task) {
        if (task.equations().size() < 2 || !task.formula().freeVariables().isEmpty()) {
            return List.of();
        }
        return Sheets.of(task)
                .filter(sheets -> sheets.roots() > 1 && sheets.base().size() <= MOST_DIMENSIONS + 1)
                .filter(sheets -> sheets.dimension() <= MOST_DIMENSIONS)
                .stream()
                .map(sheets -> {
                    int dimension = sheets.dimension();
                    double weight = Weights.openCells(dimension, dimension < 2 ? 1 : proposals.incrementAndGet());
                    return Step.tentative(
                                    "open cells of " + sheets.base(),
                                    weight,
                                    () -> new OpenSolutions(task, sheets).reduce())
                            .after(Weights.OPEN_CELLS_DELAY);
                })
                .toList();
    }
}

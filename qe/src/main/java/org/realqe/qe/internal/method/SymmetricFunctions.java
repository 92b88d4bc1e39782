package org.realqe.qe.internal.method;

import java.util.List;
import org.realqe.qe.internal.symmetric.OrbitSpace;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/** Restates a symmetric or cyclic task in the invariants, in which its degrees are far lower. */
public final class SymmetricFunctions implements EliminationMethod {
    @Override
    public List<Step> propose(Task task) {
        return OrbitSpace.of(task).stream()
                .map(space -> Step.of(
                                "symmetric functions of " + space.moved(),
                                Weights.symmetricFunctions(
                                        space.moved().size(),
                                        task.formula().freeVariables().isEmpty()),
                                space::formula)
                        .after(Weights.SYMMETRIC_FUNCTIONS_DELAY))
                .toList();
    }
}

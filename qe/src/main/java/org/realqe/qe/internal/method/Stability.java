package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.cgs.Constraints;
import org.realqe.qe.internal.stability.ComplexEquation;
import org.realqe.qe.internal.stability.RootRegion;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/**
 * Two equations that are the real and imaginary parts of one polynomial, with a half-plane or a side of a circle for its
 * root, or a union of such: the criteria of Routh and Hurwitz, and of Schur and Cohn.
 */
public final class Stability implements EliminationMethod {
    @Override
    public List<Step> propose(Task task) {
        if (task.variables().size() != 2 || !task.matrix().isQuantifierFree()) {
            return List.of();
        }
        Constraints constraints = Constraints.of(task.matrix());
        if (constraints.equations().size() != 2) {
            return List.of();
        }
        Optional<ComplexEquation> equation = ComplexEquation.of(
                constraints.equations(), task.variables(), Facts.of(task.context(), constraints.condition()));
        if (equation.isEmpty()) {
            return List.of();
        }
        Facts facts = Facts.of(task.context());
        List<RootRegion> regions = new ArrayList<>();
        for (Formula part : constraints.condition().disjuncts()) {
            Optional<RootRegion> region =
                    part instanceof Atom atom ? RootRegion.of(equation.get(), atom, facts) : Optional.empty();
            if (region.isEmpty()) {
                return List.of();
            }
            regions.add(region.get());
        }
        return List.of(Step.of(
                "Hurwitz's criterion",
                Weights.STABILITY,
                () -> Formula.or(regions.stream().map(RootRegion::hasRoot).toList())));
    }
}

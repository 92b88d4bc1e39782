package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.realqe.cgs.internal.ComprehensiveBases;
import org.realqe.cgs.internal.GenericBasis;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.cgs.internal.Segment;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Genericity;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;
import org.realqe.qe.internal.task.Weights;

/** Where a system has at least so many real solutions, segment by segment of its comprehensive Gröbner system. */
public final class SolutionsAtLeast {
    private final Function<Task, Formula> solver;
    private final Trace trace;
    private final Genericity genericity;

    /** The solver decides small sentences, and must not call back. */
    public SolutionsAtLeast(Function<Task, Formula> solver, Trace trace, Genericity genericity) {
        this.genericity = genericity;
        this.solver = solver;
        this.trace = trace;
    }

    /**
     * A formula that is equivalent to the question, which says that the system has so many solutions. It keeps the
     * question on segments with infinitely many complex solutions. Nothing, if the first segment is one of those.
     */
    public Optional<Formula> of(Task system, int least, Formula question) {
        Formula matrix = Formula.and(system.matrix(), system.context());
        Stratum stratum = Stratum.of(matrix).completed().saturated();
        Feasibility feasibility = new Feasibility(solver);
        FiniteCounts counts = new FiniteCounts(
                system.variables(), Constraints.of(system.matrix()), system.context(), new Feasibility(solver), trace);
        List<Formula> parts = new ArrayList<>();
        boolean[] useless = {false};
        ComprehensiveBases.visit(
                stratum.ideal().polynomials(),
                MonomialOrder.grevlex(system.variables()),
                Segment.EVERYWHERE,
                segment -> !useless[0]
                        && isOpen(Segments.formula(segment), matrix, feasibility)
                        && !deferred(Segments.formula(segment), question, parts),
                branch -> {
                    Formula region = Segments.formula(branch.segment());
                    if (branch.dimension() == 0) {
                        GenericBasis basis = branch.generic().orElseThrow();
                        long steps = counts.dimension(basis) < 2 ? Weights.CELLS_ON_A_CURVE : 0;
                        parts.add(counts.over(basis, region, steps).atLeast(least));
                    } else if (branch.dimension() > 0) {
                        useless[0] = parts.isEmpty();
                        parts.add(Formula.and(region, question));
                    }
                });
        return useless[0] ? Optional.empty() : Optional.of(Formula.or(parts));
    }

    /** Leaves a segment that a generic answer may skip as a case with quantifiers, once there is an ordinary case. */
    private boolean deferred(Formula segment, Formula question, List<Formula> parts) {
        return genericity.confinement(segment).isPresent()
                && Formula.or(parts).disjuncts().stream()
                        .anyMatch(part -> genericity.confinement(part).isEmpty())
                && parts.add(Formula.and(segment, question));
    }

    private static boolean isOpen(Formula segment, Formula matrix, Feasibility feasibility) {
        return Constraints.of(segment).equations().isEmpty()
                || (feasibility.mayHold(segment) && feasibility.mayHold(segment, matrix));
    }
}

package org.realqe.qe.internal.cgs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.GenericBasis;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Trace;
import org.realqe.rootcount.internal.QuotientAlgebra;

/**
 * Counts the real solutions of one system over segments on which it has finitely many complex ones. Cells give short
 * formulas, so they are tried first, for as long as the dimension of the segment makes likely to pay.
 */
public final class FiniteCounts {
    private final List<Variable> unknowns;
    private final Constraints constraints;
    private final Formula context;
    private final Feasibility feasibility;
    private final Trace trace;
    private @Nullable TarskiQueries known;

    public FiniteCounts(
            List<Variable> unknowns, Constraints constraints, Formula context, Feasibility feasibility, Trace trace) {
        this.unknowns = unknowns;
        this.constraints = constraints;
        this.context = context;
        this.feasibility = feasibility;
        this.trace = trace;
    }

    /** The counts over a region of the basis's segment, from cells if that takes at most so many steps. */
    public CountRegions over(GenericBasis basis, Formula region, long steps) {
        Optional<CountRegions> sampled = steps == 0
                ? Optional.empty()
                : Budget.attempt(steps, () -> CellCount.of(unknowns, constraints.condition(), context, basis, region));
        if (sampled.isPresent()) {
            return sampled.get();
        }
        QuotientAlgebra algebra = new QuotientAlgebra(basis);
        try {
            TarskiQueries queries =
                    known != null ? known : new TarskiQueries(algebra, unknowns, constraints, context, feasibility);
            known = queries;
            trace.note(() -> "counted by " + queries.combination().weights().size() + " Hermite matrices of order "
                    + algebra.dimension());
            return new SignatureCount(queries, algebra, region, context);
        } catch (LimitExceeded tooManyQueries) {
            return CellCount.of(unknowns, constraints.condition(), context, basis, region);
        }
    }

    public boolean usedSignatures() {
        return known != null;
    }

    /** The dimension of the basis's segment, in the space of the system's parameters. */
    public int dimension(GenericBasis basis) {
        Set<Variable> parameters = FiniteSolutions.variables(constraints.equations());
        parameters.addAll(constraints.condition().freeVariables());
        unknowns.forEach(parameters::remove);
        return GroebnerBasis.of(basis.equations().polynomials(), MonomialOrder.grevlex(List.copyOf(parameters)))
                .dimension();
    }
}

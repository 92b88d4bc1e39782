package org.realqe.cad.internal.covering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.Relation;

/** An atom. Its reason names only the factors that matter. */
final class SignCondition extends CellCondition {
    /**
     * Where an equation fails it is preferred to any other reason. Only its sections are then left to cover, and on
     * those the other polynomials need nothing but a resultant with it.
     */
    private static final double EQUATION_DISCOUNT = 1e-4;

    private static final double STRICT_SURCHARGE = 1.2;

    private final FactoredPolynomial product;
    private final Relation relation;
    private final @Nullable Justification[] whereNonzero = new Justification[2];

    SignCondition(FactoredPolynomial product, Relation relation, int level) {
        super(level, false);
        this.product = product;
        this.relation = relation;
    }

    @Override
    @Nullable
    Justification evaluate(Sample sample, boolean search) {
        Budget.spend(2);
        Factor zero = product.vanishing(sample);
        if (zero != null) {
            return reason(relation.holds(0), List.of(zero), false, 1);
        }
        if (level > sample.level()) {
            return null;
        }
        int sign = product.sign(sample);
        Justification reason = whereNonzero[(sign + 1) / 2];
        if (reason == null) {
            boolean truth = relation.holds(sign);
            boolean strict = truth != relation.holds(0);
            double rate = truth == relation.holds(-sign) ? EQUATION_DISCOUNT : strict ? STRICT_SURCHARGE : 1;
            reason = reason(truth, strict ? product.factors() : product.odd(), strict, rate);
            whereNonzero[(sign + 1) / 2] = reason;
        }
        return reason;
    }

    private static Justification reason(boolean truth, List<Factor> factors, boolean strict, double rate) {
        Invariants invariants = new Invariants();
        int top = 0;
        double cost = 0;
        for (Factor factor : factors) {
            invariants.add(factor, false);
            top = Math.max(top, factor.level());
            cost += factor.weight();
        }
        return new Justification(truth, invariants.codes(), strict ? top : 0, true, rate * cost * top * top);
    }
}

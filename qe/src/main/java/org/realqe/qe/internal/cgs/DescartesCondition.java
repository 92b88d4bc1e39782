package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.rootcount.internal.HermiteMatrix;

/**
 * The formula that the signatures of symmetric matrices of equal rank do not add up to zero, by Descartes' rule on their
 * characteristic polynomials. All roots of those are real. So two successive zero coefficients are followed by zeros
 * only, and any other zero but the last lies between opposite signs and may be read as either.
 */
final class DescartesCondition {
    private final List<List<Polynomial>> descending;
    private final int rank;

    private DescartesCondition(List<List<Polynomial>> descending, int rank) {
        this.descending = descending;
        this.rank = rank;
    }

    /** The rank may vary from point to point, between 1 and the given bound. */
    static Formula of(List<HermiteMatrix> blocks, int largestRank) {
        List<List<Polynomial>> descending = new ArrayList<>();
        for (HermiteMatrix block : blocks) {
            List<Polynomial> coefficients = new ArrayList<>();
            block.characteristicSigns().forEach(coefficient -> coefficients.add(0, coefficient));
            descending.add(coefficients.subList(1, largestRank + 1));
        }
        List<Polynomial> first = descending.get(0);
        List<Formula> cases = new ArrayList<>();
        for (int rank = largestRank; rank > 0; rank--) {
            cases.add(Formula.and(
                    Formula.atom(first.get(rank - 1), Relation.NE),
                    Constraints.all(first.subList(rank, Math.min(rank + 2, largestRank)), Relation.EQ),
                    new DescartesCondition(descending, rank).from(0, true, 0)));
        }
        return Formula.or(cases);
    }

    /** A change of sign adds 1 to the sum, and a permanence takes 1 away. */
    private Formula from(int position, boolean lastPositive, int sum) {
        Budget.spend(20);
        int left = rank * descending.size() - position;
        if (Math.abs(sum) > left || (sum + left) % 2 != 0 || left == 0) {
            return Truth.of(sum != 0 || left != 0);
        }
        int step = lastPositive || position % rank == 0 ? 1 : -1;
        Formula positive = Formula.atom(descending.get(position / rank).get(position % rank), Relation.GT);
        Formula then = positive == Truth.FALSE ? positive : from(position + 1, true, sum - step);
        Formula otherwise = positive == Truth.TRUE ? Truth.FALSE : from(position + 1, false, sum + step);
        if (then == Truth.TRUE || otherwise == Truth.TRUE) {
            return then == Truth.TRUE ? Formula.or(positive, otherwise) : Formula.or(positive.negate(), then);
        }
        return Formula.or(Formula.and(positive, then), Formula.and(positive.negate(), otherwise));
    }
}

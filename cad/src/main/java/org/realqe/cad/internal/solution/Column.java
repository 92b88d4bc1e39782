package org.realqe.cad.internal.solution;

import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cad.internal.covering.Factor;
import org.realqe.cad.internal.covering.FactoredPolynomial;
import org.realqe.cad.internal.covering.Projection;
import org.realqe.cad.internal.covering.Sample;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/**
 * A product of distinct factors that an atom may use, and what such an atom costs.
 *
 * @param least unless this is empty, the column is instead the least of these polynomials, which takes an atom for each
 */
record Column(int index, List<Factor> factors, int cost, List<FactoredPolynomial> least) {
    private static final int ATOM = 1000;
    private static final int FURTHER_FACTOR = 150;
    private static final int MAX_SIZE = 250;

    static Column of(int index, List<Factor> factors) {
        int size = 0;
        for (Factor factor : factors) {
            Polynomial p = factor.polynomial();
            size += 3 * p.size() + 3 * p.totalDegree() + p.bitLength();
        }
        return new Column(
                index, factors, ATOM + FURTHER_FACTOR * (factors.size() - 1) + Math.min(size, MAX_SIZE), List.of());
    }

    int sign(Sample sample) {
        int sign = 1;
        if (!least.isEmpty()) {
            for (FactoredPolynomial member : least) {
                sign = Math.min(sign, member.sign(sample));
            }
            return sign;
        }
        for (Factor factor : factors) {
            sign *= sample.sign(factor);
        }
        return sign;
    }

    Formula formula(Relation relation, Projection projection) {
        if (least.isEmpty()) {
            return Formula.atom(projection.multiply(factors), relation);
        }
        if (relation.holds(-1)) {
            return formula(relation.negate(), projection).negate();
        }
        if (relation == Relation.EQ) {
            return Formula.and(formula(Relation.GE, projection), formula(Relation.LE, projection));
        }
        return Formula.and(least.stream()
                .map(member -> Formula.atom(projection.multiply(member.odd()).multiply(member.unit()), relation))
                .toList());
    }
}

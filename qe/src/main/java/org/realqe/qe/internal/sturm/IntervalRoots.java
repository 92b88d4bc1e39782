package org.realqe.qe.internal.sturm;

import static org.realqe.logic.internal.diagram.SignDiagram.IMPOSSIBLE;

import java.util.List;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Resultants;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.diagram.SignDiagram;
import org.realqe.logic.internal.diagram.SignSpace;

/** The roots of polynomials in an open interval that is not empty, within the cases at hand. */
record IntervalRoots(
        SignSpace space, CaseAnalysis cases, CauchyIndices indices, Variable x, Endpoint low, Endpoint high) {

    /**
     * The number of distinct roots at which the condition holds, or the cap if that is less. No polynomial vanishes
     * identically. With an infinitesimal in p, no other polynomial shares a root with it.
     */
    SignDiagram count(Polynomial p, Formula condition, int cap) {
        if (p.degree(x) == 0 || condition == Truth.FALSE) {
            return space.constant(0);
        }
        return cases.ifZero(
                p.leadingCoefficient(x),
                () -> count(p.reductum(x), condition, cap),
                () -> new SignDetermination(
                                space,
                                condition,
                                cap,
                                (weight, vanishing) -> indices.isPerturbed(p) && !vanishing.isEmpty()
                                        ? space.constant(0)
                                        : query(p, weight, vanishing))
                        .count());
    }

    /** Common roots are those of the first subresultant whose principal coefficient is not zero. */
    private SignDiagram query(Polynomial p, Polynomial weight, List<Polynomial> vanishing) {
        if (vanishing.isEmpty()) {
            return query(p, weight);
        }
        Polynomial q = vanishing.get(0);
        int lower = Math.min(p.degree(x), q.degree(x));
        return cases.onFirstNonZero(Resultants.principalSubresultants(p, q, x).subList(0, lower), degree -> {
            if (degree == 0) {
                return space.constant(0);
            }
            Polynomial gcd =
                    degree < lower ? Resultants.subresultants(p, q, x).get(degree) : degree < p.degree(x) ? q : p;
            List<Polynomial> factors = Factorization.of(gcd.normalized()).bases();
            factors.removeIf(factor -> !factor.contains(x));
            return query(Polynomial.product(factors), weight, vanishing.subList(1, vanishing.size()));
        });
    }

    /**
     * The sum of the weight's signs over the roots of p, whose leading coefficient is not zero. The sign of x - low less
     * that of x - high is 2 inside the interval, 1 at its ends, and 0 outside.
     */
    private SignDiagram query(Polynomial p, Polynomial weight) {
        SignDiagram atEnds = space.sum(List.of(at(low, p, weight), at(high, p, weight)));
        SignDiagram above = indices.tarskiQuery(p, weight.multiply(low.distance(x)));
        SignDiagram below =
                indices.tarskiQuery(p, weight.multiply(high.distance(x)).negate());
        // Beside an infinite end, the other sum is over some of the roots that this one counts.
        boolean counting = weight.isOne();
        SignDiagram both = space.combine(above, below, (a, b) -> {
            boolean tooMany = (!low.isFinite() && a < Math.abs(b)) || (!high.isFinite() && b < Math.abs(a));
            return counting && tooMany ? IMPOSSIBLE : a + b;
        });
        return space.combine(both, atEnds, (sum, ends) -> (sum - ends) % 2 != 0 ? IMPOSSIBLE : (sum - ends) / 2);
    }

    private SignDiagram at(Endpoint end, Polynomial p, Polynomial weight) {
        if (!end.isFinite() || indices.isPerturbed(p)) {
            return space.constant(0);
        }
        return cases.ifZero(end.value(p, x), () -> space.sign(end.value(weight, x)), () -> space.constant(0));
    }
}

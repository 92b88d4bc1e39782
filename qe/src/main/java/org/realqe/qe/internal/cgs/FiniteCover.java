package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.GenericBasis;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/**
 * A stratum as a finite cover of its generic segment. The base is the space of the parameters and the independent
 * bound variables; the fibre is that of the basis's main variables.
 */
record FiniteCover(Stratum stratum, GenericBasis basis, List<Variable> independent, Formula context) {
    FiniteCover {
        Set<Variable> occurring = stratum.formula().freeVariables();
        List<Variable> ordered = stratum.ideal().order().variables();
        independent = independent.stream()
                .filter(variable -> occurring.contains(variable) || ordered.contains(variable))
                .toList();
    }

    List<Variable> fibre() {
        return basis.order().variables();
    }

    /** The real points of the segment that meet the stratum's conditions on the base alone. */
    Formula region() {
        return Formula.and(
                Constraints.all(basis.equations().polynomials(), Relation.EQ),
                Constraints.all(basis.leadingFactors(), Relation.NE),
                conditions(true));
    }

    /** The conditions that mention the fibre. */
    Formula fibreCondition() {
        return conditions(false);
    }

    /** One stratum for the zeros of each polynomial. */
    List<Stratum> zerosOf(Collection<Polynomial> polynomials) {
        return polynomials.stream()
                .filter(polynomial -> !stratum.nonZero().contains(polynomial))
                .map(polynomial -> stratum.withZero(List.of(polynomial)))
                .toList();
    }

    /**
     * The condition, with the equations, implies the task's matrix on the zeros of the ideal. What {@code nonZero} adds
     * to it only keeps strata apart, so it is left out.
     */
    private Formula conditions(boolean onBase) {
        List<Formula> parts = new ArrayList<>();
        for (Formula part : stratum.condition().conjuncts()) {
            if (Collections.disjoint(part.freeVariables(), fibre()) == onBase) {
                parts.add(part);
            }
        }
        return Formula.and(parts);
    }
}

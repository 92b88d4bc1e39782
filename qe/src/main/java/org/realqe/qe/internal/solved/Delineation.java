package org.realqe.qe.internal.solved;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.Eliminants;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.task.PointFormulas;

/**
 * Finds where a statement about a formula's solutions in one variable holds, from one point in each cell of the
 * parameters. By McCallum's theorem, the roots of some polynomials keep their number, their order and their
 * multiplicities over a cell on which all coefficients, discriminants and resultants are order-invariant. A bound is a
 * continuous root of one of these polynomials, so over a cell it is the same root throughout.
 */
final class Delineation {
    private final Variable variable;
    private final Set<Polynomial> family = new TreeSet<>();
    private final Set<Polynomial> boundaries = new TreeSet<>();

    Delineation(Formula formula, Variable variable, List<Bound> bounds) {
        this.variable = variable;
        include(formula.atoms());
        for (Bound bound : bounds) {
            if (bound instanceof Bound.Numbered root) {
                include(Formula.atom(root.polynomial(), Relation.EQ).atoms());
            } else {
                include(bound.exists().atoms());
                include(bound.equalTo(Polynomial.of(variable)).atoms().stream()
                        .filter(atom -> atom.relation() == Relation.EQ)
                        .toList());
            }
        }
    }

    private void include(List<Atom> atoms) {
        for (Polynomial factor : Section.factors(Formula.and(atoms.stream()
                .map(atom -> Formula.atom(atom.polynomial(), Relation.EQ))
                .toList()))) {
            if (!factor.contains(variable)) {
                boundaries.add(factor);
            } else if (!family.contains(factor)) {
                project(factor);
                family.add(factor);
            }
        }
    }

    /** Below a constant coefficient, none has a say in the degree. */
    private void project(Polynomial factor) {
        for (Polynomial rest = factor; !rest.isZero(); rest = rest.reductum(variable)) {
            Polynomial leading = rest.leadingCoefficient(variable);
            if (leading.isConstant()) {
                break;
            }
            boundaries.add(leading);
        }
        if (factor.degree(variable) > 1) {
            boundaries.add(Eliminants.discriminant(factor, variable));
        }
        family.forEach(other -> boundaries.add(Eliminants.resultant(factor, other, variable)));
    }

    /** The test may ask only how the bounds and the roots of the formula lie, and for the truth of the formula. */
    Formula where(Formula region, Predicate<SamplePoint> test, Formula context) {
        Set<Variable> parameters = new TreeSet<>();
        family.forEach(factor -> parameters.addAll(factor.variables()));
        parameters.remove(variable);
        return Cad.where(
                region,
                boundaries.stream().filter(p -> !p.isConstant()).toList(),
                point -> test.test(PointFormulas.complete(point, parameters)),
                context);
    }
}

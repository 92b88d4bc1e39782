package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.rootcount.internal.QuotientAlgebra;
import org.realqe.rootcount.internal.UnivariateRepresentation;

/**
 * A system of which some unknowns have been given real values. Those lie in the field of one real algebraic number,
 * for which {@code generator} stands in what is left. Each of the {@code records} is linear in a variable of its own,
 * and its root there is the value of one unknown.
 */
record PartialSolution(
        Variable generator,
        RealAlgebraic value,
        List<Polynomial> equations,
        Formula condition,
        List<Polynomial> records) {

    /**
     * Gives the unknowns each of the real solutions of these equations, until the visitor accepts one. Empty if there
     * are infinitely many complex ones.
     */
    Optional<Boolean> extend(List<Variable> unknowns, List<Polynomial> block, Predicate<PartialSolution> visitor) {
        List<Polynomial> others = new ArrayList<>(equations);
        others.removeAll(block);
        return new PartialSolution(generator, value, others, condition, records).adjoin(unknowns, block, visitor);
    }

    private Optional<Boolean> adjoin(
            List<Variable> unknowns, List<Polynomial> block, Predicate<PartialSolution> visitor) {
        if (value.isRational() && unknowns.size() == 1) {
            Polynomial root = Polynomial.of(generator);
            for (RealAlgebraic next : RealAlgebraic.roots(block.get(0))) {
                if (visit(next, p -> p.substitute(unknowns.get(0), root), visitor)) {
                    return Optional.of(true);
                }
            }
            return Optional.of(false);
        }
        List<Polynomial> system = new ArrayList<>(block);
        system.add(value.minimalPolynomial(generator));
        GroebnerBasis basis = GroebnerBasis.of(system, MonomialOrder.blocks(List.of(unknowns, List.of(generator))));
        if (basis.dimension() != 0) {
            return basis.isUnit() ? Optional.of(false) : Optional.empty();
        }
        QuotientAlgebra algebra = QuotientAlgebra.of(basis);
        if (algebra.dimension() == value.minimalPolynomial(generator).degree(generator)) {
            return Optional.of(visit(value, basis::reduce, visitor));
        }
        return Optional.of(enlargeField(unknowns, UnivariateRepresentation.of(algebra, generator), visitor));
    }

    private boolean enlargeField(
            List<Variable> unknowns, UnivariateRepresentation representation, Predicate<PartialSolution> visitor) {
        Map<Polynomial, Polynomial> images = new HashMap<>();
        UnaryOperator<Polynomial> image = p -> images.computeIfAbsent(p, representation::image);
        Formula sameEmbedding = PointFormulas.isolate(generator, value);
        for (RealAlgebraic next : RealAlgebraic.roots(representation.polynomial())) {
            int sign = next.signOf(image.apply(Polynomial.ONE));
            UnaryOperator<Polynomial> map = p -> p.contains(generator) || !Collections.disjoint(p.variables(), unknowns)
                    ? image.apply(p).multiply(sign)
                    : p;
            if (sameEmbedding.holds(p -> next.signOf(map.apply(p))) && visit(next, map, visitor)) {
                return true;
            }
        }
        return false;
    }

    /** Rewrites the system over a new generator, by a map that keeps signs, and visits it unless it is false. */
    private boolean visit(RealAlgebraic next, UnaryOperator<Polynomial> map, Predicate<PartialSolution> visitor) {
        GroebnerBasis field = GroebnerBasis.of(List.of(next.minimalPolynomial(generator)));
        List<Formula> parts = new ArrayList<>();
        for (Formula part : condition.conjuncts()) {
            Formula rewritten = part.mapAtoms(atom -> {
                Polynomial image = map.apply(atom.polynomial());
                image = isKnown(image) ? image : field.reduce(image);
                return isKnown(image)
                        ? Truth.of(atom.relation().holds(next.signOf(image)))
                        : Formula.atom(image, atom.relation());
            });
            if (rewritten == Truth.FALSE) {
                return false;
            }
            parts.add(rewritten);
        }
        List<Polynomial> open = new ArrayList<>();
        for (Polynomial equation : equations) {
            Polynomial image = field.reduce(map.apply(equation));
            if (!image.isZero()) {
                if (isKnown(image)) {
                    return false;
                }
                open.add(image);
            }
        }
        List<Polynomial> rewritten =
                records.stream().map(p -> field.reduce(map.apply(p))).toList();
        return visitor.test(new PartialSolution(generator, next, open, Formula.and(parts), rewritten));
    }

    boolean isKnown(Polynomial polynomial) {
        return polynomial.variables().size() == (polynomial.contains(generator) ? 1 : 0);
    }
}

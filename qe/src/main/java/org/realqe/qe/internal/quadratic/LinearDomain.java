package org.realqe.qe.internal.quadratic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Determinants;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** Linear conditions on the variables, and where a quadratic polynomial is negative or at most 0 under them. */
final class LinearDomain {
    private final List<Variable> variables;
    private final List<Quadric> conditions;

    private LinearDomain(List<Variable> variables, List<Quadric> conditions) {
        this.variables = variables;
        this.conditions = conditions;
    }

    /** Parameters may occur in the conditions only if all are equations. */
    static Optional<LinearDomain> of(List<Variable> variables, List<Quadric> conditions) {
        LinearDomain domain = new LinearDomain(variables, conditions);
        boolean fixed = conditions.stream()
                .allMatch(condition -> condition.relation() != Relation.NE
                        && variables.containsAll(condition.polynomial().variables()));
        return fixed || domain.isFlat() ? Optional.of(domain) : Optional.empty();
    }

    private boolean isFlat() {
        return conditions.stream().allMatch(condition -> condition.relation() == Relation.EQ);
    }

    private boolean isHomogeneous() {
        return conditions.stream().allMatch(condition -> condition.constant().isZero());
    }

    boolean isClosedCone() {
        return isHomogeneous() && conditions.stream().noneMatch(condition -> condition.relation() == Relation.LT);
    }

    /** On a closed cone: that the form is negative, or at most 0, at a vector other than 0. */
    Optional<Formula> hasDirection(QuadraticForm form, boolean weak) {
        return isFlat()
                ? Optional.of(form.positiveOnKernel(rows(false), weak).negate())
                : Copositivity.fails(form, cone(false), weak);
    }

    /** On a closed cone: that it holds a vector other than 0. */
    Optional<Formula> hasDirection() {
        List<Polynomial[]> rows = rows(false);
        if (isFlat() && rows.size() == variables.size()) {
            return Optional.of(Formula.atom(Determinants.of(rows.toArray(Polynomial[][]::new)), Relation.EQ));
        }
        return hasDirection(QuadraticForm.of(Polynomial.ZERO, variables), true);
    }

    /** That the target, whose relation is < or <=, holds at some point. */
    Optional<Formula> meets(Quadric target) {
        boolean weak = target.relation() == Relation.LE;
        if (conditions.isEmpty() && weak) {
            return Optional.of(isPositive(target).negate());
        }
        if (isFlat()) {
            // If there are points, those at infinity are their limits.
            Formula inhabited = Formula.exists(
                    variables,
                    Formula.and(conditions.stream().map(Quadric::formula).toList()));
            return weak
                    ? Optional.empty()
                    : Optional.of(Formula.and(
                            inhabited,
                            target.homogenised()
                                    .positiveOnKernel(rows(true), false)
                                    .negate()));
        }
        boolean affine = !isHomogeneous() || !target.polynomial().equals(target.square());
        PolyhedralCone cone = cone(affine);
        List<Polynomial[]> strict = new ArrayList<>(affine ? List.<Polynomial[]>of(horizon()) : List.of());
        conditions.stream()
                .filter(condition -> condition.relation() == Relation.LT)
                .forEach(condition -> strict.add(PolyhedralCone.negated(condition.row(affine))));
        if (!strict.stream().allMatch(cone::leaves)) {
            return Optional.of(Truth.FALSE);
        }
        // The domain is dense in the cone, which serves for <. For <= it must be all of the cone but the origin.
        return weak && (strict.isEmpty() || !strict.stream().allMatch(cone::onlyTouches))
                ? Optional.empty()
                : Copositivity.fails(affine ? target.homogenised() : target.leadingForm(), cone, weak);
    }

    /** A quadratic that is never negative has a minimum, which is positive if homogenising raises its rank. */
    private static Formula isPositive(Quadric target) {
        List<Polynomial> whole = target.homogenised().eigenvalueSums();
        List<Polynomial> leading = new ArrayList<>(target.leadingForm().eigenvalueSums());
        leading.add(Polynomial.ZERO);
        List<Formula> ranks = new ArrayList<>();
        for (int k = 1; k < whole.size(); k++) {
            ranks.add(Formula.and(Formula.atom(leading.get(k), Relation.EQ), Formula.atom(whole.get(k), Relation.NE)));
        }
        return Formula.and(target.homogenised().semidefinite(), Formula.or(ranks));
    }

    private List<Polynomial[]> rows(boolean affine) {
        return conditions.stream().map(condition -> condition.row(affine)).toList();
    }

    /** The closed cone of the conditions, or with a further coordinate that of their homogeneous forms. */
    private PolyhedralCone cone(boolean affine) {
        PolyhedralCone cone = PolyhedralCone.space(variables.size() + (affine ? 1 : 0));
        cone = affine ? cone.cut(horizon()) : cone;
        for (Quadric condition : conditions) {
            cone = cone.cut(PolyhedralCone.negated(condition.row(affine)));
            cone = condition.relation() == Relation.EQ ? cone.cut(condition.row(affine)) : cone;
        }
        return cone;
    }

    private Polynomial[] horizon() {
        Polynomial[] row = new Polynomial[variables.size() + 1];
        Arrays.setAll(row, i -> i == variables.size() ? Polynomial.ONE : Polynomial.ZERO);
        return row;
    }
}

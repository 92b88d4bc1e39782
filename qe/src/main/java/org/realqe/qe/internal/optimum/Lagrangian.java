package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * {@code L = f - sum of m[i]*g[i]} for the active constraints g of a critical point, with the multipliers m that make it
 * stationary there; f is the value, or its negative for a maximum. If L is convex and no inequality has a negative
 * multiplier, then {@code f(z) >= L(z) >= L(point) = f(point)} at every feasible z. The constraints themselves need not be
 * convex, so this also settles the distance to a conic.
 *
 * @param hessian of L, which is quadratic in the unknowns; the value comes last
 */
record Lagrangian(List<Programme.Inequality> face, List<QuadraticNumber> multipliers, FieldMatrix hessian) {
    /** Nothing if an active constraint is more than quadratic, or no multipliers fit. */
    static Optional<Lagrangian> at(
            Programme programme, List<Programme.Inequality> face, RadicalPoint point, boolean greatest) {
        List<Variable> unknowns = programme.unknowns();
        List<Polynomial> active = programme.active(face);
        if (!active.stream().allMatch(p -> Programme.isQuadratic(p, unknowns))) {
            return Optional.empty();
        }
        QuadraticNumber slope = greatest ? QuadraticNumber.ONE.negate() : QuadraticNumber.ONE;
        return FieldMatrix.of(
                        unknowns.size(),
                        active.size(),
                        (row, column) -> point.at(active.get(column).derivative(unknowns.get(row))))
                .solve(unknowns.stream()
                        .map(v -> v.equals(programme.value()) ? slope : QuadraticNumber.ZERO)
                        .toList())
                .map(all -> new Lagrangian(face, all, bending(active, all, unknowns)));
    }

    /** The Hessian of minus a weighted sum of quadratics. */
    private static FieldMatrix bending(List<Polynomial> parts, List<QuadraticNumber> weights, List<Variable> unknowns) {
        return FieldMatrix.of(unknowns.size(), unknowns.size(), (row, column) -> {
            QuadraticNumber sum = QuadraticNumber.ZERO;
            for (int i = 0; i < parts.size(); i++) {
                Polynomial second = parts.get(i).derivative(unknowns.get(row)).derivative(unknowns.get(column));
                sum = second.isZero() ? sum : sum.minus(weights.get(i).times(QuadraticNumber.of(second)));
            }
            return sum;
        });
    }

    /** Where the point, if it exists, has a value that no feasible point beats. */
    Formula provesBound() {
        List<Formula> all = new ArrayList<>();
        multipliers.forEach(multiplier -> all.add(multiplier.exists()));
        ofFace().forEach(multiplier -> all.add(multiplier.is(Relation.GE)));
        all.add(hessian.isSemidefinite());
        return Formula.and(all);
    }

    /**
     * Where, given the bound, no other feasible point reaches it: a strict inequality has a positive multiplier, so that
     * {@code f > L} throughout, or L is strictly convex at each fixed value.
     */
    Formula provesNoRival() {
        List<Formula> reasons = new ArrayList<>();
        for (int i = 0; i < face.size(); i++) {
            reasons.add(face.get(i).strict() ? ofFace().get(i).is(Relation.GT) : Truth.FALSE);
        }
        reasons.add(hessian.withoutLast().determinant().is(Relation.NE));
        return Formula.or(reasons);
    }

    private List<QuadraticNumber> ofFace() {
        return multipliers.subList(multipliers.size() - face.size(), multipliers.size());
    }

    /**
     * Whether the feasible set, if it is not empty, comes near every point that satisfies its inequalities weakly. It does
     * along a segment from any of its points, if the slacks are concave and the equations are affine or only define
     * the value. A polynomial that is not zero at one end of the segment has only finitely many zeros on it.
     */
    static boolean fillsClosure(Programme programme) {
        List<Variable> unknowns = programme.unknowns();
        Optional<Polynomial> definition = programme.definition();
        Predicate<Polynomial> straight = p -> definition.isEmpty() || !p.contains(programme.value());
        return programme.equations().stream()
                        .allMatch(p -> definition.equals(Optional.of(p))
                                || (straight.test(p) && Programme.isAffine(p, unknowns)))
                && programme.open().atoms().stream()
                        .allMatch(atom ->
                                atom.relation() == Relation.NE || Collections.disjoint(atom.freeVariables(), unknowns))
                && programme.inequalities().stream()
                        .map(Programme.Inequality::slack)
                        .allMatch(slack -> straight.test(slack) && isConcave(slack, unknowns));
    }

    private static boolean isConcave(Polynomial slack, List<Variable> unknowns) {
        return Programme.isQuadratic(slack, unknowns)
                && bending(List.of(slack), List.of(QuadraticNumber.ONE), unknowns)
                                .isSemidefinite()
                        == Truth.TRUE;
    }
}

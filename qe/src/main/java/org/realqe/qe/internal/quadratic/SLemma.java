package org.realqe.qe.internal.quadratic;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;

/**
 * Two quadrics in any number of variables, by one multiplier. If g is negative somewhere, then f >= 0 wherever g <= 0
 * just when f + m g is never negative for some m >= 0 (Yakubovich). If g takes both signs and is not linear, the same
 * holds for g = 0 with any m (Xia, Wang and Sheu, 2016).
 */
final class SLemma {
    private SLemma() {}

    /** That both hold at some point, as a formula in which at most one quadric is left under a quantifier. */
    static Optional<Formula> meets(Quadric g, Quadric f, Facts facts) {
        if (g.relation() == Relation.NE || g.square().isZero()) {
            return Optional.empty();
        }
        if (f.relation().isStrict()) {
            return f.byBothSides(side -> Optional.of(meetsSide(g, side)));
        }
        // A solid ellipsoid, and from two variables on its surface, is compact and connected.
        return g.asEllipsoid(facts)
                .filter(ellipsoid -> ellipsoid.relation() != Relation.LT)
                .flatMap(ellipsoid -> f.byBothSides(side -> Optional.of(meetsSide(ellipsoid, side))));
    }

    private static Formula meetsSide(Quadric g, Quadric f) {
        Formula oneSided = g.homogenised().semidefinite();
        Formula linear = Truth.FALSE;
        if (g.relation() == Relation.EQ) {
            oneSided = Formula.or(oneSided, g.negated(Relation.EQ).homogenised().semidefinite());
            linear = QuadraticForm.all(
                    List.copyOf(MonomialOrder.grevlex(g.variables())
                            .terms(g.square())
                            .values()),
                    Relation.EQ);
        }
        Formula regular = Formula.and(
                oneSided.negate(), linear.negate(), certificate(g, f).negate());
        if (g.relation() == Relation.LT) {
            return regular;
        }
        // A quadratic of one sign vanishes just where its gradient does and, by Euler's identity, this linear form.
        Formula vertex = Formula.and(
                QuadraticForm.all(Arrays.asList(QuadraticForm.gradient(g.polynomial(), g.variables())), Relation.EQ),
                Formula.atom(g.linear().add(g.constant().multiply(2)), Relation.EQ));
        Formula plane = Formula.atom(g.linear().add(g.constant()), Relation.EQ);
        return Formula.or(
                regular,
                Formula.and(oneSided, Formula.exists(g.variables(), Formula.and(vertex, f.formula()))),
                Formula.and(linear, Formula.exists(g.variables(), Formula.and(plane, f.formula()))));
    }

    /**
     * As g is negative somewhere, the good multipliers have a largest, at which the form is singular. On an ellipsoid
     * a positive f has a positive minimum, and a slightly larger multiplier then makes the form definite.
     */
    private static Formula certificate(Quadric g, Quadric f) {
        Set<Variable> taken = new HashSet<>(g.variables());
        taken.addAll(g.polynomial().variables());
        taken.addAll(f.polynomial().variables());
        Variable multiplier = Variable.fresh("m", taken);
        QuadraticForm pencil = f.plus(Polynomial.of(multiplier), g).homogenised();
        Formula positive = f.relation() == Relation.LE
                ? pencil.definite()
                : Formula.and(Formula.atom(pencil.determinant(), Relation.EQ), pencil.semidefinite());
        Formula sign = g.relation() == Relation.EQ ? Truth.TRUE : Formula.atom(Polynomial.of(multiplier), Relation.GE);
        return Formula.exists(List.of(multiplier), Formula.and(sign, positive));
    }
}

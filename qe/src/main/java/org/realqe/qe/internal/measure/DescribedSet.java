package org.realqe.qe.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.Eliminants;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.elementary.Crossing;
import org.realqe.qe.internal.elementary.Forms;
import org.realqe.qe.internal.elementary.Locality;
import org.realqe.qe.internal.elementary.Stretch;

/**
 * The points that satisfy a formula. Each curve is followed by itself, so two points that merely lie above one another
 * make no case. An arc that lies on several curves counts for the first.
 */
record DescribedSet(Locality locality, Formula formula, Variable x, Variable y) implements PlaneSet {
    @Override
    public List<Stretch<PolynomialFraction>> arcs(Integrand integrand) {
        List<Polynomial> curves = PlaneSet.curves(List.of(formula), y);
        List<Stretch<PolynomialFraction>> stretches = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            List<Polynomial> upTo = curves.subList(0, i + 1);
            stretches.addAll(new LineCover(locality, x).of(column -> along(column, upTo, integrand)));
        }
        return stretches;
    }

    private PolynomialFraction along(Locality column, List<Polynomial> upTo, Integrand integrand) {
        Forms forms = new Forms(column);
        PolynomialFraction sum = Forms.ZERO;
        column.keepRoots(upTo.getLast(), y);
        for (Crossing arc : column.roots(upTo.getLast(), y)) {
            Vicinity near = new Vicinity(column, y, Optional.of(arc));
            int weight = integrand.weight(side -> near.holds(formula, side));
            if (weight != 0
                    && upTo.subList(0, upTo.size() - 1).stream().noneMatch(other -> liesOn(column, arc, other))) {
                sum = sum.plus(integrand.along(forms, arc).times(Forms.of(weight)));
            }
        }
        return forms.normal(sum);
    }

    /** Two curves that differ at the sample can meet only in points, unless a parameter makes them one. */
    private boolean liesOn(Locality column, Crossing arc, Polynomial other) {
        Polynomial resultant = locality.generators().reduce(Eliminants.resultant(arc.polynomial(), other, y));
        boolean apart = resultant.coefficients(x).reversed().stream()
                .filter(coefficient -> locality.peek(coefficient) != 0)
                .min(Comparator.comparingInt(coefficient ->
                        locality.generators().support(coefficient).size()))
                .filter(coefficient -> locality.sign(coefficient) != 0)
                .isPresent();
        return !apart
                && column.sign(other, arc) == 0
                && !column.truncated(other, y).isZero();
    }

    @Override
    public boolean hasColumn() {
        return new LineCover(locality, x)
                        .of(column -> {
                            Vicinity far = new Vicinity(column, y, Optional.empty());
                            return far.holds(formula, 1) || far.holds(formula, -1);
                        })
                        .stream()
                        .anyMatch(Stretch::value);
    }
}

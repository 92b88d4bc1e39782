package org.realqe.qe.internal.measure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.elementary.Crossing;
import org.realqe.qe.internal.elementary.Forms;
import org.realqe.qe.internal.elementary.Locality;
import org.realqe.qe.internal.elementary.NoClosedForm;
import org.realqe.qe.internal.solved.Section;

/**
 * Areas, lengths and volumes of revolution. By Fubini's theorem, an area is the integral of the heights of the upper
 * edges less those of the lower ones.
 *
 * @param estimates whether an enclosure will do where there is no closed form
 */
record PlaneMeasures(Forms forms, List<Formula> parts, boolean enclosed, boolean estimates) {
    /** The integrand of {@code height^power/power}. */
    private record Moment(int power) implements PlaneSet.Integrand {
        @Override
        public int weight(IntPredicate holds) {
            return (holds.test(-1) ? 1 : 0) - (holds.test(1) ? 1 : 0);
        }

        @Override
        public PolynomialFraction along(Forms forms, Crossing arc) {
            return forms.over(forms.root(arc).power(power), Forms.of(power));
        }
    }

    /** The length of the arcs of the boundary whose slopes {@code -fx/fy} the test accepts, by {@code fy^2 - fx^2}. */
    private record ArcLength(Variable x, BiPredicate<Locality, Slope> accepts) implements PlaneSet.Integrand {
        @Override
        public int weight(IntPredicate holds) {
            boolean on = holds.test(0);
            return holds.test(-1) == on && holds.test(1) == on ? 0 : 1;
        }

        @Override
        public PolynomialFraction along(Forms forms, Crossing arc) {
            Crossing simple = forms.simplest(arc);
            Slope slope = new Slope(
                    simple,
                    simple.polynomial().derivative(x),
                    simple.polynomial().derivative(arc.variable()));
            if (!accepts.test(forms.locality(), slope)) {
                return Forms.ZERO;
            }
            Polynomial square = slope.across().pow(2).add(slope.up().pow(2));
            Map<Variable, PolynomialFraction> onArc = Map.of(arc.variable(), forms.root(simple));
            PolynomialFraction up = forms.substitute(Forms.of(slope.up()), onArc);
            return forms.over(
                    forms.sqrt(forms.substitute(Forms.of(square), onArc)),
                    up.times(Forms.of(forms.locality().sign(up))));
        }
    }

    /** The partial derivatives of the curve of an arc. */
    private record Slope(Crossing arc, Polynomial across, Polynomial up) {
        /** Positive where the arc is flatter than a diagonal. */
        int flatness(Locality column) {
            return column.sign(up.pow(2).subtract(across.pow(2)), arc);
        }

        /** A polynomial that does not vanish along the arc can do so only in points. */
        boolean isLevel(Locality column) {
            return column.sign(across, arc) == 0;
        }
    }

    private PlaneSet seen(Variable x, Variable y, boolean folded) {
        if (enclosed) {
            return new EnclosedSet(forms.locality(), parts, x, y, folded);
        }
        Formula set = Formula.or(parts);
        Formula upper = Formula.and(
                Formula.atom(Polynomial.of(y), Relation.GE),
                Formula.or(set, set.substitute(Map.of(y, Polynomial.of(y).negate()))));
        return new DescribedSet(forms.locality(), folded ? upper : set, x, y);
    }

    Magnitude area(Variable x, Variable y) {
        return NoClosedForm.attempt(() -> moment(seen(x, y, false), 1, false))
                .or(() -> NoClosedForm.attempt(() -> moment(seen(y, x, false), 1, false)))
                .or(() -> NoClosedForm.attempt(() -> moment(seen(x, y, false), 1, estimates)))
                .orElseGet(() -> moment(seen(y, x, false), 1, estimates));
    }

    /** About the x-axis, by Pappus's theorem. What lies on both sides of the axis counts once. */
    Magnitude revolution(Variable x, Variable y) {
        return moment(seen(x, y, true), 2, estimates).map(form -> forms.times(form, Forms.PI.times(Forms.of(2))));
    }

    private Magnitude moment(PlaneSet set, int power, boolean mayEstimate) {
        if (set.hasColumn()) {
            return new Magnitude.Endless();
        }
        Integration integration = Integration.of(forms, set.arcs(new Moment(power)));
        return mayEstimate
                ? NoClosedForm.attempt(integration::exact).orElseGet(() -> integration.estimate(Optional.empty()))
                : integration.exact();
    }

    Magnitude length(Variable x, Variable y) {
        PlaneSet upright = seen(x, y, false);
        PlaneSet sideways = seen(y, x, false);
        return NoClosedForm.attempt(() -> exactLength(upright, x, sideways, y))
                .or(() -> NoClosedForm.attempt(() -> exactLength(sideways, y, upright, x)))
                .orElseGet(() -> estimatedLength(upright, x, sideways, y));
    }

    /** The second view adds the edges that the first sees end on. */
    private Magnitude exactLength(PlaneSet first, Variable x, PlaneSet second, Variable y) {
        return sum(
                Integration.of(forms, first.arcs(new ArcLength(x, (_, _) -> true))),
                Integration.of(forms, second.arcs(new ArcLength(y, (column, slope) -> slope.isLevel(column)))),
                Integration::exact);
    }

    /** Each arc is followed along the axis that it is nearer to, so that it adds less than 2 to an integrand. */
    private Magnitude estimatedLength(PlaneSet first, Variable x, PlaneSet second, Variable y) {
        int degree = parts.stream()
                .flatMap(part -> Section.factors(part).stream())
                .mapToInt(Polynomial::totalDegree)
                .sum();
        return sum(
                Integration.of(forms, first.arcs(new ArcLength(x, (column, slope) -> slope.flatness(column) >= 0))),
                Integration.of(forms, second.arcs(new ArcLength(y, (column, slope) -> slope.flatness(column) > 0))),
                integration -> integration.estimate(Optional.of(2 * degree)));
    }

    private Magnitude sum(Integration first, Integration second, Function<Integration, Magnitude> way) {
        if (first.isUnbounded() || second.isUnbounded()) {
            return new Magnitude.Endless();
        }
        return way.apply(first) instanceof Magnitude.Amount(var some)
                ? way.apply(second).map(more -> forms.tidy(some.plus(more)))
                : new Magnitude.Endless();
    }
}

package org.realqe.benchmarks.internal.drawing.plane;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A rational curve: its coordinates are polynomials of at most that degree in u, divided by the weight.
 *
 * @param missed its points that no parameter reaches
 */
public record Track(Function<Real, Vec> at, UnaryOperator<Real> weight, int degree, List<Vec> missed) {
    public static Track polynomial(Function<Real, Vec> at, int degree) {
        return new Track(at, u -> Real.ONE, degree, List.of());
    }

    public static Track line(Vec from, Vec direction) {
        return polynomial(u -> from.plus(direction.times(u)), 1);
    }

    public static Track circle(Vec centre, Real radius) {
        UnaryOperator<Real> weight = u -> Real.ONE.plus(u.squared());
        return new Track(
                u -> centre.plus(new Vec(Real.ONE.minus(u.squared()), u.times(2)).times(radius.over(weight.apply(u)))),
                weight,
                2,
                List.of(centre.plus(Vec.EAST.times(radius.negated()))));
    }

    Interpolant restrict(Level level) {
        return Interpolant.of(
                u -> level.at().apply(at.apply(u)).times(weight.apply(u).power(level.degree())),
                degree * level.degree());
    }
}

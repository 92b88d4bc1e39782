package org.realqe.benchmarks.internal.drawing.plane;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The shape of the set of real zeros of a polynomial in x and y. */
final class Branches {
    private static final Real CLOSE = Real.of(1, 10_007);

    private Branches() {}

    /** Its track, if the polynomial is c*y - f(x). That the slope in y is constant is tested on a full grid. */
    static Optional<Track> graph(Level level) {
        Real slope = level.along(Vec.ORIGIN, Vec.NORTH).coefficient(1);
        for (int x = 0; x <= level.degree(); x++) {
            Interpolant column = level.along(new Vec(Real.of(x), Real.ZERO), Vec.NORTH);
            if (column.coefficients().size() != 2 || column.coefficient(1).compare(slope) != 0) {
                return Optional.empty();
            }
        }
        return Optional.of(Track.polynomial(
                x -> new Vec(
                        x, level.at().apply(new Vec(x, Real.ZERO)).over(slope).negated()),
                level.degree()));
    }

    /**
     * Where the gradient vanishes, the set may still be smooth, as that of a square is. It then crosses a small circle
     * about the point in two opposite places, and its tangent is a zero of the lowest form of Taylor's expansion.
     */
    static Vec normal(Level level, Vec point) {
        Vec gradient = level.gradient(point);
        if (!gradient.isZero()) {
            return gradient;
        }
        Level magnified = new Level(p -> level.at().apply(point.plus(p.times(CLOSE))), level.degree());
        Finds exits = Finds.on(
                List.of(Track.circle(Vec.ORIGIN, Real.ONE)),
                Border.equation(magnified),
                p -> magnified.at().apply(p).isZero());
        Unsettled.unless(exits.exhaustive(), "a singular point");
        Undefined.unless(exits.points().size() == 2);
        Vec chord = exits.points().get(0).to(exits.points().get(1));
        Undefined.unless(chord.length().approximately() > 1.9);
        for (int order = 2; order <= level.degree(); order++) {
            int power = order;
            Function<Real, Vec> tilted = tilt -> chord.plus(chord.left().times(tilt));
            Interpolant form = Interpolant.of(
                    tilt -> level.along(point, tilted.apply(tilt)).coefficient(power), order);
            if (!form.isZero()) {
                List<Real> tilts = form.roots();
                Unsettled.unless(tilts.size() == 1, "a singular point");
                return tilted.apply(tilts.get(0)).left();
            }
        }
        throw new Unsettled("a singular point");
    }
}

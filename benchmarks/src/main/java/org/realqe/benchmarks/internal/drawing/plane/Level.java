package org.realqe.benchmarks.internal.drawing.plane;

import java.util.function.Function;

/** A polynomial function of a point, with a bound on its degree. */
public record Level(Function<Vec, Real> at, int degree) {
    public Level times(Level other) {
        return new Level(p -> at.apply(p).times(other.at.apply(p)), degree + other.degree);
    }

    /** Its values at {@code from + u*direction}, as a polynomial in u. */
    public Interpolant along(Vec from, Vec direction) {
        return Interpolant.of(u -> at.apply(from.plus(direction.times(u))), degree);
    }

    public Vec gradient(Vec point) {
        return new Vec(
                along(point, Vec.EAST).coefficient(1), along(point, Vec.NORTH).coefficient(1));
    }
}

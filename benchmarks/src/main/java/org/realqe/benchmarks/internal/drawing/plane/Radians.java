package org.realqe.benchmarks.internal.drawing.plane;

/** Trigonometry, by Taylor's series and Newton's method. */
public final class Radians {
    private static final double SERIES_ERROR = 1e-93;

    public static final Real PI = pi();

    private Radians() {}

    /** x + sin x has the fixed point pi, and triples the correct digits. */
    private static Real pi() {
        Real x = Real.near(Math.PI);
        for (int i = 0; i < 3; i++) {
            x = x.plus(series(x).y());
        }
        return x.withError(SERIES_ERROR);
    }

    private static Vec series(Real angle) {
        Real x = angle.withError(0);
        Real[] sums = {Real.ONE, Real.ZERO};
        Real term = Real.ONE;
        for (int n = 1; term.size() > SERIES_ERROR / 100; n++) {
            term = term.times(x).over(n);
            sums[n % 2] = n % 4 < 2 ? sums[n % 2].plus(term) : sums[n % 2].minus(term);
        }
        double error = angle.error() + SERIES_ERROR;
        return new Vec(sums[0].withError(error), sums[1].withError(error));
    }

    /** The cosine and the sine. */
    public static Vec direction(Real angle) {
        long quarters = Math.round(angle.approximately() / (Math.PI / 2));
        Vec direction = series(angle.minus(PI.times(quarters).over(2)));
        for (int i = 0; i < Math.floorMod(quarters, 4); i++) {
            direction = direction.left();
        }
        return direction;
    }

    /** The angle from 0 to pi between two vectors. */
    public static Real between(Vec u, Vec v) {
        Undefined.unless(!u.isZero() && !v.isZero());
        Vec target = new Vec(u.dot(v), u.cross(v).abs()).unit();
        Real guess = Real.near(Math.atan2(target.y().approximately(), target.x().approximately()));
        Real sine = direction(guess).cross(target);
        // The sine is below 1e-15, so three terms of the arcsine's series leave less than 1e-100.
        Real angle = guess.plus(sine)
                .plus(sine.power(3).over(6))
                .plus(sine.power(5).times(3).over(40));
        return angle.withError(angle.error() + SERIES_ERROR);
    }

    /** The angle divided by 2 pi, rounded down. */
    public static Real fullTurns(Real angle) {
        long nearest = Math.round(angle.approximately() / (2 * Math.PI));
        return Real.of(angle.compare(PI.times(2 * nearest)) < 0 ? nearest - 1 : nearest);
    }

    /** Throws {@link Undefined} outside [-1, 1]. */
    public static Real arccos(Real cosine) {
        return between(
                Vec.EAST, new Vec(cosine, Real.ONE.minus(cosine.squared()).sqrt()));
    }
}

package org.realqe.benchmarks.internal.drawing.space;

import java.util.List;
import java.util.Random;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;

/** A point or a vector of space. */
public record Triple(Real x, Real y, Real z) {
    static final Triple ORIGIN = of(0, 0, 0);
    static final List<Triple> AXES = List.of(of(1, 0, 0), of(0, 1, 0), of(0, 0, 1));

    public static Triple of(long x, long y, long z) {
        return new Triple(Real.of(x), Real.of(y), Real.of(z));
    }

    /** One with small whole coordinates. */
    public static Triple small(Random random) {
        return of(random.nextInt(-2, 3), random.nextInt(-2, 3), random.nextInt(-2, 3));
    }

    static Triple mean(List<Triple> points) {
        return points.stream().reduce(ORIGIN, Triple::plus).times(Real.of(1, points.size()));
    }

    public Triple plus(Triple other) {
        return new Triple(x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    /** The arrow from here to there. */
    public Triple to(Triple other) {
        return new Triple(other.x.minus(x), other.y.minus(y), other.z.minus(z));
    }

    public Triple times(Real factor) {
        return new Triple(x.times(factor), y.times(factor), z.times(factor));
    }

    public Triple towards(Triple other, Real share) {
        return plus(to(other).times(share));
    }

    public Real dot(Triple other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    Triple cross(Triple other) {
        return new Triple(
                y.times(other.z).minus(z.times(other.y)),
                z.times(other.x).minus(x.times(other.z)),
                x.times(other.y).minus(y.times(other.x)));
    }

    Real length() {
        return isZero() ? Real.ZERO : dot(this).sqrt();
    }

    Real distance(Triple other) {
        return to(other).length();
    }

    Triple unit() {
        return times(Real.ONE.over(length()));
    }

    boolean isZero() {
        return x.isZero() && y.isZero() && z.isZero();
    }

    boolean isAt(Triple other) {
        return to(other).isZero();
    }

    /** From 0 to pi. */
    Real angle(Triple other) {
        return Radians.arccos(unit().dot(other.unit()));
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + z + ")";
    }
}

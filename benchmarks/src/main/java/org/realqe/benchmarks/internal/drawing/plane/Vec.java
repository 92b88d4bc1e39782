package org.realqe.benchmarks.internal.drawing.plane;

/** A point or a vector of the plane. */
public record Vec(Real x, Real y) implements Drawn {
    public static final Vec ORIGIN = new Vec(Real.ZERO, Real.ZERO);
    public static final Vec EAST = new Vec(Real.ONE, Real.ZERO);
    public static final Vec NORTH = new Vec(Real.ZERO, Real.ONE);

    public Vec plus(Vec other) {
        return new Vec(x.plus(other.x), y.plus(other.y));
    }

    /** The vector from here to there. */
    public Vec to(Vec other) {
        return new Vec(other.x.minus(x), other.y.minus(y));
    }

    public Vec times(Real factor) {
        return new Vec(x.times(factor), y.times(factor));
    }

    public Vec over(Real divisor) {
        return new Vec(x.over(divisor), y.over(divisor));
    }

    /** The point that share of the way to another. */
    public Vec towards(Vec other, Real share) {
        return plus(to(other).times(share));
    }

    public Vec midway(Vec other) {
        return towards(other, Real.of(1, 2));
    }

    /** Turned anticlockwise by a right angle. */
    public Vec left() {
        return new Vec(y.negated(), x);
    }

    public Vec turned(Real angle) {
        Vec turn = Radians.direction(angle);
        return times(turn.x).plus(left().times(turn.y));
    }

    public Real dot(Vec other) {
        return x.times(other.x).plus(y.times(other.y));
    }

    public Real cross(Vec other) {
        return x.times(other.y).minus(y.times(other.x));
    }

    /** Twice the signed area of the triangle with two more points. */
    public Real turn(Vec second, Vec third) {
        return to(second).cross(to(third));
    }

    public Real squaredLength() {
        return dot(this);
    }

    public Real length() {
        return squaredLength().sqrt();
    }

    Vec unit() {
        return over(length());
    }

    public boolean isZero() {
        return x.isZero() && y.isZero();
    }

    public boolean isAt(Vec other) {
        return to(other).isZero();
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}

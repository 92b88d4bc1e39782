package org.realqe.geometry.internal.picture;

import java.util.Collection;

/** An approximate point or arrow of space. Those of the plane have z = 0. */
record Position(double x, double y, double z) {
    static final Position ORIGIN = new Position(0, 0, 0);
    static final Position UP = new Position(0, 0, 1);

    static Position mean(Collection<Position> all) {
        return all.stream().reduce(ORIGIN, Position::plus).times(1.0 / Math.max(1, all.size()));
    }

    Position plus(Position other) {
        return new Position(x + other.x, y + other.y, z + other.z);
    }

    Position minus(Position other) {
        return plus(other.times(-1));
    }

    Position times(double factor) {
        return new Position(factor * x, factor * y, factor * z);
    }

    Position towards(Position other, double share) {
        return plus(other.minus(this).times(share));
    }

    double dot(Position other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Position cross(Position other) {
        return new Position(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distance(Position other) {
        return minus(other).length();
    }

    Position unit() {
        return times(1 / length());
    }

    /** An arrow of length 1 at right angles to this one, and level if it can be. */
    Position across() {
        Position level = UP.cross(this);
        return level.length() > 1e-9 * length() ? level.unit() : new Position(1, 0, 0);
    }

    boolean isFinite() {
        return Double.isFinite(x + y + z);
    }
}

package org.realqe.geometry.internal.picture;

/** An approximate point of the plane. */
record Spot(double x, double y) {
    Spot plus(double dx, double dy) {
        return new Spot(x + dx, y + dy);
    }

    double distance(Spot other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}

package org.realqe.plot.internal;

/** An approximate point of the plane. */
public record Spot(double x, double y) {
    public Spot plus(double dx, double dy) {
        return new Spot(x + dx, y + dy);
    }

    public double distance(Spot other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}

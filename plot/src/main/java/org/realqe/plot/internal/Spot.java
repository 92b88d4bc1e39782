package org.realqe.plot.internal;

/** An approximate point or arrow of the plane. */
public record Spot(double x, double y) {
    public Spot plus(double dx, double dy) {
        return new Spot(x + dx, y + dy);
    }

    /** The arrow of length 1 at an angle. */
    static Spot towards(double angle) {
        return new Spot(Math.cos(angle), Math.sin(angle));
    }

    public Spot plus(Spot arrow) {
        return plus(arrow.x, arrow.y);
    }

    public Spot minus(Spot other) {
        return plus(-other.x, -other.y);
    }

    public Spot times(double factor) {
        return new Spot(factor * x, factor * y);
    }

    public Spot unit() {
        return times(1 / Math.hypot(x, y));
    }

    /** By a right angle. */
    public Spot turned() {
        return new Spot(-y, x);
    }

    public double distance(Spot other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}

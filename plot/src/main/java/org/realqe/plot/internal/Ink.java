package org.realqe.plot.internal;

import java.util.ArrayList;
import java.util.List;

/** What has been drawn on a canvas, in pixels, so that a label can keep clear of it. */
final class Ink {
    private static final double SPACING = 2;
    /** The distance at which ink counts half as much as it does at the edge of a label. */
    private static final double NEAR = 1.5;

    private static final double COVERED = 20;

    private final double width;
    private final double height;
    private final List<Spot> specks = new ArrayList<>();

    Ink(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** The part of a segment that is at least a margin from the edges. */
    void stroke(Spot from, Spot to, double margin) {
        int steps = 1 + (int) (from.distance(to) / SPACING);
        for (int k = 0; k < steps; k++) {
            Spot speck = from.plus(to.minus(from).times((double) k / steps));
            if (isWithin(speck, margin, margin)) {
                specks.add(speck);
            }
        }
    }

    void box(Spot centre, double halfWidth, double halfHeight) {
        for (int row = 0; row <= 4; row++) {
            double y = halfHeight * (row / 2.0 - 1);
            stroke(centre.plus(-halfWidth, y), centre.plus(halfWidth + SPACING, y), 0);
        }
    }

    private boolean isWithin(Spot spot, double across, double up) {
        return spot.x() >= across && spot.x() <= width - across && spot.y() >= up && spot.y() <= height - up;
    }

    /** How badly a label would sit here: far above 1 if it covers anything or leaves the canvas. */
    double crowding(Spot centre, double halfWidth, double halfHeight) {
        double sum = isWithin(centre, halfWidth, halfHeight) ? 0 : 100 * COVERED;
        for (Spot speck : specks) {
            double across = Math.max(0, Math.abs(speck.x() - centre.x()) - halfWidth);
            double up = Math.max(0, Math.abs(speck.y() - centre.y()) - halfHeight);
            if (across + up == 0) {
                sum += COVERED;
            } else if (across + up < 12 * NEAR) {
                sum += Math.pow(0.5, Math.hypot(across, up) / NEAR);
            }
        }
        return sum;
    }
}

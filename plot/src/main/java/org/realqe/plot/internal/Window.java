package org.realqe.plot.internal;

import java.util.ArrayList;
import java.util.List;

/** The rectangle of the plane that a picture shows. */
public record Window(double left, double right, double bottom, double top) {
    private static final double MOST_DISTORTION = 4;

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    public Spot middle() {
        return new Spot((left + right) / 2, (bottom + top) / 2);
    }

    boolean contains(Spot spot) {
        return spot.x() >= left && spot.x() <= right && spot.y() >= bottom && spot.y() <= top;
    }

    /** The parts of a path that are in view, to within a hundredth of the width. */
    public List<List<Spot>> pieces(List<Spot> path) {
        List<List<Spot>> pieces = new ArrayList<>();
        boolean open = false;
        for (int i = 0; i < path.size(); i++) {
            Spot from = path.get(Math.max(0, i - 1));
            int steps = 1 + (int) Math.min(1000, 100 * from.distance(path.get(i)) / width());
            for (int k = 1; k <= steps; k++) {
                Spot spot = from.plus(path.get(i).minus(from).times((double) k / steps));
                if (contains(spot) && !open) {
                    pieces.add(new ArrayList<>());
                }
                open = contains(spot);
                if (open) {
                    pieces.getLast().add(spot);
                }
            }
        }
        return pieces;
    }

    /** The spots with a margin, at one scale for both axes unless that may be given up and would squash them. */
    public static Window around(List<Spot> spots, double margin, boolean mayDistort) {
        List<Spot> finite = spots.stream().filter(Spot::isFinite).toList();
        double left = finite.stream().mapToDouble(Spot::x).min().orElse(0);
        double right = finite.stream().mapToDouble(Spot::x).max().orElse(0);
        double bottom = finite.stream().mapToDouble(Spot::y).min().orElse(0);
        double top = finite.stream().mapToDouble(Spot::y).max().orElse(0);
        double width = right - left;
        double height = top - bottom;
        double size = Math.max(width, height) > 0 ? Math.max(width, height) : 3;
        boolean squashed = Math.min(width, height) > 1e-9 * size && Math.min(width, height) * MOST_DISTORTION < size;
        if (!mayDistort || !squashed) {
            width = Math.max(width, 0.6 * size) + 2 * margin * size;
            height = Math.max(height, 0.6 * size) + 2 * margin * size;
        } else {
            width *= 1 + 2 * margin;
            height *= 1 + 2 * margin;
        }
        double x = (left + right) / 2;
        double y = (bottom + top) / 2;
        return new Window(x - width / 2, x + width / 2, y - height / 2, y + height / 2);
    }
}

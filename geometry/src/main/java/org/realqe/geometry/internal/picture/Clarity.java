package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * How well a scene shows the general case. Each thing that could be mistaken for a fact costs more the nearer it comes to
 * holding. What the givens force costs the same in every scene, and so does not count. The thresholds were chosen by eye.
 */
final class Clarity {
    private static final int MOST_POINTS = 14;

    private Clarity() {}

    /** Zero from the threshold on, and about -3 where the measure vanishes. */
    static double away(double measure, double threshold) {
        return Math.log(0.05 + 0.95 * Math.min(1, Double.isNaN(measure) ? 0 : Math.abs(measure) / threshold));
    }

    /** @param framed whether axes are drawn */
    static double of(Scene scene, boolean framed) {
        List<Position> points = new ArrayList<>(scene.points.values());
        if (framed) {
            points.add(Position.ORIGIN);
        }
        scene.conics.forEach(conic -> points.addAll(conic.foci()));
        points.subList(Math.min(MOST_POINTS, points.size()), points.size()).clear();
        double size = Math.max(scene.size(), framed ? 2 : 0);
        if (framed) {
            size = Math.max(
                    size, points.stream().mapToDouble(Position::length).max().orElse(0));
        }
        double score = apart(points, size) + 10.0 * scene.points.size();
        for (Scene.Ring ring : scene.rings) {
            score += 2 * away(ring.radius() / size, 0.2);
        }
        for (ConicFeatures conic : scene.conics) {
            List<Position> extent = conic.extent();
            score += 15 + apart(extent, size);
            for (Position focus : conic.foci()) {
                score += away(extent.stream().mapToDouble(focus::distance).min().orElseThrow() / size, 0.07);
            }
        }
        for (List<Position> polygon : scene.polygons) {
            score += irregular(polygon);
        }
        for (Body body : scene.bodies) {
            score += switch (body) {
                case Body.Faceted solid -> 4 * away(solid.excess(solid.middle()) / size, 0.14);
                case Body.Turned solid -> 4 * away(solid.from().distance(solid.to()) / size, 0.6);
                case Body.Globe _ -> 0;
            };
        }
        if (!framed) {
            return score;
        }
        for (Position point : scene.points.values()) {
            score += (away(point.x() / size, 0.08) + away(point.y() / size, 0.08)) / 2;
        }
        for (Scene.Straight line : scene.lines) {
            score += away(line.direction().x() * line.direction().y(), 0.3) / 2
                    + away(size / (line.distance(Position.ORIGIN) + size / 100), 2);
        }
        return score + away(20 / size, 1);
    }

    /** No two points near each other, and no three nearly in a line. */
    static double apart(List<Position> points, double size) {
        double score = 0;
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < i; j++) {
                Position side = points.get(j).minus(points.get(i));
                score += away(side.length() / size, 0.3);
                for (int k = 0; k < j; k++) {
                    Position other = points.get(k).minus(points.get(i));
                    double longest = Math.max(side.distance(other), Math.max(side.length(), other.length()));
                    score += away(side.cross(other).length() / (longest * size), 0.08) * 2 / points.size();
                }
            }
        }
        return score;
    }

    /** No right angle and no equal sides; a triangle is best acute, and any other polygon convex. */
    private static double irregular(List<Position> corners) {
        double score = 0;
        int count = corners.size();
        Position sense =
                corners.get(1).minus(corners.get(0)).cross(corners.getLast().minus(corners.get(0)));
        for (int i = 0; i < count; i++) {
            Position next = corners.get((i + 1) % count).minus(corners.get(i));
            Position previous = corners.get((i + count - 1) % count).minus(corners.get(i));
            double cosine = next.unit().dot(previous.unit());
            score += away(cosine, 0.2) / 2
                    + away(Math.log(next.length() / previous.length()), 0.12) / 2
                    + away(next.unit().cross(previous.unit()).length(), 0.65);
            score -= count == 3 ? (cosine < 0 ? 0.5 : 0) : next.cross(previous).dot(sense) < 0 ? 5 : 0;
        }
        return score;
    }
}

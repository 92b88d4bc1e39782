package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.List;

/** A convex solid of a {@link Scene}, which hides what is inside or behind it. */
sealed interface Body {
    /** A convex function that is negative just inside, and near the surface is about the distance from it. */
    double excess(Position point);

    /** The parts of its outline that are no edges, seen from far off in a direction of length 1. */
    List<List<Position>> contours(Position eye);

    /** Whether the ray from a point to the eye goes deeper than a tolerance, within a reach. */
    default boolean hides(Position point, Position eye, double reach, double tolerance) {
        double low = 0;
        double high = reach;
        for (int i = 0; i < 30; i++) {
            double third = (high - low) / 3;
            if (excess(point.plus(eye.times(low + third))) < excess(point.plus(eye.times(high - third)))) {
                high -= third;
            } else {
                low += third;
            }
        }
        return excess(point.plus(eye.times(low))) < -tolerance;
    }

    /** @param normals of length 1, outwards; each face passes through the anchor at the same index */
    record Faceted(List<Position> anchors, List<Position> normals, Position middle) implements Body {
        static Faceted of(List<List<Position>> faces) {
            Position middle = Position.mean(faces.stream().flatMap(List::stream).toList());
            List<Position> normals = new ArrayList<>();
            for (List<Position> face : faces) {
                Position first = face.getFirst();
                Position normal =
                        face.get(1).minus(first).cross(face.get(2).minus(first)).unit();
                normals.add(normal.times(Math.signum(normal.dot(first.minus(middle)))));
            }
            return new Faceted(faces.stream().map(List::getFirst).toList(), normals, middle);
        }

        @Override
        public double excess(Position point) {
            double most = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < normals.size(); i++) {
                most = Math.max(most, normals.get(i).dot(point.minus(anchors.get(i))));
            }
            return most;
        }

        @Override
        public List<List<Position>> contours(Position eye) {
            return List.of();
        }
    }

    /** A ball. */
    record Globe(Position centre, double radius) implements Body {
        @Override
        public double excess(Position point) {
            return point.distance(centre) - radius;
        }

        @Override
        public List<List<Position>> contours(Position eye) {
            return List.of(new Scene.Ring(centre, radius, eye, "").path());
        }
    }

    /** A cylinder or cone, by the centres and radii of its ends. */
    record Turned(Position from, double fromRadius, Position to, double toRadius) implements Body {
        private double taper() {
            return (toRadius - fromRadius) / from.distance(to);
        }

        @Override
        public double excess(Position point) {
            Position axis = to.minus(from).unit();
            double height = point.minus(from).dot(axis);
            double side = point.minus(from).cross(axis).length() - fromRadius - taper() * height;
            return Math.max(side / Math.hypot(1, taper()), Math.max(-height, height - from.distance(to)));
        }

        /** The side has the normal {@code u - taper*axis} in the direction u, and turns away where that is across the eye. */
        @Override
        public List<List<Position>> contours(Position eye) {
            Position axis = to.minus(from).unit();
            Position level = eye.minus(axis.times(eye.dot(axis)));
            double cosine = taper() * eye.dot(axis) / level.length();
            List<List<Position>> lines = new ArrayList<>();
            for (int side = -1; side <= 1 && Math.abs(cosine) < 1; side += 2) {
                Position u = level.unit()
                        .times(cosine)
                        .plus(axis.cross(level.unit()).times(side * Math.sqrt(1 - cosine * cosine)));
                lines.add(List.of(from.plus(u.times(fromRadius)), to.plus(u.times(toRadius))));
            }
            return lines;
        }
    }
}

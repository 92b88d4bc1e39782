package org.realqe.geometry.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;

/** The values that belong to space. No word takes one of these together with a point or object of the plane. */
public sealed interface Spatial extends Value {

    /** A point, or in computations the arrow from the origin to it. */
    record SpacePoint(Ratio x, Ratio y, Ratio z) implements Spatial {
        public static final SpacePoint ORIGIN = new SpacePoint(Ratio.ZERO, Ratio.ZERO, Ratio.ZERO);

        public static SpacePoint of(List<Ratio> coordinates) {
            return new SpacePoint(coordinates.get(0), coordinates.get(1), coordinates.get(2));
        }

        public List<Ratio> coordinates() {
            return List.of(x, y, z);
        }

        public SpacePoint map(UnaryOperator<Ratio> change) {
            return new SpacePoint(change.apply(x), change.apply(y), change.apply(z));
        }

        public SpacePoint plus(SpacePoint other) {
            return new SpacePoint(x.plus(other.x), y.plus(other.y), z.plus(other.z));
        }

        public SpacePoint minus(SpacePoint other) {
            return new SpacePoint(x.minus(other.x), y.minus(other.y), z.minus(other.z));
        }

        public SpacePoint times(Ratio factor) {
            return map(factor::times);
        }

        /** For a divisor that is known not to be zero. */
        public SpacePoint over(Ratio divisor) {
            return times(Ratio.ONE.over(divisor));
        }

        /** The point {@code this + t*(other - this)}. */
        public SpacePoint towards(SpacePoint other, Ratio t) {
            return plus(other.minus(this).times(t));
        }

        public SpacePoint midpoint(SpacePoint other) {
            return plus(other).over(Ratio.of(2));
        }

        public Ratio dot(SpacePoint other) {
            return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
        }

        public SpacePoint cross(SpacePoint other) {
            return new SpacePoint(
                    y.times(other.z).minus(z.times(other.y)),
                    z.times(other.x).minus(x.times(other.z)),
                    x.times(other.y).minus(y.times(other.x)));
        }

        public Ratio squaredLength() {
            return x.squared().plus(y.squared()).plus(z.squared());
        }
    }

    /** A combination of points, as {@link Value.Vector} is in the plane. */
    record SpaceVector(SpacePoint arrow, Ratio weight) implements Spatial {}

    /** The direction is not zero. */
    record SpaceLine(SpacePoint through, SpacePoint direction) implements Spatial {}

    /** With both its ends, which may coincide. */
    record SpaceSegment(SpacePoint from, SpacePoint to) implements Spatial {}

    /** A half-line with its end; the two points differ. */
    record SpaceRay(SpacePoint from, SpacePoint through) implements Spatial {}

    /** {@code normal.(x, y, z) + constant = 0}, where the normal is not zero. */
    record Plane(SpacePoint normal, Ratio constant) implements Spatial {
        /** The left side of the equation at a point. */
        public Ratio at(SpacePoint point) {
            return normal.dot(point).plus(constant);
        }
    }

    /** The squared radius is positive. */
    record Sphere(SpacePoint centre, Ratio squaredRadius) implements Spatial {
        /** The power of a point: negative inside, zero on the sphere. */
        public Ratio power(SpacePoint point) {
            return point.minus(centre).squaredLength().minus(squaredRadius);
        }
    }

    /** A sphere and its inside. */
    record Ball(Sphere surface) implements Spatial {}

    /** The squared radius is positive, and the normal of its plane is not zero. */
    record SpaceCircle(SpacePoint centre, Ratio squaredRadius, SpacePoint normal) implements Spatial {}

    /** The closed path through these vertices, which lie in one plane. */
    record SpacePolygon(List<SpacePoint> vertices) implements Spatial {}

    /**
     * The surface of a convex solid that is not flat.
     *
     * @param faces the indices of the vertices of each, of which no three are collinear; seen from outside, either all
     *     run anticlockwise or all clockwise
     */
    record Polyhedron(List<SpacePoint> vertices, List<List<Integer>> faces) implements Spatial {
        public List<SpacePoint> corners(List<Integer> face) {
            return face.stream().map(vertices::get).toList();
        }

        /** Each edge once, as the indices of its ends, the lower first. */
        public List<List<Integer>> edges() {
            List<List<Integer>> edges = new ArrayList<>();
            for (List<Integer> face : faces) {
                for (int i = 0; i < face.size(); i++) {
                    int next = face.get((i + 1) % face.size());
                    if (face.get(i) < next) {
                        edges.add(List.of(face.get(i), next));
                    }
                }
            }
            return edges;
        }
    }

    /** The whole surface of a right circular cone. The apex is not the centre of the base, and the radius is positive. */
    record Cone(SpacePoint apex, SpacePoint centre, Ratio radius) implements Spatial {}

    /** The whole surface of a right circular cylinder. The centres of its ends differ, and the radius is positive. */
    record Cylinder(SpacePoint from, SpacePoint to, Ratio radius) implements Spatial {}

    /**
     * The points that satisfy a formula in x, y and z.
     *
     * @param contains the formula at a point, in the current scope of the construction
     * @param shape the formula in {@link #X}, {@link #Y} and {@link #Z}
     */
    record SpaceRegion(Function<SpacePoint, Formula> contains, Formula shape) implements Spatial {
        public static final Variable X = Curve.X;
        public static final Variable Y = Curve.Y;
        public static final Variable Z = Variable.of("%z");

        public static SpaceRegion of(Construction c, Function<SpacePoint, Formula> contains) {
            // Fresh, since this region may stand in the formula of another, of whose coordinates something is known.
            Variable x = c.fresh("%across");
            Variable y = c.fresh("%along");
            Variable z = c.fresh("%up");
            Formula shape = c.underBinding(() -> contains.apply(new SpacePoint(Ratio.of(x), Ratio.of(y), Ratio.of(z))));
            return new SpaceRegion(contains, shape.rename(Map.of(x, X, y, Y, z, Z)));
        }
    }

    /**
     * A polygon or polyhedron whose very corners depend on the figure, such as a section by a moving plane. In each
     * figure exactly one case applies, and the coordinates of the others may have vanishing denominators.
     */
    record ByCases(List<Alternative> cases) implements Spatial {}

    /** One case of a {@link ByCases}. */
    record Alternative(Formula when, Spatial shape) {}
}

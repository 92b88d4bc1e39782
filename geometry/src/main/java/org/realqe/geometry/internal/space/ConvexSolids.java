package org.realqe.geometry.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Spatial.Polyhedron;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.Sphere;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;

/** The faces, measures and spheres of convex polyhedra. */
final class ConvexSolids {
    private ConvexSolids() {}

    /** The apex, then the base. */
    static Polyhedron pyramid(List<SpacePoint> vertices) {
        int n = vertices.size() - 1;
        List<List<Integer>> faces = new ArrayList<>(List.of(run(1, n)));
        for (int i = 0; i < n; i++) {
            faces.add(List.of(1 + (i + 1) % n, 1 + i, 0));
        }
        return new Polyhedron(List.copyOf(vertices), List.copyOf(faces));
    }

    /** The base, then the top in the same order. */
    static Polyhedron prism(List<SpacePoint> vertices) {
        int n = vertices.size() / 2;
        List<List<Integer>> faces = new ArrayList<>(List.of(run(0, n), run(n, n).reversed()));
        for (int i = 0; i < n; i++) {
            faces.add(List.of((i + 1) % n, i, n + i, n + (i + 1) % n));
        }
        return new Polyhedron(List.copyOf(vertices), List.copyOf(faces));
    }

    /** An apex, the base, then the other apex. */
    static Polyhedron bipyramid(List<SpacePoint> vertices) {
        int n = vertices.size() - 2;
        List<List<Integer>> faces = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            faces.add(List.of(1 + (i + 1) % n, 1 + i, 0));
            faces.add(List.of(1 + i, 1 + (i + 1) % n, n + 1));
        }
        return new Polyhedron(List.copyOf(vertices), List.copyOf(faces));
    }

    private static List<Integer> run(int first, int count) {
        return IntStream.range(first, first + count).boxed().toList();
    }

    /** Three vertices of the first face, and one off it. */
    private static List<SpacePoint> frame(Polyhedron solid) {
        List<Integer> face = solid.faces().getFirst();
        List<SpacePoint> frame = new ArrayList<>(solid.corners(face.subList(0, 3)));
        frame.add(solid.vertices()
                .get(IntStream.iterate(0, i -> i + 1)
                        .filter(i -> !face.contains(i))
                        .findFirst()
                        .orElseThrow()));
        return frame;
    }

    /** Positive if the normals of the faces point inwards, and else negative. */
    static Ratio handedness(Construction c, Polyhedron solid) {
        List<SpacePoint> frame = frame(solid);
        return c.reduce(Arrows.determinant(frame.get(0), frame.get(1), frame.get(2), frame.get(3)));
    }

    /** For each face, a number that is positive on its inner side. */
    static List<Ratio> bounds(Construction c, Polyhedron solid, SpacePoint point) {
        Ratio hand = handedness(c, solid);
        int signs = c.signs(hand) & Signs.NONZERO;
        Ratio factor = signs == Signs.POSITIVE ? Ratio.ONE : signs == Signs.NEGATIVE ? Ratio.of(-1) : hand;
        return solid.faces().stream()
                .map(solid::corners)
                .map(face ->
                        Arrows.normal(face).dot(point.minus(face.getFirst())).times(factor))
                .toList();
    }

    /** The sum of the pyramids from one vertex over the faces, which all have the sign of the handedness. */
    static Ratio volume(Construction c, Polyhedron solid) {
        Ratio sum = Ratio.ZERO;
        for (List<Integer> face : solid.faces()) {
            if (!face.contains(0)) {
                List<SpacePoint> corners = solid.corners(face);
                sum = sum.plus(Polygons.vectorArea(corners)
                        .dot(solid.vertices().getFirst().minus(corners.getFirst())));
            }
        }
        return c.known(sum.times(Roots.sign(c, handedness(c, solid))).over(6), Signs.POSITIVE);
    }

    static Ratio surfaceArea(Construction c, Polyhedron solid) {
        Ratio sum = solid.faces().stream()
                .map(face -> Arrows.positiveLength(c, Polygons.vectorArea(solid.corners(face))))
                .reduce(Ratio.ZERO, Ratio::plus);
        return c.known(sum.over(2), Signs.POSITIVE);
    }

    /** Exists where the sphere through four of the vertices has them all. */
    static Sphere circumsphere(Construction c, Polyhedron solid, String text) {
        List<SpacePoint> frame = frame(solid);
        SpacePoint corner = frame.getFirst();
        SpacePoint sum = SpacePoint.ORIGIN;
        for (int i = 0; i < 3; i++) {
            SpacePoint across = Arrows.normal(corner, frame.get(1 + (i + 1) % 3), frame.get(1 + (i + 2) % 3));
            sum = sum.plus(across.times(frame.get(1 + i).minus(corner).squaredLength()));
        }
        SpacePoint radius =
                sum.map(c::reduce).over(handedness(c, solid).times(2)).map(c::reduce);
        Sphere sphere = new Sphere(corner.plus(radius), Arrows.square(c, radius));
        c.require(
                Formula.and(solid.vertices().stream()
                        .filter(vertex -> !frame.contains(vertex))
                        .map(vertex -> c.isZero(sphere.power(vertex)))
                        .toList()),
                "the vertices of " + text + " lie on a sphere");
        return sphere;
    }

    /**
     * The pyramids from the centre over the faces have its radius for their height, so that is 3V/S. In a tetrahedron
     * the centre weighs each vertex by the opposite face. Any other solid needs a point at that depth under every face.
     */
    static Sphere insphere(Construction c, Polyhedron solid, String text) {
        Ratio surface = surfaceArea(c, solid);
        Ratio radius = c.reduce(volume(c, solid).times(3).over(surface));
        SpacePoint centre = SpacePoint.ORIGIN;
        if (solid.vertices().size() == 4) {
            for (List<Integer> face : solid.faces()) {
                int opposite = 6 - face.stream().mapToInt(Integer::intValue).sum();
                Ratio share = Polygons.area(c, solid.corners(face)).over(surface);
                centre = centre.plus(solid.vertices().get(opposite).times(share));
            }
        } else {
            centre = SpaceIncidence.freePoint(c);
            Ratio depth = radius.times(Roots.sign(c, handedness(c, solid)));
            List<Formula> touching = new ArrayList<>();
            for (List<Integer> face : solid.faces()) {
                List<SpacePoint> corners = solid.corners(face);
                SpacePoint normal = Arrows.normal(corners);
                touching.add(c.isZero(normal.dot(centre.minus(corners.getFirst()))
                        .minus(depth.times(Arrows.positiveLength(c, normal)))));
            }
            c.require(Formula.and(touching), "a sphere touches all the faces of " + text);
        }
        return new Sphere(centre, radius.squared().within(Signs.POSITIVE));
    }
}

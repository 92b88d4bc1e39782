package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/**
 * What a drawing of a conic marks, approximately.
 *
 * @param extent points of the curve that are enough to show its shape
 */
record ConicFeatures(List<Position> foci, List<Scene.Straight> asymptotes, List<Position> extent) {
    /** Coefficients come from a sketch, so smaller ones than this, beside the others, are taken for zero. */
    private static final double NOISE = 1e-4;

    /** Of the conic that a set of the plane is part of, or is bounded by, if its formula has just one. */
    static Optional<ConicFeatures> bounding(Formula set, List<Variable> coordinates, Sketch sketch) {
        List<ConicFeatures> all = set.conjuncts().stream()
                .flatMap(part -> part instanceof Atom atom && atom.relation() != Relation.NE
                        ? of(atom.polynomial(), coordinates.get(0), coordinates.get(1), sketch).stream()
                        : Stream.empty())
                .toList();
        return all.size() == 1 ? Optional.of(all.getFirst()) : Optional.empty();
    }

    /** Empty for any other curve. A circle has no foci here. */
    static Optional<ConicFeatures> of(Polynomial equation, Variable x, Variable y, Sketch sketch) {
        double[][] c = new double[3][3];
        for (int i = 0; i <= equation.degree(x); i++) {
            for (int j = 0; j <= equation.degree(y); j++) {
                Polynomial coefficient = equation.coefficient(x, i).coefficient(y, j);
                if (i + j <= 2) {
                    c[i][j] = sketch.of(coefficient);
                } else if (!coefficient.isZero()) {
                    return Optional.empty();
                }
            }
        }
        // Along the principal axes u and v the equation is p*s^2 + q*t^2 + d*s + e*t + f = 0.
        double turn = Math.atan2(c[1][1], c[2][0] - c[0][2]) / 2;
        double split = Math.hypot(c[1][1], c[2][0] - c[0][2]);
        Position u = new Position(Math.cos(turn), Math.sin(turn), 0);
        Position v = Position.UP.cross(u);
        Position linear = new Position(c[1][0], c[0][1], 0);
        double p = (c[2][0] + c[0][2] + split) / 2;
        double q = p - split;
        double size = Math.max(Math.abs(p), Math.abs(q));
        if (!(size > 0)) {
            return Optional.empty();
        }
        ConicFeatures features = Math.abs(q) < NOISE * size
                ? parabola(u, v, linear.times(1 / p), c[0][0] / p)
                : Math.abs(p) < NOISE * size
                        ? parabola(v, u, linear.times(1 / q), c[0][0] / q)
                        : central(u, v, p, q, linear, c[0][0]);
        return Optional.of(features)
                .filter(found -> found.extent.stream().allMatch(Position::isFinite)
                        && found.extent.getFirst().distance(found.extent.getLast()) > 1e-2 * NOISE);
    }

    /** {@code s^2 + linear.(x, y) + f = 0}, where s is measured across the axis. */
    private static ConicFeatures parabola(Position across, Position axis, Position linear, double f) {
        double s = -linear.dot(across) / 2;
        double focal = -linear.dot(axis) / 4;
        Position vertex = across.times(s).plus(axis.times((f - s * s) / (4 * focal)));
        Position far = vertex.plus(axis.times(2.25 * focal));
        return new ConicFeatures(
                List.of(vertex.plus(axis.times(focal))),
                List.of(),
                List.of(vertex, far.plus(across.times(3 * focal)), far.minus(across.times(3 * focal))));
    }

    private static ConicFeatures central(Position u, Position v, double p, double q, Position linear, double f) {
        Position centre = u.times(-linear.dot(u) / (2 * p)).plus(v.times(-linear.dot(v) / (2 * q)));
        double level = -f - linear.dot(centre) / 2;
        boolean first = level / p > level / q;
        double a2 = Math.max(level / p, level / q);
        double b2 = Math.min(level / p, level / q);
        Position major = (first ? u : v).times(Math.sqrt(a2));
        Position minor = (first ? v : u).times(Math.sqrt(Math.abs(b2)));
        Position focal = major.times(Math.sqrt(1 - b2 / a2));
        List<Position> extent = new ArrayList<>();
        for (int side : List.of(-1, 1)) {
            extent.add(centre.plus(major.times(side)));
            extent.add(centre.plus(minor.times(side)).plus(major.times(b2 > 0 ? 0 : side * Math.sqrt(2))));
        }
        return new ConicFeatures(
                1 - b2 / a2 < NOISE ? List.of() : List.of(centre.plus(focal), centre.minus(focal)),
                b2 > 0
                        ? List.of()
                        : List.of(
                                new Scene.Straight(centre, major.plus(minor).unit(), false, ""),
                                new Scene.Straight(centre, major.minus(minor).unit(), false, "")),
                extent);
    }
}

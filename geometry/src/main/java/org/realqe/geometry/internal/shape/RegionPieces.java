package org.realqe.geometry.internal.shape;

import static org.realqe.geometry.internal.shape.PlaneSets.X;
import static org.realqe.geometry.internal.shape.PlaneSets.Y;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.shape.PlaneShape.HalfPlane;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** Takes apart a set that is the union of some filled circles and ellipses, and at most one filled convex polygon. */
final class RegionPieces {
    private static final int MOST_LINES = 8;

    private final PlaneSets sets;
    private final Formula locus;
    private final List<PlaneShape> pieces = new ArrayList<>();
    private final List<FixedLine> lines = new ArrayList<>();
    private final List<FixedConic> rims = new ArrayList<>();
    private Formula discs = Truth.FALSE;

    RegionPieces(PlaneSets sets, Formula locus) {
        this.sets = sets;
        this.locus = locus;
    }

    Optional<List<PlaneShape>> find() {
        for (Polynomial f : PlaneSets.factors(locus)) {
            Optional<FixedConic> conic = FixedConic.of(f, SamplePoint.EMPTY);
            conic.filter(k -> k.type().compareTo(FixedConic.Type.ELLIPSE) <= 0).ifPresent(this::tryDisc);
            if (conic.isEmpty() && f.totalDegree() <= 2) {
                lines.addAll(FixedLine.among(f));
            }
        }
        if (sets.same(discs, locus)) {
            return Optional.of(pieces);
        }
        if (lines.size() < 2 || lines.size() > MOST_LINES) {
            return Optional.empty();
        }
        List<SamplePoint> hull = FixedPolygon.hull(corners());
        for (boolean closed : List.of(true, false)) {
            if (hull.size() >= 3 && tryPolygon(hull, closed)) {
                return Optional.of(pieces);
            }
        }
        return Optional.empty();
    }

    private void tryDisc(FixedConic conic) {
        for (boolean closed : List.of(true, false)) {
            Formula disc = Formula.atom(conic.polynomial(), conic.inside(closed));
            if (sets.isEmpty(Formula.and(disc, locus.negate()))) {
                pieces.add(new PlaneShape.Disc(conic, conic.foci(sets), closed));
                rims.add(conic);
                discs = Formula.or(discs, disc);
                return;
            }
        }
    }

    /** A guess: where two lines cross outside the discs or a line touches one, as far as the locus reaches there. */
    private List<SamplePoint> corners() {
        List<Formula> wholes =
                lines.stream().map(line -> line.formula(sets, Relation.EQ)).toList();
        List<SamplePoint> corners = new ArrayList<>();
        for (int i = 0; i < wholes.size(); i++) {
            Formula line = wholes.get(i);
            for (Formula other : wholes.subList(0, i)) {
                sets.points(Formula.and(line, other, discs.negate())).ifPresent(corners::addAll);
            }
            for (FixedConic rim : rims) {
                sets.points(Formula.and(line, PlaneSets.zeros(rim.polynomial())))
                        .filter(points -> points.size() == 1)
                        .ifPresent(corners::addAll);
            }
        }
        return corners.stream().distinct().filter(this::isNear).toList();
    }

    /** Floating point only makes the guess: whether the locus has a point close by. */
    private boolean isNear(SamplePoint corner) {
        return locus.holds(corner::sign)
                || IntStream.range(0, 90).anyMatch(step -> {
                    double angle = Math.toRadians(4 * step + 1);
                    Map<Variable, BigFraction> near = Map.of(
                            X, new BigFraction(corner.value(X).doubleValue() + 1e-5 * Math.cos(angle)),
                            Y, new BigFraction(corner.value(Y).doubleValue() + 1e-5 * Math.sin(angle)));
                    return locus.holds(p -> p.evaluate(near).signum());
                });
    }

    private boolean tryPolygon(List<SamplePoint> vertices, boolean closed) {
        List<HalfPlane> sides = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            FixedLine line = FixedLine.through(vertices.get(i), vertices.get((i + 1) % vertices.size()));
            Relation below = closed ? Relation.LE : Relation.LT;
            sides.add(new HalfPlane(
                    line, line.side(vertices.get((i + 2) % vertices.size())) < 0 ? below : below.mirror()));
        }
        Formula polygon = Formula.and(sides.stream()
                .map(side -> side.line().formula(sets, side.relation()))
                .toList());
        return sets.same(Formula.or(discs, polygon), locus)
                && pieces.add(new PlaneShape.Filled(new FixedPolygon(vertices).name(), vertices, sides, closed));
    }
}

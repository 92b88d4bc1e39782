package org.realqe.benchmarks.internal.drawing.space;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;

/**
 * A sphere, or a circle if it lies in a plane.
 *
 * @param filled whether its inside belongs to it
 */
record Orb(Triple centre, Real radius, Subspace room, boolean filled) implements PointSet.Enclosure {
    Orb {
        Undefined.unless(radius.sign() > 0);
    }

    static Orb sphere(Triple centre, Real radius) {
        return new Orb(centre, radius, Subspace.ALL, false);
    }

    /** Through all the points, within the subspace that they span, which must have that dimension. */
    static Orb around(List<Triple> points, int dimension) {
        Subspace room = Subspace.through(points).ofDimension(dimension);
        Subspace centres = room;
        Triple first = points.getFirst();
        for (Triple point : points) {
            if (!point.isAt(first)) {
                Subspace mirror = Subspace.plane(Triple.mean(List.of(first, point)), first.to(point));
                centres = centres.common(mirror).orElseThrow(Undefined::new);
            }
        }
        return new Orb(centres.base(), centres.base().distance(first), room, false);
    }

    boolean isCircle() {
        return room.dimension() == 2;
    }

    /** What a plane cuts from a sphere. */
    Orb cut(Subspace plane) {
        Real square = radius.squared().minus(plane.distance(centre).squared());
        return new Orb(plane.nearest(centre), square.sqrt(), plane, false);
    }

    /** The points of a sphere on a line. */
    List<Triple> on(Subspace line) {
        Real square = radius.squared().minus(line.distance(centre).squared());
        return square.sign() < 0
                ? List.of()
                : Stream.of(square.sqrt(), square.sqrt().negated())
                        .map(reach -> line.nearest(centre).plus(line.heading().times(reach)))
                        .toList();
    }

    Real distance(Triple point) {
        Triple flat = room.nearest(point);
        if (filled && centre.distance(point).compare(radius) <= 0) {
            return Real.ZERO;
        }
        Triple outwards =
                flat.isAt(centre) ? room.basis().getFirst() : centre.to(flat).unit();
        return centre.plus(outwards.times(radius)).distance(point);
    }

    @Override
    public Optional<Integer> side(Triple point) {
        return Optional.of(centre.distance(point).compare(radius)).filter(_ -> room.has(point));
    }

    @Override
    public boolean has(Triple point) {
        return side(point).filter(side -> side == 0 || (filled && side < 0)).isPresent();
    }

    @Override
    public Triple sample(Random random) {
        return centre.plus(room.anyDirection(random).times(radius));
    }
}

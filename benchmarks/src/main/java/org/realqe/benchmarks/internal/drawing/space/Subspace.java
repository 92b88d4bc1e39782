package org.realqe.benchmarks.internal.drawing.space;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;

/** A point, line, plane or all of space: a point of it, and an orthonormal basis of its directions. */
record Subspace(Triple base, List<Triple> basis) implements PointSet {
    static final Subspace ALL = new Subspace(Triple.ORIGIN, Triple.AXES);

    /** The least one through the points. */
    static Subspace through(List<Triple> points) {
        Triple first = points.getFirst();
        return new Subspace(first, List.of())
                .along(points.stream().map(first::to).toList());
    }

    static Subspace plane(Triple through, Triple normal) {
        Undefined.unless(!normal.isZero());
        return ALL.level(through, normal);
    }

    int dimension() {
        return basis.size();
    }

    /** This one, which exists only if it has that dimension. */
    Subspace ofDimension(int wanted) {
        Undefined.unless(dimension() == wanted);
        return this;
    }

    /** With further directions, by Gram and Schmidt. */
    Subspace along(List<Triple> directions) {
        Subspace wider = this;
        for (Triple direction : directions) {
            Triple rest = wider.shadow(direction).to(direction);
            if (!rest.isZero()) {
                wider = new Subspace(
                        base,
                        Stream.concat(wider.basis.stream(), Stream.of(rest.unit()))
                                .toList());
            }
        }
        return wider;
    }

    Subspace movedTo(Triple point) {
        return new Subspace(point, basis);
    }

    /** The part of an arrow that lies along this. */
    Triple shadow(Triple arrow) {
        return basis.stream().map(unit -> unit.times(unit.dot(arrow))).reduce(Triple.ORIGIN, Triple::plus);
    }

    Triple nearest(Triple point) {
        return base.plus(shadow(base.to(point)));
    }

    Real distance(Triple point) {
        return nearest(point).distance(point);
    }

    Real distance(Subspace other) {
        return along(other.basis).distance(other.base);
    }

    /** The directions within a wider one that are perpendicular to this. */
    List<Triple> normalsIn(Subspace wider) {
        return along(wider.basis).basis.stream().skip(dimension()).toList();
    }

    /** A unit normal of a plane, or the direction of a line. */
    Triple heading() {
        return dimension() == 1 ? basis.getFirst() : normalsIn(ALL).getFirst();
    }

    /** Signed, for a plane. */
    Real height(Triple point) {
        return heading().dot(base.to(point));
    }

    /** Whether one has all the directions of the other. */
    boolean isParallelTo(Subspace other) {
        return along(other.basis).dimension() == Math.max(dimension(), other.dimension());
    }

    /** Its points that are level with a point, as seen along a normal that is not perpendicular to it. */
    private Subspace level(Triple point, Triple normal) {
        Triple slope = shadow(normal);
        Triple reached = base.plus(slope.times(base.to(point).dot(normal).over(slope.dot(slope))));
        return new Subspace(reached, new Subspace(reached, List.of(slope.unit())).normalsIn(this));
    }

    Optional<Subspace> common(Subspace other) {
        Subspace left = this;
        for (Triple normal : other.normalsIn(ALL)) {
            left = left.shadow(normal).isZero() ? left : left.level(other.base, normal);
        }
        return Optional.of(left).filter(found -> other.has(found.base));
    }

    /** The common part, which exists only if it has that dimension. */
    Subspace common(Subspace other, int dimension) {
        return common(other).orElseThrow(Undefined::new).ofDimension(dimension);
    }

    /** A unit vector along it. */
    Triple anyDirection(Random random) {
        Triple arrow = shadow(Triple.small(random));
        return arrow.isZero() ? basis.getFirst() : arrow.unit();
    }

    @Override
    public boolean has(Triple point) {
        return nearest(point).isAt(point);
    }

    @Override
    public Triple sample(Random random) {
        return nearest(Triple.small(random));
    }
}

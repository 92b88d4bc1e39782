package org.realqe.benchmarks.internal.drawing.space;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;

/** The closed path through some points, and the shapes that a list of points can have. */
record Ring(List<Triple> corners) implements PointSet.Enclosure {
    /** One that exists only if it lies in a plane. */
    static Ring flat(List<Triple> corners) {
        Undefined.unless(Subspace.through(corners).dimension() < 3);
        return new Ring(corners);
    }

    Triple corner(int index) {
        return corners.get(Math.floorMod(index, corners.size()));
    }

    Triple edge(int index) {
        return corner(index).to(corner(index + 1));
    }

    boolean everywhere(IntPredicate test) {
        return IntStream.range(0, corners.size()).allMatch(test);
    }

    Subspace room() {
        return Subspace.through(corners);
    }

    /** Each edge is a whole side of the hull. */
    boolean isConvex() {
        if (room().dimension() != 2) {
            return false;
        }
        Hull hull = new Hull(corners);
        return hull.points().size() == corners.size()
                && everywhere(i -> hull.hasWall(List.of(corner(i), corner(i + 1))));
    }

    boolean hasEqualEdges() {
        return everywhere(i -> edge(i).length().compare(edge(0).length()) == 0);
    }

    boolean hasEqualAngles() {
        return everywhere(i -> angle(i).compare(angle(0)) == 0);
    }

    boolean isRegular() {
        return isConvex() && hasEqualEdges() && hasEqualAngles();
    }

    boolean isRectangle() {
        return isConvex() && hasEqualAngles();
    }

    boolean isParallelogram() {
        return isConvex()
                && everywhere(i -> edge(i).length().compare(edge(i + 2).length()) == 0);
    }

    Real angle(int index) {
        return corner(index).to(corner(index - 1)).angle(edge(index));
    }

    Real perimeter() {
        return IntStream.range(0, corners.size())
                .mapToObj(i -> edge(i).length())
                .reduce(Real.ZERO, Real::plus);
    }

    Real area() {
        if (room().dimension() < 2) {
            return Real.ZERO;
        }
        Unsettled.unless(isConvex(), "a polygon that may cross itself");
        return new Hull(corners).content();
    }

    @Override
    public Optional<Integer> side(Triple point) {
        Undefined.unless(isConvex());
        return new Hull(corners).side(point);
    }

    @Override
    public boolean has(Triple point) {
        return !everywhere(i -> !new Rod(corner(i), corner(i + 1), 2).has(point));
    }

    @Override
    public Triple sample(Random random) {
        int index = random.nextInt(corners.size());
        return corner(index).towards(corner(index + 1), Real.of(random.nextInt(3), 3));
    }
}

package org.realqe.benchmarks.internal.drawing.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;

/** The boundary of the convex hull of some points, within the subspace that they span. Its sides are found by trial. */
final class Hull implements PointSet.Enclosure {
    private final List<Triple> points = new ArrayList<>();
    private final Subspace room;
    private final List<Wall> walls = new ArrayList<>();

    /** A side: its outward unit normal, and the points on it. */
    private record Wall(Triple outwards, List<Triple> points) {
        Real height(Triple point) {
            return outwards.dot(points.getFirst().to(point));
        }
    }

    Hull(List<Triple> given) {
        Undefined.unless(!given.isEmpty());
        given.stream().filter(point -> points.stream().noneMatch(point::isAt)).forEachOrdered(points::add);
        room = Subspace.through(points);
        if (room.dimension() > 0) {
            findWalls(List.of(), 0);
        }
    }

    private void findWalls(List<Triple> chosen, int next) {
        if (chosen.size() < room.dimension()) {
            for (int i = next; i < points.size(); i++) {
                findWalls(
                        Stream.concat(chosen.stream(), Stream.of(points.get(i))).toList(), i + 1);
            }
            return;
        }
        List<Triple> normals = walls.stream().anyMatch(wall -> wall.points().containsAll(chosen))
                ? List.of()
                : Subspace.through(chosen).normalsIn(room);
        for (int way = -1; way <= 1 && normals.size() == 1; way += 2) {
            Wall trial = new Wall(normals.getFirst().times(Real.of(way)), chosen);
            if (points.stream().allMatch(point -> trial.height(point).sign() <= 0)) {
                walls.add(new Wall(
                        trial.outwards(),
                        points.stream()
                                .filter(point -> trial.height(point).isZero())
                                .toList()));
            }
        }
    }

    Subspace room() {
        return room;
    }

    List<Triple> points() {
        return points;
    }

    Hull ofDimension(int wanted) {
        room.ofDimension(wanted);
        return this;
    }

    /** Whether these are exactly the points of one side. */
    boolean hasWall(List<Triple> corners) {
        return walls.stream()
                .anyMatch(wall ->
                        wall.points().size() == corners.size() && wall.points().containsAll(corners));
    }

    /** Its length, area or volume: that of the cones from one point over the sides. */
    Real content() {
        return room.dimension() == 0
                ? Real.ONE
                : walls.stream()
                        .map(wall -> wall.height(points.getFirst()).abs().times(new Hull(wall.points()).content()))
                        .reduce(Real.ZERO, Real::plus)
                        .over(room.dimension());
    }

    /** The perimeter or surface area. */
    Real boundary() {
        return walls.stream().map(wall -> new Hull(wall.points()).content()).reduce(Real.ZERO, Real::plus);
    }

    /** The circle or sphere whose centre is equally deep under all sides; for the wall opposite a point, beyond it. */
    Orb touching(List<Triple> opposite) {
        List<Wall> facing = walls.stream()
                .map(wall -> opposite.isEmpty() || wall.points().containsAll(opposite)
                        ? wall
                        : new Wall(wall.outwards().times(Real.of(-1)), wall.points()))
                .toList();
        Wall first = facing.getFirst();
        Subspace centres = room;
        for (Wall wall : facing.subList(1, facing.size())) {
            Triple normal = wall.outwards().to(first.outwards());
            Real lead = wall.height(Triple.ORIGIN).minus(first.height(Triple.ORIGIN));
            centres = centres.common(Subspace.plane(normal.times(lead.over(normal.dot(normal))), normal))
                    .orElseThrow(Undefined::new);
        }
        return new Orb(centres.base(), first.height(centres.base()).negated(), room, false);
    }

    /** For a solid: the hull of its corners on the given sides of a plane, and of the points where its edges cross it. */
    Hull cut(Subspace plane, List<Integer> sides) {
        Function<Triple, Real> height = plane.heading()::dot;
        Real level = height.apply(plane.base());
        List<Triple> kept = new ArrayList<>();
        for (Triple from : points) {
            Real start = height.apply(from).minus(level);
            if (sides.contains(start.sign())) {
                kept.add(from);
            }
            for (Triple to : points) {
                Real end = height.apply(to).minus(level);
                boolean edge = walls.stream()
                                .filter(wall -> wall.points().containsAll(List.of(from, to)))
                                .count()
                        > 1;
                if (edge && start.sign() > 0 && end.sign() < 0) {
                    kept.add(from.towards(to, start.over(start.minus(end))));
                }
            }
        }
        return new Hull(kept);
    }

    @Override
    public Optional<Integer> side(Triple point) {
        return walls.stream()
                .map(wall -> wall.height(point).sign())
                .max(Integer::compare)
                .filter(_ -> room.has(point));
    }

    @Override
    public Triple sample(Random random) {
        List<Triple> corners = walls.get(random.nextInt(walls.size())).points();
        return Triple.mean(
                random.ints(3, 0, corners.size()).mapToObj(corners::get).toList());
    }
}

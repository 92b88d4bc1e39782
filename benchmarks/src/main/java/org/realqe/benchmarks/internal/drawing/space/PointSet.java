package org.realqe.benchmarks.internal.drawing.space;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;

/** A set of points in space. */
public interface PointSet {
    boolean has(Triple point);

    /** A point that tells much of the set; for all but a {@link Zone}, one of its own. */
    Triple sample(Random random);

    /** A set that parts the points of its plane, or of space, into an inside and an outside. */
    interface Enclosure extends PointSet {
        /** Negative inside, zero on the boundary, positive outside; empty off its plane. */
        Optional<Integer> side(Triple point);

        @Override
        default boolean has(Triple point) {
            return side(point).equals(Optional.of(0));
        }
    }

    /** The points that pass a test, with a source of points that are worth testing. */
    record Zone(Predicate<Triple> test, Function<Random, Triple> hints) implements PointSet {
        @Override
        public boolean has(Triple point) {
            return test.test(point);
        }

        @Override
        public Triple sample(Random random) {
            return hints.apply(random);
        }
    }

    /** Just these points. */
    record Few(List<Triple> points) implements PointSet {
        public Few {
            Undefined.unless(!points.isEmpty());
        }

        @Override
        public boolean has(Triple point) {
            return points.stream().anyMatch(point::isAt);
        }

        @Override
        public Triple sample(Random random) {
            return points.get(random.nextInt(points.size()));
        }
    }
}

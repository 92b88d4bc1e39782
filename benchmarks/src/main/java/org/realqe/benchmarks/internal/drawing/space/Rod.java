package org.realqe.benchmarks.internal.drawing.space;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;

/** A line, a ray or a segment: it has no end, the first point, or both. */
record Rod(Triple from, Triple to, int ends) implements PointSet {
    Rod {
        Undefined.unless(ends == 2 || !from.isAt(to));
    }

    static Rod along(Triple from, Triple direction) {
        return new Rod(from, from.plus(direction), 0);
    }

    static Rod of(Subspace line) {
        return along(line.base(), line.ofDimension(1).heading());
    }

    Subspace line() {
        return Subspace.through(List.of(from, to)).ofDimension(1);
    }

    Rod map(UnaryOperator<Triple> image) {
        return new Rod(image.apply(from), image.apply(to), ends);
    }

    Triple nearest(Triple point) {
        if (ends > 0 && from.to(point).dot(from.to(to)).sign() <= 0) {
            return from;
        }
        return ends == 2 && to.to(point).dot(to.to(from)).sign() <= 0 ? to : line().nearest(point);
    }

    @Override
    public boolean has(Triple point) {
        return nearest(point).isAt(point);
    }

    @Override
    public Triple sample(Random random) {
        return nearest(from.towards(to, Real.of(random.nextInt(-4, 8), 3)));
    }
}

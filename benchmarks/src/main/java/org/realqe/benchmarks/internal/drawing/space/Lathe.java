package org.realqe.benchmarks.internal.drawing.space;

import java.util.Optional;
import java.util.Random;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;

/** The surface of a cone or cylinder: two parallel discs about one axis, and what joins their rims. */
record Lathe(Triple from, Real firstRadius, Triple to, Real lastRadius) implements PointSet.Enclosure {
    Lathe {
        Undefined.unless(!from.isAt(to) && lastRadius.sign() > 0);
    }

    private Real radiusAt(Real share) {
        return firstRadius.plus(lastRadius.minus(firstRadius).times(share));
    }

    /** Simpson's rule, which is exact for the quadratic area of a slice. */
    Real volume() {
        Real squares = firstRadius
                .squared()
                .plus(radiusAt(Real.of(1, 2)).squared().times(4))
                .plus(lastRadius.squared());
        return Radians.PI.times(squares).times(from.distance(to)).over(6);
    }

    /** Pappus's theorem. */
    Real curvedArea() {
        Real slant = new Triple(from.distance(to), lastRadius.minus(firstRadius), Real.ZERO).length();
        return Radians.PI.times(2).times(radiusAt(Real.of(1, 2))).times(slant);
    }

    Real area() {
        return curvedArea().plus(Radians.PI.times(firstRadius.squared().plus(lastRadius.squared())));
    }

    @Override
    public Optional<Integer> side(Triple point) {
        Real share = from.to(to).unit().dot(from.to(point)).over(from.distance(to));
        int beyond = Math.max(-share.sign(), share.compare(Real.ONE));
        return Optional.of(
                Math.max(beyond, from.towards(to, share).distance(point).compare(radiusAt(share))));
    }

    @Override
    public Triple sample(Random random) {
        int thirds = random.nextInt(4);
        Real share = Real.of(thirds, 3);
        Real reach = radiusAt(share).over(thirds % 3 == 0 ? random.nextInt(1, 3) : 1);
        return from.towards(to, share)
                .plus(Subspace.plane(from, from.to(to)).anyDirection(random).times(reach));
    }
}

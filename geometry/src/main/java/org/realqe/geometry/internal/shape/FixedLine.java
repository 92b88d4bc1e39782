package org.realqe.geometry.internal.shape;

import static org.realqe.geometry.internal.shape.PlaneSets.X;
import static org.realqe.geometry.internal.shape.PlaneSets.Y;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** {@code y = slope*x + offset}, or {@code x = offset} if it has no slope. */
public record FixedLine(Optional<RealAlgebraic> slope, RealAlgebraic offset) {
    private static final Variable SLOPE = Variable.of("slope");
    private static final Variable OFFSET = Variable.of("offset");
    private static final RealAlgebraic ZERO = RealAlgebraic.of(BigFraction.ZERO);

    /** The real lines among the zeros of an irreducible polynomial of degree one or two. */
    static List<FixedLine> among(Polynomial f) {
        if (!f.contains(Y)) {
            return RealAlgebraic.roots(f).stream()
                    .map(x -> new FixedLine(Optional.empty(), x))
                    .toList();
        }
        // The line lies on the curve just if f vanishes identically along it. The top coefficient has only the slope.
        Polynomial along =
                f.substitute(Y, Polynomial.of(SLOPE).multiply(Polynomial.of(X)).add(Polynomial.of(OFFSET)));
        List<FixedLine> lines = new ArrayList<>();
        for (RealAlgebraic slope : RealAlgebraic.roots(along.coefficient(X, f.totalDegree()))) {
            for (RealAlgebraic offset : RealAlgebraic.roots(along.coefficient(X, 0))) {
                SamplePoint both = SamplePoint.EMPTY.with(SLOPE, slope).with(OFFSET, offset);
                if (along.coefficients(X).stream().allMatch(coefficient -> both.sign(coefficient) == 0)) {
                    lines.add(new FixedLine(Optional.of(slope), offset));
                }
            }
        }
        return lines;
    }

    /** For two different points. */
    static FixedLine through(SamplePoint first, SamplePoint second) {
        if (first.value(X).equals(second.value(X))) {
            return new FixedLine(Optional.empty(), first.value(X));
        }
        FixedPolygon ends = new FixedPolygon(List.of(first, second));
        Point arrow = ends.vertex(1).minus(ends.vertex(0));
        return new FixedLine(
                Optional.of(ends.value(arrow.y().over(arrow.x()))),
                ends.value(arrow.cross(ends.vertex(0)).over(arrow.x())));
    }

    private Polynomial leftLessRight() {
        Polynomial left = slope.isEmpty()
                ? Polynomial.of(X)
                : Polynomial.of(Y).subtract(Polynomial.of(SLOPE).multiply(Polynomial.of(X)));
        return left.subtract(Polynomial.of(OFFSET));
    }

    Formula formula(PlaneSets sets, Relation relation) {
        return sets.with(
                new TreeMap<>(Map.of(SLOPE, slope.orElse(ZERO), OFFSET, offset)),
                Formula.atom(leftLessRight(), relation));
    }

    /** The sign of the left side of the equation less the right. */
    int side(SamplePoint point) {
        return point.with(SLOPE, slope.orElse(ZERO)).with(OFFSET, offset).sign(leftLessRight());
    }

    /** The coordinate that runs along it. */
    Variable parameter() {
        return slope.isEmpty() ? Y : X;
    }

    SamplePoint at(RealAlgebraic parameter) {
        if (slope.isEmpty()) {
            return PlaneSets.point(offset, parameter);
        }
        SamplePoint known =
                SamplePoint.EMPTY.with(SLOPE, slope.get()).with(OFFSET, offset).with(X, parameter);
        return PlaneSets.point(parameter, known.roots(leftLessRight(), Y).getFirst());
    }
}

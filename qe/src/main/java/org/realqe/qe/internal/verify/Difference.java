package org.realqe.qe.internal.verify;

import java.util.Optional;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.sample.SamplePoints;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.qe.internal.task.Settings;

/** A point at which one of two formulas holds and the other does not. */
public record Difference(SamplePoint point, boolean firstHolds) {
    /** Empty if the formulas are equivalent wherever the assumption holds. */
    public static Optional<Difference> between(Formula first, Formula second, Settings settings) {
        if (first.equals(second)) {
            return Optional.empty();
        }
        Optional<SamplePoint> onlyFirst = SamplePoints.satisfying(Formula.and(first, second.negate()), settings);
        Optional<SamplePoint> found = onlyFirst.isPresent()
                ? onlyFirst
                : SamplePoints.satisfying(Formula.and(first.negate(), second), settings);
        return found.map(point -> new Difference(
                PointFormulas.complete(PointFormulas.complete(point, first.freeVariables()), second.freeVariables()),
                onlyFirst.isPresent()));
    }
}

package org.realqe.qe.internal.optimum;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Section;
import org.realqe.qe.internal.solved.Span;
import org.realqe.qe.internal.task.PointFormulas;

/**
 * The extremum of an objective without parameters.
 *
 * @param value if it is attained or approached
 * @param point if it is attained: values for all that it is taken over
 */
public record FixedOptimum(Attainment attainment, Optional<RealAlgebraic> value, Optional<SamplePoint> point) {
    public static FixedOptimum of(Engine engine, Objective objective) {
        return of(engine, objective, () -> engine.eliminate(objective.values()));
    }

    /** The last argument gives the set of all values. */
    static FixedOptimum of(Engine engine, Objective objective, Supplier<Formula> values) {
        if (!objective.parameters().isEmpty()) {
            throw new IllegalArgumentException("the objective has parameters");
        }
        List<Span> spans = new Section(values.get(), objective.value(), SamplePoint.EMPTY).spans();
        if (spans.isEmpty()) {
            return new FixedOptimum(Attainment.INFEASIBLE, Optional.empty(), Optional.empty());
        }
        Optional<Span.End> end = objective.greatest()
                ? spans.get(spans.size() - 1).upper()
                : spans.get(0).lower();
        if (end.isEmpty()) {
            return new FixedOptimum(Attainment.UNBOUNDED, Optional.empty(), Optional.empty());
        }
        RealAlgebraic value = ((Bound.Fixed) end.get().bound()).value();
        if (!end.get().closed()) {
            return new FixedOptimum(Attainment.APPROACHED, Optional.of(value), Optional.empty());
        }
        if (objective.over().isEmpty()) {
            return new FixedOptimum(Attainment.ATTAINED, Optional.of(value), Optional.of(SamplePoint.EMPTY));
        }
        SamplePoint point = new PointFinder(engine)
                .sample(Formula.and(objective.graph(), PointFormulas.describe(objective.value(), value)))
                .orElseThrow();
        return new FixedOptimum(
                Attainment.ATTAINED, Optional.of(value), Optional.of(PointFormulas.complete(point, objective.over())));
    }
}

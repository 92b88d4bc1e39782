package org.realqe.qe.internal.optimum;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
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
        if (!objective.parameters().isEmpty()) {
            throw new IllegalArgumentException("the objective has parameters");
        }
        Supplier<Formula> reached =
                () -> ValueSet.reached(engine, objective, Truth.TRUE).values();
        Supplier<Formula> all = () -> engine.eliminateUnshortened(objective.values());
        Supplier<Optional<FixedOptimum>> convex = () -> byLagrangian(engine, objective);
        return Rounds.first(List.of(convex, at(engine, objective, reached), at(engine, objective, all)), Rounds.ALL)
                .orElseGet(() -> atEnd(engine, objective, all.get()));
    }

    private static Supplier<Optional<FixedOptimum>> at(Engine engine, Objective objective, Supplier<Formula> values) {
        return () -> Optional.of(atEnd(engine, objective, values.get()));
    }

    /** The first critical point that is proved best. */
    private static Optional<FixedOptimum> byLagrangian(Engine engine, Objective objective) {
        return new Programmes(engine, objective)
                .whole().stream()
                        .flatMap(whole -> ActiveSet.of(whole, objective.greatest())
                                .map(guide -> Candidate.guessed(guide, Map.of(), objective.greatest()))
                                .orElseGet(() -> Candidate.of(whole, true, objective.greatest())))
                        .filter(each ->
                                each.best() == Truth.TRUE && each.point().isPresent())
                        .findFirst()
                        .map(best -> {
                            SamplePoint point = SamplePoint.EMPTY;
                            for (Map.Entry<Variable, Bound> each :
                                    best.point().orElseThrow().entrySet()) {
                                point = point.with(each.getKey(), number(each.getValue(), objective));
                            }
                            return new FixedOptimum(
                                    Attainment.ATTAINED,
                                    Optional.of(number(best.value(), objective)),
                                    Optional.of(point));
                        });
    }

    private static RealAlgebraic number(Bound constant, Objective objective) {
        return constant.at(SamplePoint.EMPTY, objective.value()).orElseThrow();
    }

    /** Given a {@link ValueSet}'s formula. */
    static FixedOptimum atEnd(Engine engine, Objective objective, Formula values) {
        List<Span> spans = new Section(values, objective.value(), SamplePoint.EMPTY).spans();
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

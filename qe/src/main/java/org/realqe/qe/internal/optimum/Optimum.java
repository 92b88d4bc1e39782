package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.task.PointFormulas;

/**
 * The extremum of an objective, by cases on its parameters. The cases cover all that the engine's assumption allows. They
 * overlap only where they agree.
 *
 * @param formula that the value is the extremum, and is attained
 * @param bound that the value is the extremum, attained or not
 */
public record Optimum(Objective objective, List<Case> cases, Formula formula, Formula bound) {
    /**
     * What becomes of the extremum where a condition holds.
     *
     * @param value if it is attained or approached, and a closed form was found
     * @param condition on the parameters; for a value without a closed form, it describes that too
     * @param places some points that attain the value, not always all, and not always for the whole case
     */
    public record Case(Attainment attainment, Optional<Bound> value, Formula condition, List<Place> places) {
        /** Whether the condition is what gives the value. */
        public boolean isUnsolved() {
            return value.isEmpty() && (attainment == Attainment.ATTAINED || attainment == Attainment.APPROACHED);
        }

        Case at(List<Place> others) {
            return new Case(attainment, value, condition, others);
        }
    }

    /** A point that attains the extremum where a condition on the parameters holds. */
    public record Place(Map<Variable, Bound> point, Formula condition) {}

    public static Optimum of(Engine engine, Objective objective) {
        return objective.parameters().isEmpty()
                ? of(objective, FixedOptimum.of(engine, objective.narrowed()))
                : of(objective, new Optimiser(engine, objective, Optional.empty()).cases());
    }

    /** For a caller that has a better way to the set of all values, which is asked for only if it is needed. */
    public static Optimum of(Engine engine, Objective objective, Supplier<Formula> values) {
        return objective.parameters().isEmpty()
                ? of(objective, FixedOptimum.atEnd(engine, objective, values.get()))
                : of(objective, new Optimiser(engine, objective, Optional.of(values)).cases());
    }

    private static Optimum of(Objective objective, FixedOptimum fixed) {
        List<Place> places = new ArrayList<>();
        fixed.point().ifPresent(found -> {
            Map<Variable, Bound> point = new LinkedHashMap<>();
            objective.over().forEach(v -> point.put(v, new Bound.Fixed(found.value(v))));
            places.add(new Place(point, Truth.TRUE));
        });
        Case only = new Case(fixed.attainment(), fixed.value().map(Bound.Fixed::new), Truth.TRUE, places);
        return of(objective, List.of(only));
    }

    private static Optimum of(Objective objective, List<Case> cases) {
        Formula attained = graph(objective.value(), cases, Attainment.ATTAINED);
        Formula approached = graph(objective.value(), cases, Attainment.APPROACHED);
        return new Optimum(objective, cases, attained, Formula.or(attained, approached));
    }

    private static Formula graph(Variable value, List<Case> cases, Attainment attainment) {
        return Formula.or(cases.stream()
                .filter(each -> each.attainment() == attainment)
                .map(each -> Formula.and(
                        each.condition(),
                        each.value()
                                .map(form -> is(value, form, each.condition()))
                                .orElse(Truth.TRUE)))
                .toList());
    }

    /** That a variable has a closed form, where a condition holds under which that exists. */
    private static Formula is(Variable variable, Bound form, Formula condition) {
        return form instanceof Bound.Fixed fixed
                ? PointFormulas.describe(variable, fixed.value())
                : Simplifier.simplify(form.equalTo(Polynomial.of(variable)), condition);
    }

    /** With numbered roots for the values that have no radicals; and with points for all of each case, or with none. */
    public Optimum supplemented(Engine engine, boolean withPoints) {
        return new Optimum(objective, new Supplement(engine, objective).of(cases, withPoints), formula, bound);
    }
}

package org.realqe.qe.internal.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.learn.Decision;
import org.realqe.qe.internal.learn.Linearisation;
import org.realqe.qe.internal.method.ClauseLearning;
import org.realqe.qe.internal.numeric.ModelSearch;
import org.realqe.qe.internal.shrink.Scope;
import org.realqe.qe.internal.task.InequalityWeights;
import org.realqe.qe.internal.task.LearningWeights;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.qe.internal.task.Task;

/**
 * Finds exact points. Variables are fixed one at a time, each from the set that elimination of the others leaves it.
 * Once a value is irrational it is carried as a description, so that all further work stays over the rationals.
 */
public final class PointFinder {
    private static final long DIRECT_STEPS = 20_000_000;
    private static final long LEARNING_STEPS = 100_000_000;

    private final Engine engine;

    public PointFinder(Engine engine) {
        this.engine = engine;
    }

    /** Exact values of the free variables at which the formula and the engine's assumption hold. */
    public Optional<SamplePoint> sample(Formula formula) {
        return find(Formula.and(formula, engine.settings().assumption()));
    }

    /** Whether {@link #sample} has a point to give. That is often far cheaper to know than the point. */
    public boolean isSatisfiable(Formula formula) {
        Formula whole = Formula.and(formula, engine.settings().assumption());
        if (isWide(whole)) {
            return hasPoint(whole);
        }
        Formula simple = Simplifier.simplify(whole);
        Optional<Optional<SamplePoint>> direct = simple.isQuantifierFree()
                ? Budget.attempt(DIRECT_STEPS / 2, () -> Cad.sample(simple))
                : Optional.empty();
        return direct.isPresent() ? direct.get().isPresent() : hasPoint(simple);
    }

    /** As {@link #sample}, with some values given, and with values for the outermost existential variables too. */
    public Optional<SamplePoint> witness(Formula formula, Map<Variable, BigFraction> given) {
        // Names that are also free, or bound twice, cannot all be kept.
        Formula whole = Formula.and(formula, engine.settings().assumption());
        Formula body = Scope.flatten(new Task(List.of(), whole, Truth.TRUE)).matrix();
        return find(body.specialize(given)).map(found -> {
            SamplePoint point = found;
            for (Variable variable : body.freeVariables()) {
                BigFraction value = given.get(variable);
                if (value != null) {
                    point = point.with(variable, RealAlgebraic.of(value));
                }
            }
            return PointFormulas.complete(point, body.freeVariables());
        });
    }

    /**
     * The indices of some parts that have no point with the rest, where all of them together have none. They are what
     * one refutation by clause learning used, so not all need be needed. Nothing if a bounded search finds no refutation.
     */
    public Optional<List<Integer>> core(List<Formula> parts, Formula rest) {
        Formula given = Formula.and(rest, engine.settings().assumption());
        if (!Linearisation.appliesTo(given) || !parts.stream().allMatch(Linearisation::appliesTo)) {
            return Optional.empty();
        }
        return Budget.attempt(LEARNING_STEPS, () -> Linearisation.decide(given, parts, this::hasPoint))
                .filter(Decision.Refutation.class::isInstance)
                .map(refutation -> ((Decision.Refutation) refutation).core());
    }

    private boolean hasPoint(Formula formula) {
        return engine.decide(Formula.exists(formula.freeVariables(), formula));
    }

    private static boolean isWide(Formula formula) {
        return LearningWeights.breadth(formula) >= LearningWeights.WIDE;
    }

    /** Clause learning may bring a wide formula's point, or else a narrower formula to find it in. */
    private Optional<SamplePoint> find(Formula formula) {
        boolean wide = isWide(formula);
        Decision decision = wide || engine.settings().switches().forced().contains(ClauseLearning.class.getSimpleName())
                ? engine.satisfy(formula)
                : new Decision.SatisfiableCase(formula);
        if (wide && decision.equals(new Decision.SatisfiableCase(formula)) && Linearisation.appliesTo(formula)) {
            // A rival won the race and brought no point. To fix so many variables one by one would take far longer.
            decision = Budget.attempt(LEARNING_STEPS, () -> Linearisation.decide(formula, this::hasPoint))
                    .orElse(decision);
        }
        Map<Variable, RealAlgebraic> values = new TreeMap<>();
        if (decision instanceof Decision.RationalModel model) {
            formula.freeVariables()
                    .forEach(variable -> values.put(
                            variable, RealAlgebraic.of(model.values().getOrDefault(variable, BigFraction.ZERO))));
            return Optional.of(SamplePoint.of(values));
        }
        if (!(decision instanceof Decision.SatisfiableCase found)) {
            return Optional.empty();
        }
        return found.formula().equals(formula)
                ? construct(formula)
                : construct(found.formula()).map(point -> {
                    formula.freeVariables()
                            .forEach(variable ->
                                    values.put(variable, point.assigns(variable) ? point.value(variable) : zero()));
                    return SamplePoint.of(values);
                });
    }

    private Optional<SamplePoint> construct(Formula formula) {
        Formula simple = Simplifier.simplify(formula);
        boolean guessing = simple.isQuantifierFree();
        for (long steps = DIRECT_STEPS; ; steps = Math.min(steps * 4, 1L << 56)) {
            Optional<Optional<SamplePoint>> found =
                    simple.isQuantifierFree() ? Budget.attempt(steps / 2, () -> Cad.sample(simple)) : Optional.empty();
            if (found.isEmpty() && guessing) {
                found = Budget.attempt(steps, () -> ModelSearch.find(simple, InequalityWeights.STARTS));
                guessing = found.isEmpty();
                found = found.filter(Optional::isPresent);
            }
            if (found.isEmpty()) {
                found = Budget.attempt(steps, () -> oneByOne(simple));
            }
            if (found.isPresent()) {
                return found.get().map(point -> PointFormulas.complete(point, formula.freeVariables()));
            }
        }
    }

    private Optional<SamplePoint> oneByOne(Formula formula) {
        if (engine.eliminateUnshortened(Formula.exists(formula.freeVariables(), formula)) == Truth.FALSE) {
            return Optional.empty();
        }
        SamplePoint point = SamplePoint.EMPTY;
        Formula rest = formula;
        for (Variable variable : formula.freeVariables()) {
            List<Variable> others = new ArrayList<>(rest.freeVariables());
            others.remove(variable);
            SamplePoint found = Cad.sample(engine.eliminateUnshortened(Formula.exists(others, rest)))
                    .orElseThrow();
            RealAlgebraic value = found.variables().contains(variable) ? found.value(variable) : zero();
            point = point.with(variable, value);
            rest = value.isRational()
                    ? rest.specialize(Map.of(variable, value.rational()))
                    : Formula.and(rest, PointFormulas.describe(variable, value));
        }
        return Optional.of(point);
    }

    private static RealAlgebraic zero() {
        return RealAlgebraic.of(BigFraction.ZERO);
    }
}

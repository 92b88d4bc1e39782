package org.realqe.qe.internal.sample;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.PosedSystem;
import org.realqe.formats.internal.input.Problem;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

/** From a formula to a point, and from a point to a formula. */
public final class SamplePoints {
    private SamplePoints() {}

    /** Values of all free variables of the formula, at which it and the assumption hold. */
    public static Optional<SamplePoint> satisfying(Formula formula, Settings settings) {
        return new Engine(settings).sample(formula).map(point -> covering(point, formula.freeVariables()));
    }

    /** Likewise for a problem, with a value for each free variable that it states. */
    public static Optional<SamplePoint> satisfying(Problem problem, Settings settings) {
        return satisfying(problem.formula(), settings)
                .map(point -> covering(point, problem.variables().free()));
    }

    /** Values of the free and the outermost existential variables that a problem states, some of them given. */
    public static Optional<SamplePoint> witness(Problem problem, Map<Variable, BigFraction> given, Settings settings) {
        List<Variable> stated = new ArrayList<>(problem.variables().free());
        Formula formula = problem.formula();
        if (!problem.variables().leading().isEmpty()) {
            PosedSystem system = PosedSystem.of(problem);
            stated.addAll(system.unknowns());
            formula = system.formula();
        }
        // A variable that has cancelled is free to take its value, which must not reach an inner one of its name.
        Map<Variable, BigFraction> binding = new TreeMap<>(given);
        binding.keySet().retainAll(Formula.and(formula, settings.assumption()).freeVariables());
        return new Engine(settings).witness(formula, binding).map(found -> {
            SamplePoint point = SamplePoint.EMPTY;
            for (Map.Entry<Variable, BigFraction> value : given.entrySet()) {
                point = point.with(value.getKey(), RealAlgebraic.of(value.getValue()));
            }
            for (Variable variable : found.variables()) {
                point = point.assigns(variable) ? point : point.with(variable, found.value(variable));
            }
            return covering(point, stated);
        });
    }

    /** The point, with zero for those of the variables that it leaves open. */
    static SamplePoint covering(SamplePoint point, Collection<Variable> variables) {
        SamplePoint whole = point;
        for (Variable variable : variables) {
            if (!point.assigns(variable)) {
                whole = whole.with(variable, RealAlgebraic.of(BigFraction.ZERO));
            }
        }
        return whole;
    }

    /** The point's variables in natural order, without those that the program made up. */
    public static List<Variable> named(SamplePoint point) {
        return point.variables().stream()
                .filter(variable -> variable.name().indexOf('%') < 0)
                .sorted()
                .toList();
    }

    /** A polynomial formula that holds at this point and nowhere else. */
    public static Formula describe(SamplePoint point) {
        List<Formula> parts = new ArrayList<>();
        for (Variable variable : named(point)) {
            parts.add(describe(variable, point.value(variable)));
        }
        return Formula.and(parts);
    }

    static Formula describe(Variable variable, RealAlgebraic value) {
        if (value.isRational()) {
            return compare(variable, Relation.EQ, value.rational());
        }
        Polynomial minimal = value.minimalPolynomial(variable);
        List<RealAlgebraic> roots = RealAlgebraic.roots(minimal);
        int place = value.rootIndex() - 1;
        List<Formula> parts = new ArrayList<>(List.of(Formula.atom(minimal, Relation.EQ)));
        if (place > 0) {
            parts.add(compare(variable, Relation.GT, RealAlgebraic.between(roots.get(place - 1), value)));
        }
        if (place + 1 < roots.size()) {
            parts.add(compare(variable, Relation.LT, RealAlgebraic.between(value, roots.get(place + 1))));
        }
        return Formula.and(parts);
    }

    private static Formula compare(Variable variable, Relation relation, BigFraction bound) {
        Polynomial scaled = Polynomial.of(variable).multiply(bound.getDenominator());
        return Formula.atom(scaled.subtract(Polynomial.of(bound.getNumerator())), relation);
    }
}

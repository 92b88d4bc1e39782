package org.realqe.qe.internal.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.input.PosedSystem;
import org.realqe.formats.internal.input.Problem;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.qe.internal.task.Settings;

/** From a formula to a point, and from a point to a formula. */
public final class SamplePoints {
    private SamplePoints() {}

    /** Values of all free variables of the formula, at which it and the assumption hold. */
    public static Optional<SamplePoint> satisfying(Formula formula, Settings settings) {
        return new PointFinder(new Engine(settings))
                .sample(formula)
                .map(point -> PointFormulas.complete(point, formula.freeVariables()));
    }

    /** Likewise for a problem, with a value for each free variable that it states. */
    public static Optional<SamplePoint> satisfying(Problem problem, Settings settings) {
        return satisfying(problem.formula(), settings)
                .map(point -> PointFormulas.complete(point, problem.variables().free()));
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
        return new PointFinder(new Engine(settings)).witness(formula, binding).map(found -> {
            SamplePoint point = SamplePoint.EMPTY;
            for (Map.Entry<Variable, BigFraction> value : given.entrySet()) {
                point = point.with(value.getKey(), RealAlgebraic.of(value.getValue()));
            }
            for (Variable variable : found.variables()) {
                point = point.assigns(variable) ? point : point.with(variable, found.value(variable));
            }
            return PointFormulas.complete(point, stated);
        });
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
            parts.add(PointFormulas.describe(variable, point.value(variable)));
        }
        return Formula.and(parts);
    }

    /** So many different points of a problem, or all that it has. Each gives values to the listed variables too. */
    public static List<SamplePoint> several(Problem problem, List<Variable> listed, int count, Settings settings) {
        List<SamplePoint> points = new ArrayList<>();
        Formula rest = problem.formula();
        while (points.size() < count) {
            Optional<SamplePoint> next = satisfying(rest, settings)
                    .map(point ->
                            PointFormulas.complete(point, problem.variables().free()))
                    .map(point -> PointFormulas.complete(point, listed));
            if (next.isEmpty()) {
                break;
            }
            points.add(next.get());
            rest = Formula.and(rest, describe(next.get()).negate());
        }
        return points;
    }

    /** As {@link #describe(SamplePoint)}, but of the Booleans it says only whether they are positive. */
    public static Formula describe(SamplePoint point, Set<Variable> booleans) {
        return describe(point).mapAtoms(atom -> {
            Variable variable = atom.polynomial().variables().get(0);
            Relation truth = point.value(variable).signum() > 0 ? Relation.GT : Relation.LE;
            return booleans.contains(variable) ? Formula.atom(Polynomial.of(variable), truth) : atom;
        });
    }
}

package org.realqe.logic.internal.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;

/**
 * The exact truth of a formula at a rational point. A bound variable takes the roots of the atoms in which it is the
 * last unknown, and a value in each gap. That is complete for one quantifier, and for variables that equations define
 * one after another.
 */
public final class RootSampling {
    private RootSampling() {}

    /** Fails if the formulas differ at a point whose coordinates are among these values. */
    public static void assertAgree(Formula expected, Formula actual, List<Double> values) {
        assertTrue(expected.freeVariables().containsAll(actual.freeVariables()), actual::toString);
        for (Map<Variable, Double> point : DyadicGrid.points(expected.freeVariables(), values)) {
            assertEquals(
                    holds(expected, point),
                    holds(actual, point),
                    () -> expected + "\nis not\n" + actual + "\nat " + point);
        }
    }

    public static boolean holds(Formula formula, Map<Variable, Double> values) {
        SamplePoint point = SamplePoint.EMPTY;
        Map<Variable, Variable> names = new HashMap<>();
        for (Map.Entry<Variable, Double> value : values.entrySet()) {
            point = point.with(value.getKey(), RealAlgebraic.of(new BigFraction(value.getValue())));
            names.put(value.getKey(), value.getKey());
        }
        return holds(formula, point, names);
    }

    /** The names say which coordinate of the point each variable in scope is. */
    private static boolean holds(Formula formula, SamplePoint point, Map<Variable, Variable> names) {
        if (formula instanceof Atom atom) {
            return DyadicGrid.holds(
                    atom.relation(), point.sign(atom.polynomial().rename(names)));
        }
        if (formula instanceof Junction junction) {
            return junction instanceof And
                    ? junction.parts().stream().allMatch(part -> holds(part, point, names))
                    : junction.parts().stream().anyMatch(part -> holds(part, point, names));
        }
        if (formula instanceof Quantified block) {
            Map<Variable, Variable> outer = new HashMap<>(names);
            block.variables().forEach(outer::remove);
            return holds(block, 0, point, outer);
        }
        return formula == Truth.TRUE;
    }

    private static boolean holds(Quantified block, int next, SamplePoint point, Map<Variable, Variable> outer) {
        if (next == block.variables().size()) {
            return holds(block.body(), point, outer);
        }
        Variable coordinate = Variable.of("coordinate" + point.variables().size());
        Map<Variable, Variable> names = new HashMap<>(outer);
        names.put(block.variables().get(next), coordinate);
        Set<RealAlgebraic> roots = new TreeSet<>();
        for (Atom atom : block.body().atoms()) {
            if (atom.polynomial().contains(block.variables().get(next))
                    && names.keySet().containsAll(atom.polynomial().variables())) {
                roots.addAll(point.roots(atom.polynomial().rename(names), coordinate));
            }
        }
        Predicate<RealAlgebraic> there = value -> holds(block, next + 1, point.with(coordinate, value), names);
        return block.quantifier() == Quantifier.EXISTS
                ? withGaps(List.copyOf(roots)).stream().anyMatch(there)
                : withGaps(List.copyOf(roots)).stream().allMatch(there);
    }

    /** The ascending roots, and a rational number in each interval that they leave. */
    private static List<RealAlgebraic> withGaps(List<RealAlgebraic> roots) {
        List<RealAlgebraic> values = new ArrayList<>();
        values.add(RealAlgebraic.of(
                roots.isEmpty() ? BigFraction.ONE : roots.get(0).integerBelow()));
        for (int i = 0; i < roots.size(); i++) {
            RealAlgebraic root = roots.get(i);
            values.add(root);
            values.add(RealAlgebraic.of(
                    i + 1 == roots.size() ? root.integerAbove() : RealAlgebraic.between(root, roots.get(i + 1))));
        }
        return values;
    }
}

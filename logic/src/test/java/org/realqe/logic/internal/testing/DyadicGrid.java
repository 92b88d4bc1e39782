package org.realqe.logic.internal.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * Evaluates formulas at the points whose coordinates are among a few small halves, where doubles are exact and small
 * polynomials often vanish. Quantifiers range over the same few values, so this judges only what holds over any domain.
 */
public final class DyadicGrid {
    public static final List<Double> VALUES = List.of(-2.0, -1.0, -0.5, 0.0, 0.5, 1.0, 1.5, 2.0, 4.0);

    private DyadicGrid() {}

    public static List<Map<Variable, Double>> points(Set<Variable> variables, List<Double> values) {
        List<Map<Variable, Double>> points = List.of(Map.of());
        for (Variable variable : variables) {
            points = points.stream()
                    .flatMap(point -> values.stream().map(value -> with(point, variable, value)))
                    .toList();
        }
        return points;
    }

    public static Map<Variable, Double> with(Map<Variable, Double> point, Variable variable, double value) {
        Map<Variable, Double> longer = new HashMap<>(point);
        longer.put(variable, value);
        return longer;
    }

    /** Fails at a point of the context where the formulas differ. */
    public static void assertAgree(Formula expected, Formula actual, Formula context) {
        Set<Variable> variables = new TreeSet<>();
        Stream.of(expected, actual, context).forEach(formula -> variables.addAll(formula.freeVariables()));
        for (Map<Variable, Double> point : points(variables, VALUES)) {
            assertTrue(
                    !holds(context, point) || holds(expected, point) == holds(actual, point),
                    () -> expected + "\nis not\n" + actual + "\nunder " + context + " at " + point);
        }
    }

    public static boolean holds(Formula formula, Map<Variable, Double> point) {
        if (formula instanceof Atom atom) {
            return holds(atom.relation(), value(atom.polynomial(), point));
        }
        if (formula instanceof Junction junction) {
            return junction instanceof And
                    ? junction.parts().stream().allMatch(part -> holds(part, point))
                    : junction.parts().stream().anyMatch(part -> holds(part, point));
        }
        return formula instanceof Quantified block ? holds(block, 0, point) : formula == Truth.TRUE;
    }

    public static boolean holds(Relation relation, double value) {
        return switch (relation) {
            case LT -> value < 0;
            case EQ -> value == 0;
            case LE -> value <= 0;
            case GT -> value > 0;
            case NE -> value < 0 || value > 0;
            case GE -> value >= 0;
        };
    }

    public static double value(Polynomial polynomial, Map<Variable, Double> point) {
        double sum = 0;
        for (int term = 0; term < polynomial.size(); term++) {
            double product = polynomial.coefficient(term).doubleValue();
            for (int i = 0; i < polynomial.variables().size(); i++) {
                for (int power = polynomial.exponent(term, i); power > 0; power--) {
                    product *= point.get(polynomial.variables().get(i));
                }
            }
            sum += product;
        }
        return sum;
    }

    private static boolean holds(Quantified block, int next, Map<Variable, Double> point) {
        if (next == block.variables().size()) {
            return holds(block.body(), point);
        }
        Predicate<Double> there =
                value -> holds(block, next + 1, with(point, block.variables().get(next), value));
        return block.quantifier() == Quantifier.EXISTS
                ? VALUES.stream().anyMatch(there)
                : VALUES.stream().allMatch(there);
    }
}

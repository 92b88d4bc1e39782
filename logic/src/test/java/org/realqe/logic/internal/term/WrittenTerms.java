package org.realqe.logic.internal.term;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.testing.DyadicGrid;
import org.realqe.logic.internal.testing.FormulaText;

/** Two readings of a text with quotients, roots and cases: through a lowering, and directly at a point. */
final class WrittenTerms {
    private WrittenTerms() {}

    static Formula lowered(String text) {
        Lowering lowering = new Lowering();
        return lowering.finish(formula(FormulaText.parse(text), lowering));
    }

    static Formula formula(FormulaText tree, Lowering lowering) {
        return tree.formula(
                (left, relation, right) -> lowering.compare(term(left, lowering), relation, term(right, lowering)),
                (quantifier, variables, body) -> quantifier == Quantifier.EXISTS
                        ? lowering.exists(variables, body)
                        : lowering.forall(variables, body));
    }

    /** Besides the native functions there are {@code if(c, a, b)}, {@code over(a, b, atZero)} and {@code cbrt(n)}. */
    static Term term(FormulaText tree, Lowering lowering) {
        if (tree.head().equals("if")) {
            return lowering.choose(
                    formula(tree.argument(0), lowering),
                    term(tree.argument(1), lowering),
                    term(tree.argument(2), lowering));
        }
        List<Term> terms =
                tree.arguments().stream().map(each -> term(each, lowering)).toList();
        return switch (tree.head()) {
            case "+" -> lowering.add(terms.get(0), terms.get(1));
            case "-" -> lowering.subtract(terms.get(0), terms.get(1));
            case "*" -> lowering.multiply(terms.get(0), terms.get(1));
            case "/" -> lowering.divide(terms.get(0), terms.get(1));
            case "^" -> lowering.power(terms.get(0), BigInteger.valueOf((long) value(tree.argument(1), Map.of())));
            case "minus" -> terms.get(0).negate();
            case "sqrt" -> lowering.sqrt(terms.get(0));
            case "abs" -> lowering.abs(terms.get(0));
            case "min" -> lowering.min(terms);
            case "max" -> lowering.max(terms);
            case "over" -> lowering.divideOr(terms.get(0), terms.get(1), terms.get(2));
            case "cbrt" ->
                lowering.algebraic(RealAlgebraic.roots(Polynomial.parse("t^3")
                                .subtract(lowering.polynomial(terms.get(0)).orElseThrow()))
                        .get(0));
            default -> tree.isNumber() ? Term.of(Long.parseLong(tree.head())) : Term.of(Variable.of(tree.head()));
        };
    }

    /** Quantifiers range over the grid, so the text must confine its bound variables to it. */
    static boolean holds(FormulaText tree, Map<Variable, Double> point) {
        Predicate<Double> there = value -> holds(
                tree.argument(1),
                DyadicGrid.with(point, Variable.of(tree.argument(0).head()), value));
        return switch (tree.head()) {
            case "not" -> !holds(tree.argument(0), point);
            case "and" -> holds(tree.argument(0), point) && holds(tree.argument(1), point);
            case "or" -> holds(tree.argument(0), point) || holds(tree.argument(1), point);
            case "->" -> !holds(tree.argument(0), point) || holds(tree.argument(1), point);
            case "exists" -> DyadicGrid.VALUES.stream().anyMatch(there);
            case "forall" -> DyadicGrid.VALUES.stream().allMatch(there);
            default ->
                DyadicGrid.holds(
                        tree.relation(), snap(value(tree.argument(0), point) - value(tree.argument(1), point)));
        };
    }

    /** NaN where the term is undefined. */
    private static double value(FormulaText tree, Map<Variable, Double> point) {
        if (tree.head().equals("if")) {
            return value(tree.argument(holds(tree.argument(0), point) ? 1 : 2), point);
        }
        double[] values = tree.arguments().stream()
                .mapToDouble(each -> value(each, point))
                .toArray();
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            return Double.NaN;
        }
        double value = switch (tree.head()) {
            case "+" -> values[0] + values[1];
            case "-" -> values[0] - values[1];
            case "*" -> values[0] * values[1];
            case "/" -> values[0] / values[1];
            case "^" -> Math.pow(values[0], values[1]);
            case "minus" -> -values[0];
            case "sqrt" -> Math.sqrt(values[0]);
            case "abs" -> Math.abs(values[0]);
            case "min" -> Arrays.stream(values).min().orElseThrow();
            case "max" -> Arrays.stream(values).max().orElseThrow();
            case "over" -> values[1] == 0 ? values[2] : values[0] / values[1];
            case "cbrt" -> Math.cbrt(values[0]);
            default -> tree.isNumber() ? Double.parseDouble(tree.head()) : point.get(Variable.of(tree.head()));
        };
        return Double.isFinite(value) ? snap(value) : Double.NaN;
    }

    /** With such small terms at such simple points, a near tie is a tie. */
    private static double snap(double value) {
        return Math.abs(value) < 1e-10 ? 0 : value;
    }
}

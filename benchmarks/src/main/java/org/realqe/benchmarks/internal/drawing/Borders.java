package org.realqe.benchmarks.internal.drawing;

import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.realqe.benchmarks.internal.drawing.plane.Border;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Level;
import org.realqe.benchmarks.internal.drawing.plane.Outline;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/**
 * Finds the polynomials of a formula from its text, as far as it has any.
 *
 * @param moving the names that depend on the point, each linearly
 * @param at gives them their values
 */
record Borders(Set<String> moving, Function<Vec, Pen> at) {
    /** Stands for the degree of what is no polynomial. */
    private static final int NO_DEGREE = 1000;

    static Borders ofNumber(Pen pen, String name) {
        return new Borders(Set.of(name), p -> pen.with(name, p.x()));
    }

    Border of(Expr formula) {
        if (isFixed(formula)) {
            return Border.NONE;
        }
        if (!formula.isConnective()) {
            try {
                return ofStatement(formula);
            } catch (Undefined missing) {
                // Polynomials exist everywhere, so a coefficient is missing, and the statement is false throughout.
                return Border.NONE;
            } catch (Unsettled unsettled) {
                return Border.UNKNOWN;
            }
        }
        Border joined = formula.arguments().stream()
                .map(this::of)
                .reduce(formula.is("or") ? Border::or : Border::and)
                .orElseThrow();
        return formula.is("and") || formula.is("chain") || formula.is("or") ? joined : joined.negated();
    }

    private Border ofStatement(Expr e) {
        if (e.is("on") && isFixed(e.get(1)) && degree(e.get(0)) < NO_DEGREE) {
            UnaryOperator<Vec> point = p -> Pen.cast(at.apply(p).only(e.get(0)), Vec.class);
            Objects.requireNonNull(point.apply(Vec.ORIGIN));
            return Pen.cast(anywhere(e.get(1)), Outline.class).border().after(point, degree(e.get(0)));
        }
        if (!e.isComparison()) {
            return Border.UNKNOWN;
        }
        Expr difference = Expr.of("-", e.get(0), e.get(1));
        int degree = degree(difference);
        if (degree >= NO_DEGREE) {
            degree = Math.max(degreeOfSquare(e.get(0)), degreeOfSquare(e.get(1)));
            difference = Expr.of("*", difference, Expr.of("+", e.get(0), e.get(1)));
        }
        if (degree >= NO_DEGREE) {
            return Border.UNKNOWN;
        }
        boolean points = anywhere(difference) instanceof Vec;
        Expr term = points ? Expr.of("dot", difference, difference) : difference;
        Level level = new Level(p -> at.apply(p).number(term), points ? 2 * degree : degree);
        return e.is("=") ? Border.equation(level) : Border.of(level);
    }

    private int degreeOfSquare(Expr e) {
        boolean length = e.is("abs") || e.is("dist");
        if (length
                && degreeOfArguments(e) < NO_DEGREE
                && !(anywhere(e.get(e.arguments().size() - 1)) instanceof Outline)
                && !(anywhere(e.get(0)) instanceof Outline)) {
            return 2 * degreeOfArguments(e);
        }
        return 2 * degree(e);
    }

    private int degree(Expr e) {
        if (isFixed(e)) {
            return 0;
        }
        if (e.isName()) {
            return 1;
        }
        int degree = switch (e.head()) {
            case "+", "-", "neg", ",", ".x", ".y", "midpoint", "vector" -> degreeOfArguments(e);
            case "*", "dot", "cross" -> degree(e.get(0)) + degree(e.get(1));
            case "sqrdist" -> 2 * degreeOfArguments(e);
            case "/" -> isFixed(e.get(1)) ? degree(e.get(0)) : NO_DEGREE;
            case "^" ->
                e.get(1).head().matches("\\d+")
                        ? degree(e.get(0)) * Integer.parseInt(e.get(1).head())
                        : NO_DEGREE;
            default -> NO_DEGREE;
        };
        return Math.min(degree, NO_DEGREE);
    }

    private int degreeOfArguments(Expr e) {
        return e.arguments().stream().mapToInt(this::degree).max().orElse(0);
    }

    private Drawn anywhere(Expr e) {
        return at.apply(Vec.ORIGIN).only(e);
    }

    private boolean isFixed(Expr e) {
        return Collections.disjoint(e.names(), moving);
    }
}

package org.realqe.benchmarks.internal.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.realqe.benchmarks.internal.drawing.Expr;

/**
 * A system whose solutions are known. In hidden coordinates it is triangular: each has its own conditions, which may
 * mention the parameters and an anchor, the first coordinate. The unknowns come from those by shears, which are
 * bijections over the reals and over the complex numbers, and so keep counts, dimensions and multiplicities.
 *
 * @param anchors the values of the first coordinate with their repetitions, if others depend on it; else empty
 * @param guard a condition on the parameters
 */
record KnownSystem(List<String> parameters, List<Expr> anchors, List<Axis> axes, List<Shear> shears, Expr guard) {
    /** Replaces a coordinate by its sum with a term in the other coordinates and the parameters. */
    record Shear(String name, Expr shift) {}

    /** The dimension of the complex solutions, and if that is 0 their number with multiplicities. */
    record Extent(int dimension, long degree) {}

    List<String> unknowns() {
        return axes.stream().map(Axis::name).toList();
    }

    /** The conjuncts in the unknowns, which have the names of the hidden coordinates. */
    List<Expr> conditions() {
        List<Expr> conditions = new ArrayList<>();
        axes.forEach(axis -> conditions.addAll(axis.written()));
        for (Shear shear : shears) {
            conditions.replaceAll(condition ->
                    condition.rewritten(part -> part.is(shear.name) ? Expr.of("+", part, shear.shift) : part));
        }
        if (!guard.is("true")) {
            conditions.add(guard);
        }
        return conditions;
    }

    /** The parameters with each value of the anchor, repeated ones repeatedly. */
    private List<Valuation> bases(Valuation point) {
        return anchors.isEmpty()
                ? List.of(point)
                : anchors.stream()
                        .map(root ->
                                point.with(axes.get(0).name(), point.value(root).orElseThrow()))
                        .toList();
    }

    private List<Axis> fibres() {
        return axes.subList(anchors.isEmpty() ? 0 : 1, axes.size());
    }

    /** The number of distinct real solutions, perhaps infinite. */
    double count(Valuation point) {
        return point.holds(guard)
                ? bases(point).stream()
                        .distinct()
                        .mapToDouble(base -> product(base, Axis::count))
                        .sum()
                : 0;
    }

    /** For a system of equations. */
    Extent extent(Valuation point) {
        int dimension = -1;
        double degree = 0;
        for (Valuation base : bases(point)) {
            if (product(base, Axis::degree) > 0) {
                degree += product(base, Axis::degree);
                dimension = Math.max(dimension, (int) fibres().stream()
                        .filter(axis -> Double.isInfinite(axis.degree(base)))
                        .count());
            }
        }
        return new Extent(dimension, dimension == 0 ? (long) degree : 0);
    }

    private double product(Valuation base, ToDoubleBiFunction<Axis, Valuation> size) {
        return fibres().stream()
                .mapToDouble(axis -> size.applyAsDouble(axis, base))
                .reduce(1, (a, b) -> a == 0 || b == 0 ? 0 : a * b);
    }

    /** Rational solutions, as values of the unknowns and the parameters. */
    List<Valuation> solutions(Valuation point) {
        List<Valuation> found = bases(point);
        for (Axis axis : fibres()) {
            found = found.stream()
                    .flatMap(base -> axis.rationalSolutions(base).stream().map(value -> base.with(axis.name(), value)))
                    .toList();
        }
        for (Shear shear : shears) {
            Expr undone = Expr.of("-", Expr.of(shear.name), shear.shift);
            found = found.stream()
                    .map(solution ->
                            solution.with(shear.name, solution.value(undone).orElseThrow()))
                    .toList();
        }
        return found;
    }
}

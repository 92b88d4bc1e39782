package org.realqe.benchmarks.internal.drawing.plane;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What is known of where a statement about a point can change its truth.
 *
 * @param whole whether it changes only where one of the levels vanishes
 * @param equations levels that vanish wherever the statement holds
 */
public record Border(List<Level> levels, boolean whole, List<Level> equations) {
    public static final Border NONE = new Border(List.of(), true, List.of());
    public static final Border UNKNOWN = new Border(List.of(), false, List.of());

    public static Border equation(Level level) {
        return new Border(List.of(level), true, List.of(level));
    }

    public static Border of(Level level) {
        return new Border(List.of(level), true, List.of());
    }

    public Border and(Border other) {
        return new Border(joined(levels, other.levels), whole && other.whole, joined(equations, other.equations));
    }

    public Border or(Border other) {
        return new Border(
                joined(levels, other.levels),
                whole && other.whole,
                equations.isEmpty() || other.equations.isEmpty()
                        ? List.of()
                        : List.of(equations.get(0).times(other.equations.get(0))));
    }

    public Border negated() {
        return new Border(levels, whole, List.of());
    }

    /** The border of the same statement about the image of the point under a polynomial map. */
    public Border after(UnaryOperator<Vec> map, int degree) {
        UnaryOperator<Level> moved = level -> new Level(level.at().compose(map), level.degree() * degree);
        return new Border(
                levels.stream().map(moved).toList(),
                whole,
                equations.stream().map(moved).toList());
    }

    private static List<Level> joined(List<Level> first, List<Level> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

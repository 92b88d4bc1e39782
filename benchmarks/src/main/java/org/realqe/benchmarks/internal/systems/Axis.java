package org.realqe.benchmarks.internal.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.benchmarks.internal.drawing.Expr;

/**
 * The conditions on one hidden coordinate of a system, twice: as the product is given them, and solved.
 *
 * @param written conjuncts; for a system of equations, at most one
 * @param solved an equivalent formula, in which the coordinate only stands alone on the left of comparisons
 */
record Axis(String name, List<Expr> written, Expr solved) {
    /** The signed squares of the values at which the truth of the conditions can change, ascending. */
    private List<BigFraction> cuts(Valuation point) {
        return List.copyOf(solved.parts()
                .filter(part -> part.arguments().size() == 2 && part.get(0).is(name))
                .flatMap(comparison -> point.signedSquare(comparison.get(1)).stream())
                .collect(Collectors.toCollection(TreeSet::new)));
    }

    private boolean holds(Valuation point, BigFraction signedSquare) {
        return new Valuation(point.rationals(), Map.of(name, signedSquare)).holds(solved);
    }

    /** The number of real solutions, which is infinite if one lies between two cuts or beyond them all. */
    double count(Valuation point) {
        List<BigFraction> cuts = cuts(point);
        List<BigFraction> between = new ArrayList<>();
        between.add(cuts.isEmpty() ? BigFraction.ZERO : cuts.get(0).subtract(1));
        for (int i = 0; i < cuts.size(); i++) {
            between.add(
                    i + 1 < cuts.size()
                            ? cuts.get(i).add(cuts.get(i + 1)).divide(2)
                            : cuts.get(i).add(1));
        }
        return between.stream().anyMatch(value -> holds(point, value))
                ? Double.POSITIVE_INFINITY
                : (double) cuts.stream().filter(cut -> holds(point, cut)).count();
    }

    /** The rational solutions at cuts, and perhaps one more. */
    List<BigFraction> rationalSolutions(Valuation point) {
        return Stream.concat(cuts(point).stream(), Stream.of(new BigFraction(49, 9)))
                .distinct()
                .filter(value -> holds(point, value))
                .flatMap(value -> Valuation.root(value).stream())
                .toList();
    }

    /** The number of complex solutions of the equation, with their multiplicities. */
    double degree(Valuation point) {
        return written.stream()
                .flatMap(equation -> Multinomial.of(equation, List.of(name), point).terms().keySet().stream())
                .mapToDouble(exponents -> exponents.get(0))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }
}

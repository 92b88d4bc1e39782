package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;

/**
 * Finds solutions of polynomial equations that hold for general values of the parameters and need at most one square
 * root. It splits by factors and reduces by pseudo-division, as in Wu's method. It may miss solutions, and of a curve of
 * them it takes those with a coordinate zero. Each one that it gives has been put into the equations.
 */
final class RadicalSolver {
    private static final int MOST_REDUCTIONS = 24;

    private RadicalSolver() {}

    static List<RadicalPoint> solve(List<Polynomial> equations, List<Variable> unknowns) {
        return search(equations, unknowns, 0).stream()
                .distinct()
                .filter(point -> equations.stream().allMatch(p -> point.at(p).isZero()))
                .toList();
    }

    private static List<RadicalPoint> search(List<Polynomial> given, List<Variable> unknowns, int reductions) {
        Set<Polynomial> equations = new TreeSet<>(given);
        equations.remove(Polynomial.ZERO);
        if (reductions > MOST_REDUCTIONS
                || equations.stream().anyMatch(p -> Collections.disjoint(p.variables(), unknowns))) {
            return List.of();
        }
        if (equations.isEmpty()) {
            Map<Variable, QuadraticNumber> origin = new TreeMap<>();
            unknowns.forEach(unknown -> origin.put(unknown, QuadraticNumber.ZERO));
            return List.of(new RadicalPoint(origin));
        }
        for (Polynomial equation : equations) {
            List<Polynomial> factors = Factorization.of(equation).bases().stream()
                    .filter(factor -> !Collections.disjoint(factor.variables(), unknowns))
                    .toList();
            if (factors.size() > 1 || factors.get(0).totalDegree() < equation.totalDegree()) {
                return factors.stream()
                        .flatMap(factor -> search(replaced(equations, equation, factor), unknowns, reductions).stream())
                        .toList();
            }
        }
        return reduced(equations, unknowns, reductions + 1);
    }

    private record Pivot(Polynomial equation, Variable unknown) {
        Polynomial initial() {
            return equation.leadingCoefficient(unknown);
        }
    }

    private static List<RadicalPoint> reduced(Set<Polynomial> equations, List<Variable> unknowns, int reductions) {
        Pivot pivot = equations.stream()
                .flatMap(p -> unknowns.stream().filter(p::contains).map(unknown -> new Pivot(p, unknown)))
                .min(Comparator.comparingInt((Pivot each) -> each.equation().degree(each.unknown()))
                        .thenComparing(
                                each -> !Collections.disjoint(each.initial().variables(), unknowns))
                        .thenComparingInt(each -> each.equation().totalDegree())
                        .thenComparingInt(each -> each.equation().size()))
                .orElseThrow();
        Polynomial divisor = pivot.equation();
        Variable unknown = pivot.unknown();
        List<Polynomial> rest = new ArrayList<>();
        for (Polynomial equation : equations) {
            if (!equation.equals(divisor)) {
                rest.add(equation.pseudoRemainder(divisor, unknown).primitive());
            }
        }
        List<RadicalPoint> points = new ArrayList<>();
        if (rest.stream().anyMatch(p -> p.contains(unknown))) {
            rest.add(divisor);
            points.addAll(search(rest, unknowns, reductions));
        } else {
            for (RadicalPoint partial : search(rest, Variables.without(unknowns, List.of(unknown)), reductions)) {
                roots(divisor, unknown, partial)
                        .forEach(root -> partial.with(unknown, root).ifPresent(points::add));
            }
        }
        if (!Collections.disjoint(pivot.initial().variables(), unknowns)) {
            List<Polynomial> degenerate = replaced(equations, divisor, divisor.reductum(unknown));
            degenerate.add(pivot.initial());
            points.addAll(search(degenerate, unknowns, reductions));
        }
        return points;
    }

    private static List<Polynomial> replaced(Set<Polynomial> equations, Polynomial old, Polynomial replacement) {
        List<Polynomial> changed = new ArrayList<>(equations);
        changed.set(changed.indexOf(old), replacement);
        return changed;
    }

    private static List<QuadraticNumber> roots(Polynomial equation, Variable unknown, RadicalPoint others) {
        List<QuadraticNumber> k =
                equation.coefficients(unknown).stream().map(others::at).toList();
        if (k.size() > 3 || k.get(k.size() - 1).isZero()) {
            return List.of();
        }
        if (k.size() == 2) {
            return List.of(k.get(0).negate().over(k.get(1)));
        }
        QuadraticNumber middle = k.get(1).negate().over(k.get(2).plus(k.get(2)));
        return middle.times(middle).minus(k.get(0).over(k.get(2))).squareRoots().stream()
                .filter(middle::meets)
                .map(middle::plus)
                .toList();
    }
}

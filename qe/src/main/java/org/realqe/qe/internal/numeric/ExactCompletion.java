package org.realqe.qe.internal.numeric;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.task.PointFormulas;

/**
 * Solves equations exactly near an approximate solution. An equation in one open variable gives it its nearest root,
 * and one with a constant coefficient is substituted into the others and solved last. The caller checks the point.
 */
final class ExactCompletion {
    private static final int MOST_FOR_CELLS = 4;

    private final Map<Variable, Double> estimates;
    private final Map<Variable, BigFraction> rational;
    private final List<Polynomial> equations = new ArrayList<>();
    private final Deque<Polynomial> postponed = new ArrayDeque<>();
    private final Set<Variable> substituted = new HashSet<>();
    private SamplePoint point = SamplePoint.EMPTY;

    /** The estimates are for the variables that have no value yet. */
    ExactCompletion(Map<Variable, BigFraction> known, Map<Variable, Double> estimates) {
        this.rational = new LinkedHashMap<>(known);
        this.estimates = new LinkedHashMap<>(estimates);
    }

    Optional<SamplePoint> solve(List<Polynomial> system) {
        equations.addAll(system);
        while (true) {
            equations.replaceAll(equation -> equation.specialize(rational).normalized());
            equations.removeIf(equation -> open(equation).isEmpty());
            equations.sort(
                    Ordering.<Polynomial>comparingInt(equation -> open(equation).size())
                            .thenComparing(Comparator.naturalOrder()));
            if (equations.isEmpty()) {
                break;
            }
            boolean progress =
                    open(equations.get(0)).size() == 1 ? takeRoot(equations.remove(0)) : substitute() || byCells();
            if (!progress) {
                return Optional.empty();
            }
        }
        for (Variable variable : List.copyOf(estimates.keySet())) {
            if (!substituted.contains(variable)) {
                double estimate = estimate(variable);
                assign(variable, RealAlgebraic.of(SimpleFractions.near(estimate, 1e-13 * Math.abs(estimate))));
            }
        }
        postponed.forEach(equation -> takeRoot(equation.specialize(rational)));
        rational.forEach((variable, value) -> point = point.with(variable, RealAlgebraic.of(value)));
        return estimates.isEmpty() ? Optional.of(point) : Optional.empty();
    }

    private List<Variable> open(Polynomial equation) {
        Budget.spend(5 + equation.variables().size());
        return equation.variables().stream().filter(estimates::containsKey).toList();
    }

    private double estimate(Variable variable) {
        return estimates.getOrDefault(variable, 0.0);
    }

    private boolean takeRoot(Polynomial equation) {
        Variable variable = open(equation).get(0);
        double estimate = estimate(variable);
        List<RealAlgebraic> roots =
                equation.variables().size() == 1 ? RealAlgebraic.roots(equation) : point.roots(equation, variable);
        roots.stream()
                .min(Ordering.comparingDouble(root -> Math.abs(root.doubleValue() - estimate)))
                .ifPresent(root -> assign(variable, root));
        return !roots.isEmpty();
    }

    private void assign(Variable variable, RealAlgebraic value) {
        estimates.remove(variable);
        if (value.isRational()) {
            rational.put(variable, value.rational());
        } else {
            point = point.with(variable, value);
        }
    }

    private boolean substitute() {
        for (Polynomial equation : equations.stream().sorted().toList()) {
            for (Variable variable : open(equation)) {
                Polynomial leading = equation.leadingCoefficient(variable);
                if (equation.degree(variable) == 1 && leading.isConstant()) {
                    Polynomial numerator = equation.reductum(variable).negate();
                    equations.replaceAll(other -> other.substitute(variable, numerator, leading));
                    postponed.push(equation);
                    substituted.add(variable);
                    return true;
                }
            }
        }
        return false;
    }

    /** A small system that is not triangular is left to a decomposition, in a box around the estimates. */
    private boolean byCells() {
        List<Formula> parts = new ArrayList<>();
        equations.forEach(equation -> parts.add(Formula.atom(equation, Relation.EQ)));
        Set<Variable> variables = Formula.and(parts).freeVariables();
        if (variables.size() > MOST_FOR_CELLS || !estimates.keySet().containsAll(variables)) {
            return false;
        }
        for (Variable variable : variables) {
            double radius = 1e-3 * (Math.abs(estimate(variable)) + 1e-3);
            for (int side = -1; side <= 1; side += 2) {
                BigFraction bound = SimpleFractions.near(estimate(variable) + side * radius, radius / 2);
                parts.add(PointFormulas.compare(variable, side < 0 ? Relation.GT : Relation.LT, bound));
            }
        }
        Optional<SamplePoint> found = Cad.sample(Formula.and(parts));
        found.ifPresent(sample -> sample.variables().forEach(variable -> assign(variable, sample.value(variable))));
        return found.isPresent();
    }
}

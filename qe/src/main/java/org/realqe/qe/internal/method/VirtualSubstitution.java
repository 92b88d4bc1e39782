package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;
import org.realqe.qe.internal.vs.EliminationSet;
import org.realqe.qe.internal.vs.Equation;

/** Eliminates one variable of degree one or two, by an equation if there is one. The cheapest few ways are proposed. */
public final class VirtualSubstitution implements EliminationMethod {
    private static final int PROPOSALS = 3;
    private static final int MOST_CANDIDATES = 40;

    @Override
    public List<Step> propose(Task task) {
        Facts facts = task.facts();
        Census census = Census.of(task.matrix());
        List<Variable> variables = new ArrayList<>(task.variables());
        variables.sort((left, right) -> Integer.compare(census.weight(left), census.weight(right)));
        List<Candidate> candidates = new ArrayList<>();
        for (Variable variable : variables) {
            if (candidates.size() < MOST_CANDIDATES) {
                best(task, variable, facts, census).ifPresent(candidates::add);
            }
        }
        candidates.sort((left, right) -> Double.compare(left.cost, right.cost));
        List<Step> steps = new ArrayList<>();
        for (Candidate candidate : candidates.subList(0, Math.min(PROPOSALS, candidates.size()))) {
            double share = Weights.substitutionShare(candidates.get(0).cost / candidate.cost, steps.size());
            steps.add(candidate.step.times(share));
        }
        return steps;
    }

    private static Optional<Candidate> best(Task task, Variable variable, Facts facts, Census census) {
        Formula own = task.about(variable);
        Candidate best = null;
        for (Atom equation : task.equations()) {
            Polynomial polynomial = equation.polynomial();
            int degree = polynomial.degree(variable);
            if (degree == 1 || (degree == 2 && own.isQuantifierFree())) {
                double cost = equationCost(polynomial, variable, facts, census)
                        * (task.spreadsParameters(equation, variable) ? Weights.COST_OF_SPREADING : 1)
                        * (degree == 1 && isInLinearSystem(task, equation, variable)
                                ? Weights.COST_IN_LINEAR_SYSTEM
                                : 1);
                if (best == null || cost < best.cost) {
                    String name = (degree == 1 ? "linear" : "quadratic") + " equation in " + variable;
                    Step step = Step.of(
                            name,
                            degree == 1 ? Weights.FAVOURITE : Weights.QUADRATIC_EQUATION,
                            () -> Equation.eliminate(task, equation, variable));
                    best = new Candidate(step, cost);
                }
            }
        }
        if (best != null || !own.isQuantifierFree()) {
            return Optional.ofNullable(best);
        }
        return EliminationSet.of(own, variable, facts).map(set -> {
            Step step = Step.of(
                    "virtual substitution of " + variable,
                    Weights.ELIMINATION_SET,
                    () -> task.over(Formula.and(task.without(variable), set.substitute())));
            return new Candidate(
                    step, Weights.COST_OF_TEST_POINTS * set.cost() * census.weight(variable) * census.degree(variable));
        });
    }

    /** Whether this and another equation are linear in two variables at once, so that the second stays linear. */
    private static boolean isInLinearSystem(Task task, Atom equation, Variable x) {
        for (Atom other : task.equations()) {
            for (Variable y : equation.polynomial().variables()) {
                if (!other.equals(equation)
                        && !y.equals(x)
                        && isLinear(other.polynomial(), x, y)
                        && isLinear(equation.polynomial(), x, y)
                        && task.variables().contains(y)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isLinear(Polynomial polynomial, Variable x, Variable y) {
        Budget.spend(3);
        return polynomial.degree(x) == 1
                && polynomial.degree(y) == 1
                && !polynomial.leadingCoefficient(x).contains(y);
    }

    /** Grows with the terms that the root brings in, the places where it goes, and the cases that it leaves. */
    private static double equationCost(Polynomial equation, Variable variable, Facts facts, Census census) {
        int degree = equation.degree(variable);
        Polynomial leading = equation.leadingCoefficient(variable);
        double elsewhere = 1.0 + census.weight(variable) - Census.weight(equation, variable);
        double cost = elsewhere * Math.sqrt(equation.size()) * equation.totalDegree() / 2;
        if (degree == 2) {
            cost *= equation.coefficient(variable, 1).isZero()
                    ? Weights.COST_OF_PURE_SQUARE
                    : Weights.COST_OF_QUADRATIC;
        }
        if (degree == 2 && equation.variables().size() == 1) {
            cost *= Weights.COST_OF_ALGEBRAIC_CONSTANT;
        }
        if (!leading.isConstant()) {
            cost *= facts.isNonzero(leading) || Equation.neverVanishes(equation, variable, facts)
                    ? Weights.COST_OF_DENOMINATOR
                    : Weights.COST_OF_DEGENERATE_CASE;
        }
        return cost;
    }

    private record Candidate(Step step, double cost) {}
}

package org.realqe.qe.internal.shrink;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.vs.RootExpression;

/** Substitutes for variables that equations fix with a constant coefficient, as long as degrees stay low. */
public final class LinearEquation implements Rewrite {
    private static final int HARMLESS_DEGREE = 4;

    private final boolean affineOnly;

    /** Affine substitutions keep every degree and every symmetry, so they are worth making before all else. */
    public LinearEquation(boolean affineOnly) {
        this.affineOnly = affineOnly;
    }

    @Override
    public Optional<Formula> apply(Task task) {
        Task current = task;
        for (Choice choice = choose(current); choice != null; choice = affineOnly ? choose(current) : null) {

            RootExpression root = RootExpression.linear(choice.equation.polynomial(), choice.variable);
            current = new Task(
                    task.variables(), root.into(current.except(choice.equation), choice.variable), task.context());
        }
        return current.equals(task) ? Optional.empty() : Optional.of(current.formula());
    }

    private @Nullable Choice choose(Task task) {
        Set<Variable> bound = new HashSet<>(task.variables());
        Census census = null;
        Choice best = null;
        for (Atom equation : task.equations()) {
            Polynomial polynomial = equation.polynomial();
            int degree = polynomial.totalDegree();
            for (Variable variable : polynomial.variables()) {
                if ((affineOnly && degree > 1)
                        || !bound.contains(variable)
                        || polynomial.degree(variable) != 1
                        || !polynomial.leadingCoefficient(variable).isConstant()) {
                    continue;
                }
                if (degree == 1 && polynomial.size() <= 2 && bound.containsAll(polynomial.variables())) {
                    return new Choice(equation, variable, 0);
                }
                census = census == null ? Census.of(task.matrix()) : census;
                long cost = (long) polynomial.size() * degree * census.weight(variable);
                boolean harmless = degree == 1
                        || (degree * census.degree(variable) <= HARMLESS_DEGREE
                                && !task.spreadsParameters(equation, variable));
                if (harmless && (best == null || cost < best.cost)) {
                    best = new Choice(equation, variable, cost);
                }
            }
        }
        return best;
    }

    private record Choice(Atom equation, Variable variable, long cost) {}
}

package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;
import org.realqe.qe.internal.vs.RootExpression;

/**
 * Replaces a point on a conic by the slope of its chord to a known point of the conic. The equation becomes linear,
 * and square roots that depend on the point often become rational.
 */
public final class ConicParametrisation implements EliminationMethod {
    private static final int[] TRIAL_VALUES = {0, 1, -1, 2, -2};
    private static final int MOST_TERMS = 8;

    /** With fewer, a decomposition does better than the one variable of doubled degree that is left. */
    private static final int FEWEST_PARAMETERS = 3;

    @Override
    public List<Step> propose(Task task) {
        List<Atom> equations = task.equations();
        equations.sort((left, right) -> left.polynomial().compareTo(right.polynomial()));
        for (Atom equation : equations) {
            Polynomial conic = equation.polynomial();
            List<Variable> squared = new ArrayList<>(conic.variables());
            squared.removeIf(
                    variable -> conic.degree(variable) != 2 || !task.variables().contains(variable));
            if (conic.totalDegree() == 2 && conic.size() <= MOST_TERMS && squared.size() >= 2 && equations.size() > 1) {
                double weight = conic.variables().size() == 2 ? Weights.FIXED_CONIC : Weights.MOVING_CONIC;
                return List.of(
                        Step.tentative("parametrisation of " + equation, weight, () -> chords(task, conic, squared)));
            }
            if (task.variables().size() == 2
                    && squared.size() == 2
                    && isConicIn(squared, conic)
                    && task.formula().freeVariables().size() >= FEWEST_PARAMETERS) {
                return List.of(Step.tentative(
                                "parametrisation of " + equation,
                                Weights.FIXED_CONIC,
                                () -> chords(task, conic, squared))
                        .after(Weights.STURM_DELAY));
            }
        }
        return List.of();
    }

    private static boolean isConicIn(List<Variable> pair, Polynomial polynomial) {
        Polynomial mixed = polynomial.derivative(pair.get(0)).derivative(pair.get(1));
        return pair.stream().noneMatch(mixed::contains);
    }

    /** Small integers, and the levels of the conic's axes where they are parallel to those of the coordinates. */
    private static List<Polynomial> levels(Polynomial conic, List<Variable> squared) {
        List<Polynomial> levels = new ArrayList<>();
        for (int value : TRIAL_VALUES) {
            levels.add(Polynomial.of(value));
        }
        for (Variable y : squared) {
            conic.coefficient(y, 1)
                    .tryDivide(conic.coefficient(y, 2).multiply(-2))
                    .filter(level -> squared.stream().noneMatch(level::contains))
                    .ifPresent(levels::add);
        }
        return levels;
    }

    private static Optional<Formula> chords(Task task, Polynomial conic, List<Variable> squared) {
        for (Polynomial value : levels(conic, squared)) {
            for (Variable y : squared) {
                Polynomial section = conic.substitute(y, value);
                for (Variable x : squared) {
                    for (Polynomial factor : Factorization.of(section).bases()) {
                        if (factor.degree(x) == 1 && task.facts().isNonzero(factor.leadingCoefficient(x))) {
                            return Optional.of(through(task, x, factor, y, value));
                        }
                    }
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Off the line {@code y = value}, the form that vanishes at the known point is some multiple of {@code y - value}.
     * That factor then divides the conic's equation, and the rest is linear in y.
     */
    private static Formula through(Task task, Variable x, Polynomial form, Variable y, Polynomial value) {
        Set<Variable> taken = new HashSet<>(task.matrix().freeVariables());
        taken.addAll(task.context().freeVariables());
        Variable slope = Variable.fresh(x.name(), taken);
        Polynomial height = Polynomial.of(y).subtract(value);
        Polynomial chord = form.subtract(height.multiply(Polynomial.of(slope)));
        Formula off = RootExpression.linear(chord, x).into(task.matrix(), x);
        return Formula.or(
                task.over(Formula.exists(List.of(slope), Formula.and(Formula.atom(height, Relation.NE), off))),
                task.over(Formula.and(Formula.atom(height, Relation.EQ), task.matrix())));
    }
}

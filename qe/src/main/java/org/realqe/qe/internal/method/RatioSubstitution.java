package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/**
 * Measures one variable in units of another, {@code y = t * x^k}, which is a bijection where x is not 0. It is proposed
 * when each atom then has at most three evenly spaced powers of x, so that virtual substitution can take it. That is
 * what is left of a homogeneous problem whose scale was fixed by a third quantity.
 */
public final class RatioSubstitution implements EliminationMethod {
    private static final int MOST_VARIABLES = 3;
    private static final int HIGHEST_POWER = 2;

    @Override
    public List<Step> propose(Task task) {
        if (task.variables().size() > MOST_VARIABLES || !task.matrix().isQuantifierFree()) {
            return List.of();
        }
        Census census = Census.of(task.matrix());
        if (task.variables().stream().anyMatch(variable -> census.degree(variable) <= 2)) {
            return List.of();
        }
        for (int power = 1; power <= HIGHEST_POWER; power++) {
            for (Variable x : task.variables()) {
                for (Variable y : Variables.without(task.variables(), List.of(x))) {
                    if (degreeAfter(task, x, y, power) <= 2) {
                        Polynomial value =
                                Polynomial.of(y).multiply(Polynomial.of(x).pow(power));
                        return List.of(
                                Step.of(y + " in units of " + x, Weights.FAVOURITE, () -> substitute(task, x, y, value))
                                        .after(Weights.SYMMETRIC_FUNCTIONS_DELAY));
                    }
                }
            }
        }
        return List.of();
    }

    /** The degree in x once each atom is divided by its lowest power, and the common stride is taken out. */
    private static long degreeAfter(Task task, Variable x, Variable y, int power) {
        long stride = 0;
        long range = 0;
        for (Atom atom : task.matrix().atoms()) {
            Polynomial p = atom.polynomial();
            Budget.spend(p.size());
            long[] degrees = IntStream.range(0, p.size())
                    .mapToLong(term -> exponent(p, term, x) + power * exponent(p, term, y))
                    .sorted()
                    .toArray();
            for (long degree : degrees) {
                stride = Integers.gcd(stride, degree - degrees[0]);
                range = Math.max(range, degree - degrees[0]);
            }
        }
        return range / Math.max(1, stride);
    }

    private static long exponent(Polynomial polynomial, int term, Variable variable) {
        return polynomial.contains(variable) ? polynomial.exponent(term, polynomial.indexOf(variable)) : 0;
    }

    /** The atom at 1/x, times an even power of x. */
    private static Formula inverted(Atom atom, Variable x) {

        List<Polynomial> coefficients = new ArrayList<>(atom.polynomial().coefficients(x));
        if (coefficients.size() % 2 == 0) {
            coefficients.add(Polynomial.ZERO);
        }
        Collections.reverse(coefficients);
        return Formula.atom(Polynomial.fromCoefficients(x, coefficients), atom.relation());
    }

    private static int leadingTerms(Formula formula, Variable x) {
        return formula.atoms().stream()
                .mapToInt(atom -> atom.polynomial().leadingCoefficient(x).size())
                .sum();
    }

    /** Roots have their leading coefficients as denominators, so x is inverted if that makes those simpler. */
    private static Formula substitute(Task task, Variable x, Variable y, Polynomial value) {
        Formula zero = Formula.atom(Polynomial.of(x), Relation.EQ);
        Formula scaled = task.matrix().substitute(Map.of(y, value));
        Formula inverted = scaled.mapAtoms(atom -> inverted(atom, x));
        Formula better = leadingTerms(inverted, x) < leadingTerms(scaled, x) ? inverted : scaled;
        return Formula.or(task.over(Formula.and(zero.negate(), better)), task.over(Formula.and(zero, task.matrix())));
    }
}

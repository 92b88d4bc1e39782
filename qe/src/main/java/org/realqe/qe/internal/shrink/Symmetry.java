package org.realqe.qe.internal.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;

/**
 * Fixes a coordinate where the matrix has a continuous symmetry (after Iwane and Anai, ISSAC 2017): if there is a
 * solution, there is one at every point of its orbit, so one point of each orbit is enough to look at.
 */
public final class Symmetry implements Rewrite {
    private static final long STEPS = 20_000_000;

    @Override
    public Optional<Formula> apply(Task task) {
        if (task.variables().size() < 2) {
            return Optional.empty();
        }
        Census census = Census.of(task.matrix());
        Facts facts = task.facts();
        Section best = null;
        for (Map<Variable, Polynomial> field :
                Budget.attempt(STEPS, () -> VectorFields.of(task)).orElse(List.of())) {
            for (Variable variable : task.variables()) {
                Section section = field.containsKey(variable) ? section(task, field, variable, facts, census) : null;
                if (section != null && (best == null || section.isBetterThan(best))) {
                    best = section;
                }
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        List<Formula> cases = new ArrayList<>();
        best.cases.forEach(place -> cases.add(task.over(Formula.and(place, task.matrix()))));
        return Optional.of(Formula.or(cases));
    }

    /** Linear conditions, one of which every orbit meets, from how the variable moves along the field. */
    private static @Nullable Section section(
            Task task, Map<Variable, Polynomial> field, Variable variable, Facts facts, Census census) {
        Polynomial x = Polynomial.of(variable);
        Polynomial velocity = along(field, x);
        Polynomial acceleration = along(field, velocity);
        int gain = census.weight(variable);
        if (velocity.isConstant()) {
            return new Section(0, gain, List.of(zero(x)));
        }
        if (acceleration.isZero()) {
            // A shear: x moves at constant speed, through 0 unless it stands still.
            return facts.isNonzero(velocity)
                    ? new Section(1, gain, List.of(zero(x)))
                    : new Section(
                            3,
                            gain,
                            List.of(Formula.and(zero(x), Formula.atom(velocity, Relation.NE)), zero(velocity)));
        }
        Polynomial form = velocity.normalized();
        if (acceleration.normalized().equals(form)) {
            return scaling(task, field, form, facts, gain);
        }
        Polynomial jerk = along(field, acceleration);
        if (jerk.primitive().equals(velocity.primitive().negate())) {
            // A rotation: the velocity is a sine wave, so it has an extremum of either sign.
            Polynomial centred = acceleration.normalized();
            Formula place = Formula.and(zero(centred), Formula.atom(form, Relation.GE));
            gain += velocity.variables().stream().mapToInt(census::weight).max().orElse(0);
            return new Section(2, gain / (velocity.size() + centred.size()), List.of(place));
        }
        return null;
    }

    /** The form grows exponentially, so it passes 1 or -1 unless it is 0. */
    private static Section scaling(Task task, Map<Variable, Polynomial> field, Polynomial form, Facts facts, int gain) {
        int signs = facts.signs(form);
        if ((signs & Signs.NONZERO) == Signs.NONZERO && hasMirror(task, field, form)) {
            signs &= Signs.NONNEGATIVE;
        }
        List<Formula> cases = new ArrayList<>();
        for (int value : new int[] {1, -1, 0}) {
            if ((signs & Signs.of(value)) != 0) {
                cases.add(zero(form.subtract(Polynomial.of(value))));
            }
        }
        return new Section(3 + cases.size(), gain / form.size(), cases);
    }

    /** Whether negating the variables that scale with an odd weight keeps the matrix and negates the form. */
    private static boolean hasMirror(Task task, Map<Variable, Polynomial> field, Polynomial form) {
        Map<Variable, Polynomial> mirror = new HashMap<>();
        for (Variable variable : task.variables()) {
            if (field.getOrDefault(variable, Polynomial.ZERO).content().testBit(0)) {
                mirror.put(variable, Polynomial.of(variable).negate());
            }
        }
        return form.substitute(mirror).equals(form.negate()) && Reflection.keeps(task.matrix(), mirror);
    }

    private static Polynomial along(Map<Variable, Polynomial> field, Polynomial polynomial) {
        Polynomial derivative = Polynomial.ZERO;
        for (Variable variable : polynomial.variables()) {
            derivative = derivative.add(
                    polynomial.derivative(variable).multiply(field.getOrDefault(variable, Polynomial.ZERO)));
        }
        return derivative;
    }

    private static Formula zero(Polynomial polynomial) {
        return Formula.atom(polynomial, Relation.EQ);
    }

    /** Sections of low rank have few cases and spoil no other symmetry; the gain is the weight of what is fixed. */
    private record Section(int rank, int gain, List<Formula> cases) {
        boolean isBetterThan(Section other) {
            return rank != other.rank ? rank < other.rank : gain > other.gain;
        }
    }
}

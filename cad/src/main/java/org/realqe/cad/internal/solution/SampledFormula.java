package org.realqe.cad.internal.solution;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.covering.CellCondition;
import org.realqe.cad.internal.covering.CylindricalDecomposition;
import org.realqe.cad.internal.covering.Projection;
import org.realqe.cad.internal.covering.Sample;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.simplify.Simplifier;

/**
 * Shortens a quantifier-free formula that is too long to decompose. A formula is guessed from the truth along some lines,
 * and proved a part at a time, so that polynomials of different parts are never projected together. A point at which a
 * proof fails joins the evidence.
 */
public final class SampledFormula {
    private static final int MOST_LINES = 1000;
    private static final long LINE_STEPS = 2_000_000;
    private static final long LEAST_QUERY_STEPS = 8_000_000;
    private static final long MOST_QUERY_STEPS = 25_000_000;
    private static final long QUERY_STEPS_PER_ATOM = 100_000;

    private final Formula formula;
    private final Formula context;
    private final Projection projection;
    private final CellCondition condition;
    private final CellCondition allowed;
    private final int dimension;
    private final Evidence evidence = new Evidence();
    private final Set<Formula> refuted = new HashSet<>();
    private final Random random = new Random(1);
    private int counterexamples;

    /** The order has all variables of the formula and the context. */
    public SampledFormula(Formula formula, Formula context, List<Variable> order) {
        this.formula = formula;
        this.context = context;
        this.projection = new Projection(order);
        this.condition = CellCondition.of(formula, projection);
        this.allowed = CellCondition.of(context, projection);
        this.dimension = order.size();
    }

    /** An equivalent formula with fewer atoms, or else the same; nothing if even a part of the proof is out of reach. */
    public Optional<Formula> shorter() {
        for (Atom atom : formula.atoms()) {
            projection.factorize(atom.polynomial()).factors().forEach(factor -> evidence.column(List.of(factor)));
        }
        Budget.attempt(Math.min(MOST_QUERY_STEPS, QUERY_STEPS_PER_ATOM * formula.size()), this::sweep);
        Shape shape = null;
        while (true) {
            Fitting fitting = new Fitting(evidence.table());
            shape = shape == null ? fitting.fresh() : fitting.repaired(shape);
            Formula guess = shape.formula(projection);
            if (guess.size() >= formula.size()) {
                return Optional.of(formula);
            }
            int known = counterexamples;
            if (!search(formula, guess, true) || (known == counterexamples && !search(guess, formula, false))) {
                return Optional.empty();
            }
            if (known == counterexamples) {
                return Optional.of(guess);
            }
        }
    }

    /** Lines along the last variable, through points of many sizes. */
    private boolean sweep() {
        for (int line = 0; line < MOST_LINES; line++) {
            boolean small = line % 3 == 0;
            sweep(variable -> number(small));
        }
        return true;
    }

    private boolean sweep(Function<Variable, BigFraction> coordinates) {
        Sample base = Sample.origin();
        for (int level = 1; level < dimension; level++) {
            base = base.pin(level, projection.variable(level), coordinates.apply(projection.variable(level)));
        }
        return CylindricalDecomposition.of(condition, allowed, base, projection, this::note)
                .isPresent();
    }

    /** Small integers meet the special cases. */
    private BigFraction number(boolean small) {
        int size = 8 << random.nextInt(7);
        return small
                ? new BigFraction(random.nextInt(5) - 2)
                : new BigFraction(random.nextInt(2 * size + 1) - size, 16);
    }

    /**
     * Notes points at which the premise holds and the conclusion fails, where the formula has the given truth. False if a
     * search ran out of steps.
     */
    private boolean search(Formula premise, Formula conclusion, boolean truth) {
        if (premise.disjuncts().size() > 1) {
            return premise.disjuncts().stream().allMatch(part -> search(part, conclusion, truth));
        }
        if (conclusion.conjuncts().size() > 1) {
            return conclusion.conjuncts().stream().allMatch(part -> search(premise, part, truth));
        }
        Formula exception = Formula.and(context, premise, conclusion.negate());
        if (refuted.contains(exception)) {
            return true;
        }
        Optional<Optional<Sample>> result = Budget.attempt(
                Math.max(LEAST_QUERY_STEPS, Math.min(MOST_QUERY_STEPS, QUERY_STEPS_PER_ATOM * formula.size())),
                () -> CylindricalDecomposition.find(
                        CellCondition.of(Simplifier.simplify(exception), projection), projection));
        result.ifPresent(found -> found.ifPresentOrElse(sample -> learn(sample, truth), () -> refuted.add(exception)));
        return result.isPresent();
    }

    /** The line through a counterexample shows what bounds the mistake. */
    private void learn(Sample sample, boolean truth) {
        counterexamples++;
        note(sample, truth);
        Map<Variable, BigFraction> rational = new HashMap<>();
        for (Variable variable : sample.point().variables()) {
            if (sample.point().value(variable).isRational()) {
                rational.put(variable, sample.point().value(variable).rational());
            }
        }
        Budget.attempt(LINE_STEPS, () -> sweep(variable -> rational.getOrDefault(variable, number(false))));
    }

    private boolean note(Sample sample, boolean truth) {
        Sample full = sample;
        for (int level = sample.level() + 1; level <= dimension; level++) {
            full = full.extend(level, projection.variable(level), number(false));
        }
        if (CylindricalDecomposition.holds(allowed, full)) {
            evidence.add(full, truth);
        }
        return true;
    }
}

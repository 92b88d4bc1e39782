package org.realqe.cad.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.covering.CellCondition;
import org.realqe.cad.internal.covering.CylindricalDecomposition;
import org.realqe.cad.internal.covering.Projection;
import org.realqe.cad.internal.covering.Sample;
import org.realqe.cad.internal.solution.ReadableFormula;
import org.realqe.cad.internal.solution.SampledFormula;
import org.realqe.cad.internal.solution.SolutionFormula;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/**
 * Quantifier elimination, simplification and sampling by cylindrical decomposition, for formulas of any shape and
 * degree. A context is a quantifier-free side condition: a result need only be right where it holds. Calls share
 * nothing, and run under the current {@link Budget}.
 */
public final class Cad {
    private static final long SHORTENING_STEPS = 5_000_000;
    private static final long SIMPLIFYING_STEPS = 30_000_000;
    private static final long QUICK_STEPS = 10_000_000;
    private static final long GUESSING_STEPS_PER_ATOM = 800_000;
    private static final long MOST_GUESSING_STEPS = 180_000_000;
    private static final int SHORT = 12;
    private static final int LONG = 50;
    private static final long INTERIOR_STEPS = 5_000_000;

    private Cad() {}

    /** An equivalent quantifier-free formula. Variants 0, 1, 2, ... take the best, the next best, ... variable order. */
    public static Formula eliminate(Formula formula, Formula context, int variant) {
        return solve(formula, context, variant, SHORTENING_STEPS);
    }

    /** An equivalent formula with no more atoms. */
    public static Formula simplify(Formula quantifierFree, Formula context) {
        return simplify(quantifierFree, context, Long.MAX_VALUE);
    }

    /**
     * As {@link #simplify(Formula, Formula)}, with a bound on the steps of a large decomposition. Before that, a formula is
     * guessed from samples and needless atoms are removed. Where even the guess cannot be checked, no decomposition is
     * tried. If the caller's budget ends in these stages, the shortest formula so far is returned.
     */
    public static Formula simplify(Formula quantifierFree, Formula context, long steps) {
        Optional<Formula> quick =
                Budget.attempt(QUICK_STEPS, () -> solve(quantifierFree, context, 0, SIMPLIFYING_STEPS));
        Formula inHand = shorter(quick.orElse(quantifierFree), quantifierFree);
        if (quick.isPresent() && quick.get().size() <= SHORT) {
            return inHand;
        }
        try {
            Formula start = inHand;
            Optional<Formula> guessed = quick.isPresent() ? Optional.of(start) : guess(start, context);
            inHand = guessed.orElse(start);
            Formula pruned = Pruning.of(inHand, within(context, inHand.freeVariables()));
            inHand = pruned;
            return guessed.isEmpty()
                    ? pruned
                    : shorter(
                            Budget.attempt(steps, () -> solve(pruned, context, 0, SIMPLIFYING_STEPS))
                                    .orElse(pruned),
                            pruned);
        } catch (Budget.Exhausted end) {
            return inHand;
        }
    }

    /** An equivalent formula that is easier to read, as far as these steps find one. It may have more atoms. */
    public static Formula readable(Formula quantifierFree, Formula context, long steps) {
        Formula relevant = within(context, quantifierFree.freeVariables());
        List<Formula> found = new ArrayList<>(List.of(quantifierFree));
        Budget.ifAffordable(steps, () -> {
            new ReadableFormula(quantifierFree, relevant, VariableOrder.of(quantifierFree, 0)).improve(found::add);
            return found;
        });
        return found.get(found.size() - 1);
    }

    /** The longer the formula, the more there is to gain. In many variables, samples miss too much. */
    private static Optional<Formula> guess(Formula formula, Formula context) {
        SampledFormula sampled =
                new SampledFormula(formula, within(context, formula.freeVariables()), VariableOrder.of(formula, 0));
        long most = MOST_GUESSING_STEPS / Math.max(1, formula.freeVariables().size() / 3);
        long steps = Math.min(most, 2 * QUICK_STEPS + GUESSING_STEPS_PER_ATOM * formula.size());
        return Budget.attempt(steps, sampled::shorter)
                .orElse(formula.size() <= LONG ? Optional.of(formula) : Optional.empty());
    }

    private static Formula shorter(Formula preferred, Formula other) {
        return preferred.size() <= other.size() ? preferred : other;
    }

    private static Formula solve(Formula formula, Formula context, int variant, long shorteningSteps) {
        Set<Variable> free = formula.freeVariables();
        Formula apart = Scopes.renamedApart(formula, new HashSet<>(free));
        Formula relevant = within(context, free);
        List<Variable> order =
                VariableOrder.of(relevant == Truth.FALSE ? apart : Formula.and(apart, relevant), variant);
        Projection projection = new Projection(order);
        Formula narrowed = Scopes.narrowed(apart, order);
        CellCondition condition = CellCondition.of(narrowed, projection);
        return shortest(
                () -> new SolutionFormula(
                        condition, relevant, narrowed, narrowed.isQuantifierFree(), projection, free.size()),
                shorteningSteps);
    }

    /** A point that satisfies the formula and assigns all its variables; a rational one if a short search finds one. */
    public static Optional<SamplePoint> sample(Formula quantifierFree) {
        List<Variable> order = VariableOrder.of(quantifierFree, 0);
        Formula interior = quantifierFree.mapAtoms(
                atom -> Formula.sign(atom.polynomial(), atom.relation().signs() & Signs.NONZERO));
        Optional<SamplePoint> found = Optional.empty();
        if (!interior.equals(quantifierFree)) {
            found = Budget.attempt(INTERIOR_STEPS, () -> search(interior, order))
                    .orElse(found);
        }
        return found.isPresent() ? found : search(quantifierFree, order);
    }

    private static Optional<SamplePoint> search(Formula formula, List<Variable> order) {
        Projection projection = new Projection(order);
        Optional<Sample> found = CylindricalDecomposition.find(
                CellCondition.of(Scopes.withImpliedEquations(formula, order), projection), projection);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        SamplePoint point = found.get().point();
        for (Variable v : order) {
            point = point.assigns(v) ? point : point.with(v, RealAlgebraic.of(BigFraction.ZERO));
        }
        return Optional.of(point);
    }

    /**
     * Eliminates the quantifiers of {@code exists existential: region and holds}. The test must be constant on each
     * connected subset of the region on which the boundaries and the region's polynomials are sign-invariant. It is
     * asked only at points of the region, which assign the existential variables and all that occur in the region or
     * the boundaries.
     */
    public static Formula project(
            List<Variable> existential,
            Formula region,
            List<Polynomial> boundaries,
            Predicate<SamplePoint> holds,
            Formula context) {
        return project(existential, region, boundaries, false, holds, context);
    }

    /**
     * Where in the region a test holds. The test must be constant on each connected analytic submanifold of the region
     * on which the boundaries are order-invariant, as McCallum's projection asks.
     */
    public static Formula where(
            Formula region, List<Polynomial> boundaries, Predicate<SamplePoint> holds, Formula context) {
        return project(List.of(), region, boundaries, true, holds, context);
    }

    private static Formula project(
            List<Variable> existential,
            Formula region,
            List<Polynomial> boundaries,
            boolean orders,
            Predicate<SamplePoint> holds,
            Formula context) {
        if (region == Truth.FALSE) {
            return region;
        }
        List<Polynomial> polynomials = new ArrayList<>(boundaries);
        region.atoms().forEach(atom -> polynomials.add(atom.polynomial()));
        List<Formula> outline = new ArrayList<>(List.of(region));
        boundaries.stream().filter(p -> !p.isConstant()).forEach(p -> outline.add(Formula.atom(p, Relation.GT)));
        existential.forEach(v -> outline.add(Formula.atom(Polynomial.of(v), Relation.GT)));
        Formula whole = Formula.exists(existential, Formula.and(outline));
        Set<Variable> free = whole.freeVariables();
        List<Variable> order = VariableOrder.of(whole, 0);
        List<Variable> bound = order.subList(free.size(), order.size());
        Projection projection = new Projection(order);
        Formula strengthened = Scopes.withImpliedEquations(region, bound);
        CellCondition condition = CellCondition.of(strengthened, projection)
                .and(holds, polynomials, orders, order.size(), projection)
                .bind(Quantifier.EXISTS, bound, free, projection);
        Formula relevant = within(context, free);
        return shortest(
                () -> new SolutionFormula(condition, relevant, strengthened, false, projection, free.size()),
                SHORTENING_STEPS);
    }

    /** Shortening gets the given steps and half of those that the first answer took. */
    private static Formula shortest(Supplier<SolutionFormula> first, long steps) {
        Budget own = Budget.current().child(Long.MAX_VALUE);
        SolutionFormula solution = own.run(first);
        List<Formula> answers = new ArrayList<>(List.of(solution.formula()));
        try {
            Budget.attempt(steps + own.spent() / 2, () -> {
                solution.shorten(answers::add);
                return answers;
            });
        } catch (Budget.Exhausted end) {
            // The caller's budget has ended; its next charge will say so again.
            return answers.get(answers.size() - 1);
        }
        return answers.get(answers.size() - 1);
    }

    /** The conjuncts that speak of no other variables; a weaker context asks for no less. */
    private static Formula within(Formula context, Set<Variable> variables) {
        List<Formula> kept = new ArrayList<>(context.conjuncts());
        kept.removeIf(part -> !variables.containsAll(part.freeVariables()));
        return Formula.and(kept);
    }
}

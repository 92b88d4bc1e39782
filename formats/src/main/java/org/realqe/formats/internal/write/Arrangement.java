package org.realqe.formats.internal.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;

/** Lays out a formula for people, without changing its meaning. Past a fixed number of steps, the rest stays plain. */
final class Arrangement {
    private static final long STEPS = 20_000_000;

    private final Map<Atom, FormulaLayout> atoms = new HashMap<>();
    private long steps;

    private Arrangement(long steps) {
        this.steps = steps;
    }

    /** Keeps every atom, with its terms on natural sides. */
    static FormulaLayout literal(Formula formula) {
        return new Arrangement(0).layout(formula);
    }

    /** Intervals for one variable; for several, factored atoms, and intervals where they are no longer. */
    static FormulaLayout answer(Formula formula) {
        Arrangement arrangement = new Arrangement(STEPS);
        Optional<FormulaLayout> intervals = variableOf(formula)
                .flatMap(variable -> arrangement.attempt(() -> new Intervals(formula, variable).layout()));
        return intervals.isPresent() ? intervals.get() : arrangement.layout(formula);
    }

    private FormulaLayout layout(Formula formula) {
        FormulaLayout.requireWritable(formula);
        if (formula instanceof Atom atom) {
            return atoms.computeIfAbsent(
                    atom, key -> attempt(() -> arranged(atom)).orElseGet(() -> Sides.bySign(atom)));
        }
        if (formula instanceof Quantified quantified) {
            return new FormulaLayout.Block(quantified.quantifier(), quantified.variables(), layout(quantified.body()));
        }
        if (!(formula instanceof Junction junction)) {
            return FormulaLayout.plain(formula);
        }
        boolean conjunction = junction instanceof And;
        Map<Object, List<Formula>> groups = new LinkedHashMap<>();
        for (Formula part : junction.parts()) {
            Optional<Variable> variable = steps > 0 ? variableOf(part) : Optional.empty();
            Object subject = steps > 0 && conjunction && part instanceof Atom atom ? Sides.withoutConstant(atom) : part;
            groups.computeIfAbsent(variable.isPresent() ? variable.get() : subject, key -> new ArrayList<>())
                    .add(part);
        }
        List<FormulaLayout> parts = new ArrayList<>();
        for (List<Formula> group : groups.values()) {
            Optional<FormulaLayout> merged =
                    group.size() > 1 ? merged(Junction.of(conjunction, group)) : Optional.empty();
            if (merged.isPresent()) {
                parts.add(merged.get());
            } else {
                for (Formula part : group) {
                    parts.add(layout(part));
                }
            }
        }
        return FormulaLayout.group(conjunction, parts);
    }

    /** A product in one variable with rational roots is plainer as intervals: {@code 0 < x < 1}. */
    private static FormulaLayout arranged(Atom atom) {
        Polynomial p = atom.polynomial();
        if (p.variables().size() == 1 && p.totalDegree() > 1) {
            Intervals intervals = new Intervals(atom, p.variables().get(0));
            if (intervals.ends().stream().allMatch(RealAlgebraic::isRational)) {
                return intervals.layout();
            }
        }
        return Sides.shortest(atom);
    }

    /** Intervals for a part in one variable, if their ends are few and need no numbered roots; else a chain. */
    private Optional<FormulaLayout> merged(Formula part) {
        if (variableOf(part).isEmpty()) {
            return Sides.between(part.atoms());
        }
        return variableOf(part)
                .flatMap(variable -> attempt(() -> new Intervals(part, variable))
                        .filter(intervals ->
                                relations(intervals.layout()) <= part.size() && areSimple(intervals.ends(), variable))
                        .map(Intervals::layout));
    }

    private static boolean areSimple(List<RealAlgebraic> ends, Variable variable) {
        return ends.stream().allMatch(end -> end.minimalPolynomial(variable).totalDegree() <= 2);
    }

    private static int relations(FormulaLayout layout) {
        if (layout instanceof FormulaLayout.Connected group) {
            return group.parts().stream().mapToInt(Arrangement::relations).sum();
        }
        return layout instanceof FormulaLayout.Chain chain ? chain.relations().size() : 0;
    }

    private static Optional<Variable> variableOf(Formula formula) {
        return formula.isQuantifierFree() && formula.freeVariables().size() == 1
                ? Optional.of(formula.freeVariables().iterator().next())
                : Optional.empty();
    }

    private <T> Optional<T> attempt(Supplier<T> work) {
        if (steps <= 0) {
            return Optional.empty();
        }
        Budget share = Budget.current().child(steps);
        Optional<T> result = share.tryRun(work);
        steps -= share.spent() + 100;
        return result;
    }
}

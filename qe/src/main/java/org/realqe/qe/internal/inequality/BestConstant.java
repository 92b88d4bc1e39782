package org.realqe.qe.internal.inequality;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.method.EliminationMethod;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.numeric.ModelSearch;
import org.realqe.qe.internal.squares.Inequality;
import org.realqe.qe.internal.task.InequalityWeights;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.qe.internal.task.Task;

/**
 * Finds for which constants an inequality fails, where it is linear in the constant. Slices on which the variables take
 * two or three values give part of the answer. It is the whole if the inequality holds at the ends of what is left, as
 * it then holds between them. Those are sentences, which the proofs of positivity can take.
 */
public final class BestConstant implements EliminationMethod {
    private static final int LEAST_VARIABLES = 3;
    private static final int MOST_VARIABLES = 7;
    private static final int MOST_SLICES = 3000;
    private static final long STEPS_FOR_A_SLICE = 15_000_000;
    private static final int STARTS_FOR_A_SLICE = 6;
    private static final int STARTS_FOR_THE_WHOLE = 30;

    private final Function<Task, Formula> solver;
    private final AtomicInteger proposals = new AtomicInteger();

    /** The solver answers the slices. */
    public BestConstant(Function<Task, Formula> solver) {
        this.solver = solver;
    }

    @Override
    public List<Step> propose(Task task) {
        if (task.variables().size() < LEAST_VARIABLES
                || task.variables().size() > MOST_VARIABLES
                || task.formula().freeVariables().size() != 1
                || !task.isNonlinear()) {
            return List.of();
        }
        return List.of(new Step(
                "a guess at the best constant",
                InequalityWeights.bestConstant(proposals.incrementAndGet()),
                InequalityWeights.BEST_CONSTANT_DELAY,
                () -> guess(task)));
    }

    private Optional<Step.Outcome> guess(Task given) {
        Variable constant = given.formula().freeVariables().iterator().next();
        Task task = OrthantClosure.of(given);
        Optional<Inequality> failure = Inequality.of(task.about(constant))
                .filter(each -> each.polynomial().degree(constant) == 1);
        if (failure.isEmpty() || !failure.get().strict()) {
            return failure.filter(weak -> task.context() == Truth.TRUE)
                    .map(weak -> byStrictFailure(task, weak.polynomial(), constant));
        }
        Formula found = Truth.FALSE;
        for (int values = 2; values <= 3 && values < task.variables().size(); values++) {
            for (Formula slice : slices(task, values)) {
                if (found == Truth.FALSE
                        || (values == 2 && found != Truth.TRUE)
                        || seemsSolvable(ends(slice, task, found, constant), STARTS_FOR_A_SLICE)) {
                    Task part = new Task(task.variables(), slice, found.negate());
                    Formula more = Budget.attempt(STEPS_FOR_A_SLICE / (values == 2 ? 3 : 1), () -> solver.apply(part))
                            .orElse(Truth.FALSE);
                    found = Cad.simplify(Formula.or(found, more), Truth.TRUE);
                }
            }
            if (found == Truth.FALSE) {
                break;
            }
            List<Formula> ends = ends(task.matrix(), task, found, constant);
            if (!seemsSolvable(ends, STARTS_FOR_THE_WHOLE)) {
                Formula guess = found;
                return Optional.of(new Step.Outcome(
                        Formula.or(ends.stream()
                                .map(end -> Formula.exists(end.freeVariables(), end))
                                .toList()),
                        more -> more == Truth.FALSE ? guess : Formula.or(guess, given.formula())));
            }
        }
        return Optional.empty();
    }

    /**
     * For a task that asks where a polynomial is at least 0. Where it is just 0, either it is so for every constant, or it
     * is positive for constants as near as one likes. So only the ends of the strict answer are in doubt.
     */
    private static Step.Outcome byStrictFailure(Task task, Polynomial failure, Variable constant) {
        Formula rest = task.without(constant);
        return new Step.Outcome(task.over(Formula.and(rest, Formula.atom(failure, Relation.GT))), strict -> {
            List<Formula> cases = new ArrayList<>(List.of(
                    strict,
                    task.over(Formula.and(
                            rest,
                            Formula.atom(failure.coefficient(constant, 0), Relation.EQ),
                            Formula.atom(failure.coefficient(constant, 1), Relation.EQ)))));
            for (RealAlgebraic end : endsOutside(strict, constant)) {
                Formula there = at(task.matrix(), constant, end);
                cases.add(Formula.and(
                        PointFormulas.describe(constant, end), Formula.exists(there.freeVariables(), there)));
            }
            return Formula.or(cases);
        });
    }

    /** The roots of its polynomials at which a formula in the constant is false. */
    private static List<RealAlgebraic> endsOutside(Formula found, Variable constant) {
        return found.atoms().stream()
                .flatMap(atom -> RealAlgebraic.roots(atom.polynomial()).stream())
                .filter(root -> !found.holds(SamplePoint.EMPTY.with(constant, root)::sign))
                .toList();
    }

    private static Formula at(Formula matrix, Variable constant, RealAlgebraic value) {
        return value.isRational()
                ? matrix.specialize(Map.of(constant, value.rational()))
                : Formula.and(matrix, PointFormulas.describe(constant, value));
    }

    private static boolean seemsSolvable(List<Formula> formulas, int starts) {
        return formulas.stream().anyMatch(each -> ModelSearch.find(each, starts).isPresent());
    }

    /**
     * Formulas of which one has a solution if the matrix has one for a constant outside those found. These are an open
     * set that is not empty, so every other constant lies between two of its ends, or between one and infinity.
     */
    private static List<Formula> ends(Formula matrix, Task task, Formula found, Variable constant) {
        List<Formula> ends = new ArrayList<>();
        endsOutside(found, constant).forEach(end -> ends.add(at(matrix, constant, end)));
        Task parts = new Task(task.variables(), matrix, Truth.TRUE);
        for (int side : new int[] {-1, 1}) {
            if (!found.holds(p -> p.leadingSign() * (p.totalDegree() % 2 == 0 ? 1 : side))) {
                Formula rising = parts.about(constant)
                        .mapAtoms(atom -> Formula.atom(
                                atom.polynomial().derivative(constant).multiply(side), atom.relation()));
                ends.add(Formula.and(parts.without(constant), rising));
            }
        }
        return ends;
    }

    /** The matrix with each variable at one of its bounds, at 0, or equal to one of so many unknowns, in all ways. */
    private static Collection<Formula> slices(Task task, int values) {
        Set<BigFraction> anchors = new LinkedHashSet<>(List.of(BigFraction.ZERO));
        for (Inequality bound : Inequality.among(task.matrix())) {
            Polynomial polynomial = bound.polynomial();
            if (polynomial.variables().size() == 1 && polynomial.totalDegree() == 1) {
                anchors.add(new BigFraction(polynomial.constantTerm().negate(), polynomial.coefficient(0)));
            }
        }
        List<Formula> slices = List.of(task.matrix());
        for (int place = 0; place < task.variables().size(); place++) {
            Variable variable = task.variables().get(place);
            Map<Set<Formula>, Formula> next = new LinkedHashMap<>();
            for (Formula slice : slices) {
                List<Variable> unknowns = task.variables().subList(0, place).stream()
                        .filter(slice.freeVariables()::contains)
                        .toList();
                List<Formula> choices = new ArrayList<>(unknowns.size() < values ? List.of(slice) : List.of());
                unknowns.forEach(unknown -> choices.add(slice.substitute(Map.of(variable, Polynomial.of(unknown)))));
                anchors.forEach(anchor -> choices.add(slice.specialize(Map.of(variable, anchor))));
                for (Formula choice : choices) {
                    if (choice != Truth.FALSE && next.size() < MOST_SLICES) {
                        Formula named = place + 1 < task.variables().size() ? choice : renamed(choice, task);
                        next.putIfAbsent(Set.copyOf(named.conjuncts()), named);
                    }
                }
            }
            slices = List.copyOf(next.values());
        }
        return slices;
    }

    /** With the first of the bound variables as its unknowns, so that like slices are equal. */
    private static Formula renamed(Formula slice, Task task) {
        Map<Variable, Variable> names = new HashMap<>();
        task.variables().stream()
                .filter(slice.freeVariables()::contains)
                .forEach(unknown -> names.put(unknown, task.variables().get(names.size())));
        return slice.rename(names);
    }
}

package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.qe.internal.task.Task;

/**
 * Solves a task whose equations have finitely many solutions in all its variables, the free ones included. It solves as
 * few unknowns at a time as it can, in a real number field that grows only when it must, and tests each inequality as
 * soon as its unknowns have values. So a chain of n square roots with given signs costs n steps and not 2^n.
 */
public final class FiniteSolutions {
    private final List<Variable> free;
    private final List<Variable> names = new ArrayList<>();
    private final Set<Formula> points = new LinkedHashSet<>();
    private final int limit;
    private int found;
    private boolean infinite;

    private FiniteSolutions(Formula matrix, List<Variable> free, int limit) {
        this.free = free;
        this.limit = limit;
        Constraints constraints = Constraints.of(matrix);
        Set<Variable> all = new TreeSet<>(matrix.freeVariables());
        infinite = constraints.equations().size() < all.size()
                || !variables(constraints.equations()).containsAll(all);
        Variable generator = Variable.fresh("t", all);
        all.add(generator);
        List<Polynomial> records = new ArrayList<>();
        for (Variable variable : free) {
            Variable name = Variable.fresh("v", all);
            all.add(name);
            names.add(name);
            records.add(Polynomial.of(name).subtract(Polynomial.of(variable)));
        }
        RealAlgebraic zero = RealAlgebraic.of(BigFraction.ZERO);
        if (!infinite && matrix != Truth.FALSE) {
            solve(new PartialSolution(generator, zero, constraints.equations(), constraints.condition(), records));
        }
    }

    /** The finite set of values of the free variables; empty if the equations turn out not to be of that kind. */
    public static Optional<Formula> eliminate(Task task) {
        List<Variable> free = Variables.without(List.copyOf(task.matrix().freeVariables()), task.variables());
        FiniteSolutions search = new FiniteSolutions(task.matrix(), free, free.isEmpty() ? 1 : Integer.MAX_VALUE);
        return search.infinite ? Optional.empty() : Optional.of(Formula.or(search.points));
    }

    /** The number of real solutions, up to a limit, of a formula whose equations have finitely many complex ones. */
    public static int count(Formula matrix, int limit) {
        FiniteSolutions search = new FiniteSolutions(matrix, List.of(), limit);
        if (search.infinite) {
            throw new IllegalStateException("infinitely many solutions of " + matrix);
        }
        return search.found;
    }

    static Set<Variable> variables(Collection<Polynomial> polynomials) {
        Set<Variable> variables = new TreeSet<>();
        polynomials.forEach(polynomial -> variables.addAll(polynomial.variables()));
        return variables;
    }

    /** Returns whether the search is over. */
    private boolean solve(PartialSolution partial) {
        if (partial.equations().isEmpty()) {
            return report(partial);
        }
        for (List<Polynomial> block : blocks(partial)) {
            Optional<Boolean> over = partial.extend(unknowns(partial, block), block, this::solve);
            if (over.isPresent()) {
                return over.get();
            }
        }
        infinite = true;
        return true;
    }

    private boolean report(PartialSolution partial) {
        infinite = partial.condition() != Truth.TRUE || !names.containsAll(unknowns(partial, partial.records()));
        if (infinite) {
            return true;
        }
        SamplePoint point = SamplePoint.EMPTY.with(partial.generator(), partial.value());
        List<Formula> coordinates = new ArrayList<>();
        for (int i = 0; i < free.size(); i++) {
            List<Polynomial> linear = partial.records().get(i).coefficients(names.get(i));
            coordinates.add(PointFormulas.describe(
                    free.get(i), point.evaluate(linear.get(0).negate(), linear.get(1))));
        }
        points.add(Formula.and(coordinates));
        return ++found >= limit;
    }

    /** Subsystems that may have finitely many solutions, smallest first. */
    private static List<List<Polynomial>> blocks(PartialSolution partial) {
        Optional<Polynomial> single = partial.equations().stream()
                .filter(equation -> unknowns(partial, List.of(equation)).size() == 1)
                .min(Ordering.comparingInt(equation ->
                        equation.degree(unknowns(partial, List.of(equation)).get(0))));
        if (single.isPresent()) {
            return List.of(List.of(single.get()));
        }
        // An equation with an unknown of its own can wait until the others are solved.
        List<Polynomial> core = new ArrayList<>(partial.equations());
        for (int i = 0; i < core.size(); i++) {
            Polynomial equation = core.remove(i);
            if (variables(core).containsAll(unknowns(partial, List.of(equation)))) {
                core.add(i, equation);
            } else {
                i = -1;
            }
        }
        List<List<Polynomial>> blocks = new ArrayList<>();
        for (List<Polynomial> block : new LinkedHashSet<>(List.of(core, partial.equations()))) {
            if (!block.isEmpty() && block.size() >= unknowns(partial, block).size()) {
                blocks.add(block);
            }
        }
        return blocks;
    }

    private static List<Variable> unknowns(PartialSolution partial, List<Polynomial> polynomials) {
        Set<Variable> unknowns = variables(polynomials);
        unknowns.remove(partial.generator());
        return List.copyOf(unknowns);
    }
}

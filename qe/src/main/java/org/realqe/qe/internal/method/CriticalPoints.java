package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Determinants;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.qe.internal.cgs.Constraints;
import org.realqe.qe.internal.cgs.Feasibility;
import org.realqe.qe.internal.task.Subsets;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/**
 * Looks for solutions only where some function has an extremum on them, which mostly leaves finitely many. At such a
 * point the gradients of the function, the equations and the tight inequalities are dependent (Fritz John). That needs
 * no smoothness: at a singular point they are dependent without the function.
 */
public final class CriticalPoints implements EliminationMethod {
    private static final int MOST_VARIABLES = 6;
    private static final int MOST_INEQUALITIES = 6;

    private final Function<Task, Formula> solver;
    private final AtomicInteger proposals = new AtomicInteger();

    /** The solver decides small sentences, and must not call back. */
    public CriticalPoints(Function<Task, Formula> solver) {
        this.solver = solver;
    }

    @Override
    public List<Step> propose(Task task) {
        List<Formula> parts = task.matrix().conjuncts();
        int unknowns = task.variables().size();
        boolean suitable = unknowns >= 2
                && unknowns <= MOST_VARIABLES
                && parts.stream().allMatch(Atom.class::isInstance)
                && task.equations().size() < unknowns
                && parts.size() - task.equations().size() <= MOST_INEQUALITIES;
        if (!suitable) {
            return List.of();
        }
        double weight = Weights.repeated(
                Weights.criticalPoints(
                        expectedPoints(task), task.formula().freeVariables().size()),
                proposals.incrementAndGet());
        return List.of(Step.of("critical points", weight, () -> eliminate(task)).after(Weights.CRITICAL_POINTS_DELAY));
    }

    /** A rough Bézout number: the equations, and derivatives of the highest atom for the other dimensions. */
    private static double expectedPoints(Task task) {
        MonomialOrder order = MonomialOrder.grevlex(task.variables());
        double points = 1;
        int highest = 2;
        for (Atom atom : task.matrix().atoms()) {
            int degree =
                    Arrays.stream(order.terms(atom.polynomial()).firstKey()).sum();
            points *= atom.relation() == Relation.EQ ? degree : 1;
            highest = Math.max(highest, degree);
        }
        return points
                * Math.pow(
                        highest - 1, task.variables().size() - task.equations().size());
    }

    private Formula eliminate(Task task) {
        List<Atom> weak = new ArrayList<>();
        List<Polynomial> strict = new ArrayList<>();
        for (Atom atom : task.matrix().atoms()) {
            if (atom.relation().isStrict()) {
                strict.add(atom.polynomial());
            } else if (atom.relation() != Relation.EQ) {
                weak.add(atom);
            }
        }
        boolean bounded = isBounded(task);
        // If the solutions are compact, an inequality is best met at one of them, even among points that break it.
        Optional<Atom> target = weak.stream()
                .filter(atom -> bounded && strict.isEmpty() && !task.variables().containsAll(atom.freeVariables()))
                .findFirst();
        target.ifPresent(weak::remove);
        List<Polynomial> objective = target.isPresent()
                ? gradient(target.get().polynomial(), task)
                : gradientOfPeak(Polynomial.product(strict), task, bounded);
        List<Polynomial> equations =
                task.equations().stream().map(Atom::polynomial).toList();
        List<Formula> faces = new ArrayList<>();
        for (int size = 0; size <= task.variables().size() - equations.size(); size++) {
            for (List<Atom> tight : Subsets.of(weak, size, Integer.MAX_VALUE)) {
                List<Polynomial> zero = new ArrayList<>(equations);
                tight.forEach(atom -> zero.add(atom.polynomial()));
                List<List<Polynomial>> rows = new ArrayList<>(List.of(objective));
                zero.forEach(polynomial -> rows.add(gradient(polynomial, task)));
                zero.addAll(maximalMinors(rows));
                faces.add(task.over(Formula.and(Constraints.all(zero, Relation.EQ), task.matrix())));
            }
        }
        return Formula.or(faces);
    }

    /**
     * The gradient, up to a factor, of a function whose size has a maximum on the solutions. The product of the strict
     * inequalities is 0 where the solutions are not closed. A denominator makes it tend to 0 at infinity too.
     */
    private static List<Polynomial> gradientOfPeak(Polynomial product, Task task, boolean bounded) {
        List<Variable> variables = task.variables();
        if (bounded) {
            return gradient(product.isConstant() ? Polynomial.of(variables.get(0)) : product, task);
        }
        Polynomial distance = Polynomial.ONE;
        for (int i = 0; i < variables.size(); i++) {
            distance = distance.add(Polynomial.of(variables.get(i)).pow(2).multiply(i + 1));
        }
        int power = (byDegree(product, variables).size() + 1) / 2;
        List<Polynomial> gradient = new ArrayList<>();
        for (Variable x : variables) {
            gradient.add(product.derivative(x)
                    .multiply(distance)
                    .subtract(distance.derivative(x).multiply(product).multiply(power)));
        }
        return gradient;
    }

    /** Along an unbounded sequence of solutions, the forms of highest degree keep their weak signs in the limit. */
    private boolean isBounded(Task task) {
        Formula atInfinity = task.matrix().mapAtoms(atom -> {
            List<Polynomial> forms = byDegree(atom.polynomial(), task.variables());
            return Formula.sign(forms.get(forms.size() - 1), atom.relation().signs() | Signs.ZERO);
        });
        Formula origin =
                Constraints.all(task.variables().stream().map(Polynomial::of).toList(), Relation.EQ);
        return !new Feasibility(solver).mayHold(task.context(), atInfinity, origin.negate());
    }

    /** The homogeneous parts in these variables, from degree 0. */
    private static List<Polynomial> byDegree(Polynomial polynomial, List<Variable> variables) {
        Variable scale = Variable.fresh("s", Set.copyOf(polynomial.variables()));
        Map<Variable, Polynomial> scaled = new HashMap<>();
        variables.forEach(x -> scaled.put(x, Polynomial.of(x).multiply(Polynomial.of(scale))));
        return polynomial.substitute(scaled).coefficients(scale);
    }

    private static List<Polynomial> gradient(Polynomial polynomial, Task task) {
        return task.variables().stream().map(polynomial::derivative).toList();
    }

    /** There are none if the rows outnumber the columns, and are dependent everywhere. */
    private static List<Polynomial> maximalMinors(List<List<Polynomial>> rows) {
        List<Integer> columns = IntStream.range(0, rows.get(0).size()).boxed().toList();
        return Subsets.of(columns, rows.size(), Integer.MAX_VALUE).stream()
                .map(chosen -> Determinants.of(rows.stream()
                        .map(row -> chosen.stream().map(row::get).toArray(Polynomial[]::new))
                        .toArray(Polynomial[][]::new)))
                .toList();
    }
}

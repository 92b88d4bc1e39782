package org.realqe.qe.internal.symmetric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Task;

/**
 * A task that asks for several different solutions of one system. Its variables fall into tuples under the same
 * conditions, and its other conjuncts are links, which say that two tuples differ.
 *
 * @param system the conditions on the first tuple
 * @param count the number of tuples
 */
public record Copies(Task system, int count) {
    public static Optional<Copies> of(Task task) {
        if (task.equations().size() < task.variables().size() || !task.matrix().isQuantifierFree()) {
            return Optional.empty();
        }
        List<Formula> conditions = new ArrayList<>();
        List<Formula> differences = new ArrayList<>();
        for (Formula part : task.matrix().conjuncts()) {
            boolean difference = part.disjuncts().stream().allMatch(each -> isDifference(each, task.variables()));
            if (Collections.disjoint(part.freeVariables(), task.variables())) {
                return Optional.empty();
            }
            (difference ? differences : conditions).add(part);
        }
        if (differences.isEmpty()) {
            return Optional.empty();
        }
        List<List<Variable>> tuples = tuples(task.variables(), conditions);
        List<Formula> links = new ArrayList<>();
        for (Formula part : differences) {
            boolean within = tuples.stream().anyMatch(tuple -> tuple.containsAll(part.freeVariables()));
            (within ? conditions : links).add(part);
        }
        List<Variable> first = tuples.get(0);
        Set<Formula> own = about(first, conditions);
        for (List<Variable> tuple : tuples) {
            if (tuple.size() != first.size()) {
                return Optional.empty();
            }
            Map<Variable, Variable> names = new HashMap<>();
            tuple.forEach(variable -> names.put(variable, first.get(tuple.indexOf(variable))));
            if (!about(tuple, conditions).stream()
                    .map(part -> part.rename(names))
                    .collect(Collectors.toSet())
                    .equals(own)) {
                return Optional.empty();
            }
        }
        Task system = new Task(first, Formula.and(own), task.context());
        return tuples.size() > 1 && sayAllDiffer(links, tuples, system)
                ? Optional.of(new Copies(system, tuples.size()))
                : Optional.empty();
    }

    private static boolean isDifference(Formula formula, List<Variable> bound) {
        if (!(formula instanceof Atom atom) || !atom.relation().isStrict()) {
            return false;
        }
        List<Variable> pair = atom.polynomial().variables();
        return pair.size() == 2
                && bound.containsAll(pair)
                && atom.polynomial().equals(Polynomial.of(pair.get(0)).subtract(Polynomial.of(pair.get(1))));
    }

    /** The classes of variables that the conditions connect, each in its natural order. */
    private static List<List<Variable>> tuples(List<Variable> variables, List<Formula> conditions) {
        List<Set<Variable>> classes = new ArrayList<>();
        variables.forEach(variable -> classes.add(Set.of(variable)));
        for (Formula part : conditions) {
            Budget.spend(5L * classes.size());
            Set<Variable> joined = new TreeSet<>();
            classes.removeIf(each -> !Collections.disjoint(each, part.freeVariables()) && joined.addAll(each));
            classes.add(joined);
        }
        return classes.stream()
                .filter(each -> !each.isEmpty())
                .map(List::copyOf)
                .toList();
    }

    private static Set<Formula> about(List<Variable> tuple, List<Formula> conditions) {
        return conditions.stream()
                .filter(part -> !Collections.disjoint(part.freeVariables(), tuple))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /**
     * Whether the links imply that all tuples differ, and hold for any different solutions in some order. For that,
     * each must compare places that determine a solution, and those by size must be in one place and form no cycle.
     */
    private static boolean sayAllDiffer(List<Formula> links, List<List<Variable>> tuples, Task system) {
        int count = tuples.size();
        boolean[][] apart = new boolean[count][count];
        boolean[][] below = new boolean[count][count];
        Set<Variable> ordered = new HashSet<>();
        for (Formula link : links) {
            int[] ends = IntStream.range(0, count)
                    .filter(i -> !Collections.disjoint(tuples.get(i), link.freeVariables()))
                    .toArray();
            if (ends.length != 2) {
                return false;
            }
            Set<Variable> places = new HashSet<>();
            for (Atom atom : link.atoms()) {
                List<Variable> pair = atom.polynomial().variables();
                int side = tuples.get(ends[0]).contains(pair.get(0)) ? 0 : 1;
                int place = tuples.get(ends[side]).indexOf(pair.get(0));
                if (place != tuples.get(ends[1 - side]).indexOf(pair.get(1))
                        || (atom.relation() != Relation.NE && !link.equals(atom))) {
                    return false;
                }
                places.add(system.variables().get(place));
                if (atom.relation() != Relation.NE) {
                    int lower = atom.relation() == Relation.LT ? side : 1 - side;
                    below[ends[lower]][ends[1 - lower]] = true;
                    ordered.addAll(places);
                }
            }
            if (!determine(places, system)) {
                return false;
            }
            apart[ends[0]][ends[1]] = true;
        }
        for (int via = 0; via < count; via++) {
            Budget.spend((long) count * count);
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < count; j++) {
                    below[i][j] |= below[i][via] && below[via][j];
                }
            }
        }
        return ordered.size() <= 1
                && IntStream.range(0, count)
                        .allMatch(j -> !below[j][j]
                                && IntStream.range(0, j).allMatch(i -> apart[i][j] || below[i][j] || below[j][i]));
    }

    /** Whether the other unknowns follow from these one by one, each by an equation of degree one in it. */
    private static boolean determine(Set<Variable> places, Task system) {
        Facts facts = system.facts();
        List<Variable> open = new ArrayList<>(Variables.without(system.variables(), places));
        for (int before = -1; before != open.size(); ) {
            before = open.size();
            for (Atom equation : system.equations()) {
                Polynomial polynomial = equation.polynomial();
                List<Variable> left = open.stream().filter(polynomial::contains).toList();
                if (left.size() == 1
                        && polynomial.degree(left.get(0)) == 1
                        && facts.isNonzero(polynomial.leadingCoefficient(left.get(0)))) {
                    open.remove(left.get(0));
                }
            }
        }
        return open.isEmpty();
    }
}

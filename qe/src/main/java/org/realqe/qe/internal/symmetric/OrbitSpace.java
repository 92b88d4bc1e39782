package org.realqe.qe.internal.symmetric;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Subsets;
import org.realqe.qe.internal.task.Task;

/**
 * A task in the invariants of a group that permutes two or three of its variables. For all permutations those are the
 * elementary symmetric functions, whose values come from real numbers just when the discriminant is at least 0. For
 * the rotations of three there is also the product of the differences, which is a square root of the discriminant.
 */
public final class OrbitSpace {
    private static final int MOST_VARIABLES = 8;

    private final Task task;
    private final List<Variable> moved;
    private final boolean cyclic;
    private final List<Map<Variable, Variable>> generators = new ArrayList<>();

    private OrbitSpace(Task task, List<Variable> moved, boolean cyclic) {
        this.task = task;
        this.moved = moved;
        this.cyclic = cyclic;
        generators.add(rotation(moved));
        if (!cyclic) {
            generators.add(rotation(moved.subList(0, 2)));
        }
    }

    /** The largest such group that permutes the conjuncts, if they are atoms. */
    public static Optional<OrbitSpace> of(Task task) {
        List<Formula> parts = task.matrix().conjuncts();
        if (task.variables().size() > MOST_VARIABLES || !parts.stream().allMatch(Atom.class::isInstance)) {
            return Optional.empty();
        }
        Census census = Census.of(task.matrix());
        List<OrbitSpace> candidates = new ArrayList<>();
        for (int size = 3; size >= 2; size--) {
            for (List<Variable> moved : Subsets.of(task.variables(), size, Integer.MAX_VALUE)) {
                if (moved.stream().map(census::weight).distinct().count() == 1) {
                    candidates.add(new OrbitSpace(task, moved, false));
                    if (size == 3) {
                        candidates.add(new OrbitSpace(task, moved, true));
                    }
                }
            }
        }
        Set<Formula> atoms = Set.copyOf(parts);
        return candidates.stream()
                .filter(group -> group.generators.stream()
                        .allMatch(names -> parts.stream().allMatch(part -> atoms.contains(part.rename(names)))))
                .findFirst();
    }

    private static Map<Variable, Variable> rotation(List<Variable> cycle) {
        Map<Variable, Variable> names = new HashMap<>();
        for (int i = 0; i < cycle.size(); i++) {
            names.put(cycle.get(i), cycle.get((i + 1) % cycle.size()));
        }
        return names;
    }

    public List<Variable> moved() {
        return moved;
    }

    /** The equivalent task. The moved variables now stand for the elementary symmetric functions, in order. */
    public Formula formula() {
        Set<Variable> taken = new HashSet<>(task.matrix().freeVariables());
        taken.addAll(task.context().freeVariables());
        Variable root = Variable.fresh("d", taken);
        Polynomial discriminant = inElementary(differences().pow(2));
        List<Formula> parts = new ArrayList<>();
        parts.add(
                cyclic
                        ? Formula.atom(Polynomial.of(root).pow(2).subtract(discriminant), Relation.EQ)
                        : Formula.atom(discriminant, Relation.GE));
        Set<Formula> done = new HashSet<>();
        for (Atom atom : task.matrix().atoms()) {
            if (!done.contains(atom)) {
                List<Polynomial> orbit = orbit(atom);
                orbit.forEach(image -> done.add(Formula.atom(image, upward(atom))));
                for (Polynomial invariant : invariants(orbit, upward(atom))) {
                    parts.add(Formula.atom(inInvariants(invariant, root), upward(atom)));
                }
            }
        }
        return task.over(Formula.exists(List.of(root), Formula.and(parts)));
    }

    private static Relation upward(Atom atom) {
        return atom.relation().holds(1) ? atom.relation() : atom.relation().mirror();
    }

    /** The images of the polynomial that has the upward relation. */
    private List<Polynomial> orbit(Atom atom) {
        List<Polynomial> orbit = new ArrayList<>();
        orbit.add(
                upward(atom) == atom.relation()
                        ? atom.polynomial()
                        : atom.polynomial().negate());
        for (int i = 0; i < orbit.size(); i++) {
            for (Map<Variable, Variable> names : generators) {
                Polynomial image = orbit.get(i).rename(names);
                if (!orbit.contains(image)) {
                    orbit.add(image);
                }
            }
        }
        return orbit;
    }

    /** Real numbers are all positive, all at least 0, or all 0, just when their elementary symmetric functions are. */
    private static List<Polynomial> invariants(List<Polynomial> orbit, Relation relation) {
        return relation == Relation.NE ? List.of(Polynomial.product(orbit)) : ElementaryFunctions.of(orbit);
    }

    private Polynomial differences() {
        Polynomial product = Polynomial.ONE;
        for (List<Variable> pair : Subsets.of(moved, 2, Integer.MAX_VALUE)) {
            product = product.multiply(Polynomial.of(pair.get(0)).subtract(Polynomial.of(pair.get(1))));
        }
        return product;
    }

    /** Twice an invariant: its symmetric part, and its alternating part, which the differences divide. */
    private Polynomial inInvariants(Polynomial invariant, Variable root) {
        Polynomial mirrored = invariant.rename(rotation(moved.subList(0, 2)));
        Polynomial alternating = invariant.subtract(mirrored);
        Polynomial cofactor = alternating.isZero() ? alternating : alternating.divideExact(differences());
        return inElementary(invariant.add(mirrored)).add(inElementary(cofactor).multiply(Polynomial.of(root)));
    }

    private Polynomial inElementary(Polynomial symmetric) {
        return ElementaryFunctions.express(symmetric, moved);
    }
}

package org.realqe.qe.internal.learn;

import static org.realqe.qe.internal.sat.ClauseSolver.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.simplex.HalfSpace;
import org.realqe.qe.internal.simplex.LinearForm;
import org.realqe.qe.internal.simplex.Rational;

/**
 * Holds enough variables to a few simple values each that every product becomes linear, and gives more values to those
 * that a refutation blames (Borralleras, Lucas, Oliveras, Rodríguez-Carbonell and Rubio, 2012). That a variable keeps to
 * its values is an assumption, so a refutation that blames none refutes the formula.
 */
public final class GridSearch {
    /** Which variables are held first. */
    public enum Preference {
        /** Those that a conjunct bounds, as the multipliers of Farkas's lemma are. */
        BOUNDED,
        /** Those in the most products. */
        FREQUENT
    }

    private static final int MOST_VALUES = 40;

    private static final class Axis {
        final List<Integer> products = new ArrayList<>();
        /** The literal that chooses each value. */
        final Map<Rational, Integer> choices = new LinkedHashMap<>();

        int guard;
        int widenings;
    }

    private final Abstraction abstraction;
    private final Columns columns;
    private final LinearSolver solver;
    private final Map<Integer, Axis> axes = new TreeMap<>();
    /** The values that the formula's equations in one variable name. */
    private final Map<Integer, Set<Rational>> named = new HashMap<>();

    private GridSearch(Formula formula, Preference preference) {
        abstraction = Abstraction.of(formula);
        columns = abstraction.columns();
        solver = abstraction.player().solver();
        Set<Integer> bounded = new HashSet<>();
        Set<Formula> conjuncts = new HashSet<>(formula.conjuncts());
        for (Atom atom : formula.atoms()) {
            if (atom.polynomial().variables().size() == 1 && atom.polynomial().totalDegree() == 1) {
                int column = columns.of(atom.polynomial().variables().get(0));
                LinearForm form = columns.form(atom.polynomial());
                if (atom.relation() == Relation.EQ) {
                    Rational value =
                            form.coefficientOf(LinearForm.CONSTANT).negate().divide(form.coefficientOf(column));
                    named.computeIfAbsent(column, _ -> new TreeSet<>()).add(value);
                }
                if (preference == Preference.BOUNDED && conjuncts.contains(atom)) {
                    bounded.add(column);
                }
            }
        }
        cover(bounded);
    }

    /** Nothing if the values run out. */
    public static Optional<Decision> decide(Formula formula, Preference preference) {
        return new GridSearch(formula, preference).search();
    }

    /** Each product is a held variable times a smaller one. */
    private void cover(Set<Integer> bounded) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (int column = 0; column < columns.count(); column++) {
            if (columns.isProduct(column)) {
                columns.factors(column).forEach(factor -> counts.merge(factor, 1, Integer::sum));
            }
        }
        Comparator<Integer> merit = Ordering.<Integer, Boolean>comparing(bounded::contains)
                .thenComparing(factor -> named.getOrDefault(factor, Set.of()).size() > 1)
                .thenComparing(axes::containsKey)
                .thenComparing(factor -> counts.getOrDefault(factor, 0));
        for (int column = 0; column < columns.count(); column++) {
            if (columns.isProduct(column)) {
                int held = Collections.max(columns.factors(column), merit);
                axes.computeIfAbsent(held, _ -> new Axis()).products.add(column);
                columns.of(columns.over(column, held));
            }
        }
    }

    private Optional<Decision> search() {
        axes.forEach(this::widen);
        while (true) {
            Optional<Player.Move> move = abstraction
                    .player()
                    .move(axes.values().stream().mapToInt(axis -> axis.guard).toArray());
            if (move.isPresent()) {
                return abstraction.model(move.get());
            }
            List<Integer> core = Arrays.stream(solver.core()).boxed().toList();
            if (core.isEmpty()) {
                return Optional.of(new Decision.Refutation(List.of()));
            }
            Budget.spend((long) axes.size() * core.size());
            List<Integer> blamed = axes.keySet().stream()
                    .filter(column -> core.contains(axis(column).guard)
                            && axis(column).choices.size() < MOST_VALUES)
                    .toList();
            if (blamed.isEmpty()) {
                return Optional.empty();
            }
            blamed.forEach(column -> widen(column, axis(column)));
        }
    }

    private Axis axis(int column) {
        return Objects.requireNonNull(axes.get(column));
    }

    /** 0 and 1, then -1 and 2, then the halves, and on by powers of two and the integers. */
    private static List<Rational> values(int widening) {
        if (widening < 2) {
            return List.of(Rational.of(-widening), Rational.of(widening + 1));
        }
        Rational whole = Rational.of(widening + 1);
        Rational power = Rational.powerOfTwo(widening);
        return List.of(
                whole,
                Rational.of(-widening),
                Rational.powerOfTwo(1 - widening),
                Rational.powerOfTwo(1 - widening).negate(),
                power);
    }

    private void widen(int column, Axis axis) {
        List<Rational> more = new ArrayList<>(values(axis.widenings++));
        more.addAll(named.getOrDefault(column, Set.of()));
        for (Rational value : more) {
            axis.choices.computeIfAbsent(value, _ -> choice(column, value, axis.products));
        }
        axis.guard = solver.newBoolean();
        solver.add(IntStream.concat(
                        IntStream.of(not(axis.guard)),
                        axis.choices.values().stream().mapToInt(Integer::intValue))
                .toArray());
    }

    /** A literal that says that the variable has the value, and so scales the rest of each product. */
    private int choice(int column, Rational value, List<Integer> products) {
        LinearForm offset = LinearForm.offset(column, value);
        int choice = solver.newBoolean();
        HalfSpace above = new HalfSpace(offset, false);
        solver.hint(choice, not(solver.literal(above)), not(solver.literal(above.opposite())));
        List<LinearForm> zeros = new ArrayList<>(List.of(offset));
        for (int product : products) {
            zeros.add(columns.product(
                    offset, LinearForm.offset(columns.of(columns.over(product, column)), Rational.ZERO)));
        }
        for (LinearForm zero : zeros) {
            solver.add(not(choice), solver.literal(new HalfSpace(zero, false)));
            solver.add(not(choice), solver.literal(new HalfSpace(zero.negate(), false)));
        }
        return choice;
    }
}

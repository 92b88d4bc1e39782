package org.realqe.geometry.internal.figure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * The full turns of the unknown angles, which range over all integers. They occur only in linear atoms of their own, so
 * finitely many values stand for all, and with those the formulas are again about real numbers alone.
 */
final class Turns {
    private static final int MOST_CASES = 20_000;

    /** In order of creation, so that one bound inside the scope of another comes after it. */
    private final List<Variable> all = new ArrayList<>();

    private int cases;

    void add(Variable turns) {
        all.add(turns);
    }

    static Misuse tooMany() {
        return new Misuse("the relations between the unknown angles leave too many cases of their full turns;"
                + " bound each angle, as in 0 <= t < 2*pi");
    }

    boolean areFreeIn(Formula formula) {
        return !Collections.disjoint(all, formula.freeVariables());
    }

    /** The formula with its quantifiers over turns written out as cases. It has no free turns. */
    Formula expand(Formula formula) {
        if (formula.isQuantifierFree() || among(formula).isEmpty()) {
            return formula;
        }
        if (formula instanceof Junction junction) {
            return junction.map(this::expand);
        }
        Quantified block = (Quantified) formula;
        boolean universal = block.quantifier() == Quantifier.FORALL;
        List<Variable> bound = all.stream().filter(block.variables()::contains).toList();
        Formula body = cases(bound, universal ? block.body().negate() : block.body());
        return block.with(universal ? body.negate() : body);
    }

    /** That the formula holds for some values of these turns. */
    private Formula cases(List<Variable> bound, Formula formula) {
        if (bound.isEmpty()) {
            return expand(formula);
        }
        List<Formula> parts = new ArrayList<>();
        List<Formula> turning = new ArrayList<>();
        for (Formula part : formula.conjuncts()) {
            if (areFreeIn(part)) {
                turning.add(part);
            } else {
                parts.add(expand(part));
            }
        }
        parts.add(Formula.or(samples(bound, List.of(Formula.and(turning))).keySet().stream()
                .map(values -> values.get(0))
                .toList()));
        return Formula.and(parts);
    }

    /**
     * Values of the free turns that give every case of the formulas in which the first can hold.
     *
     * @return for each case the formulas without turns, and the values that make them so
     */
    private Map<List<Formula>, Map<Variable, BigFraction>> samples(List<Variable> free, List<Formula> formulas) {
        Map<List<Formula>, Map<Variable, BigFraction>> found = Map.of(formulas, Map.of());
        for (int i = 0; i < free.size(); i++) {
            Map<List<Formula>, Map<Variable, BigFraction>> longer = new LinkedHashMap<>();
            List<Variable> open = free.subList(i, free.size());
            found.forEach((rest, values) -> {
                for (BigInteger value : candidates(open, rest)) {
                    Map<Variable, BigFraction> more = new HashMap<>(values);
                    more.put(open.get(0), new BigFraction(value));
                    List<Formula> next = rest.stream()
                            .map(formula -> formula.specialize(more))
                            .map(formula -> areFreeIn(formula) ? formula : expand(formula))
                            .toList();
                    if (next.get(0) != Truth.FALSE) {
                        longer.putIfAbsent(next, more);
                    }
                }
            });
            found = longer;
        }
        return found;
    }

    /** For the first of the open turns; the others, and then the bound ones, are chosen after it. */
    private List<BigInteger> candidates(List<Variable> open, List<Formula> formulas) {
        List<Polynomial> linear = formulas.stream()
                .flatMap(formula -> among(formula).stream())
                .distinct()
                .toList();
        List<Variable> inner = new ArrayList<>(open.subList(1, open.size()));
        all.stream().filter(turns -> !open.contains(turns)).forEach(inner::add);
        List<BigInteger> values = TurnSamples.of(linear, open.get(0), inner);
        cases += values.size();
        if (cases > MOST_CASES) {
            throw tooMany();
        }
        return values;
    }

    /** The polynomials of the atoms about turns. */
    private List<Polynomial> among(Formula formula) {
        if (all.isEmpty()) {
            return List.of();
        }
        List<Polynomial> linear = new ArrayList<>();
        for (Atom atom : formula.atoms()) {
            if (areFreeIn(atom)) {
                if (atom.polynomial().totalDegree() > 1 || !all.containsAll(atom.freeVariables())) {
                    throw new IllegalStateException("turns are mixed with real numbers in " + atom);
                }
                linear.add(atom.polynomial());
            }
        }
        return linear;
    }

    /** The formula with no quantifier over turns, wherever the free ones satisfy their definitions. */
    Formula within(Map<Variable, List<BigFraction>> grid, Formula formula) {
        if (among(formula).stream().allMatch(p -> grid.keySet().containsAll(p.variables()))) {
            return formula;
        }
        if (formula instanceof Junction junction) {
            return junction.map(part -> within(grid, part));
        }
        for (Variable turns : formula.freeVariables()) {
            List<BigFraction> values = grid.get(turns);
            if (values != null) {
                return Formula.or(values.stream()
                        .map(value -> Formula.and(
                                Formula.atom(offset(turns, value), Relation.EQ),
                                within(grid, formula.specialize(Map.of(turns, value)))))
                        .toList());
            }
        }
        return expand(formula);
    }

    /** For each free variable, values among which every case of the claim under the hypotheses occurs. */
    Map<Variable, List<BigFraction>> grid(List<Variable> free, List<Formula> hypotheses, Formula claim) {
        List<Formula> turning = hypotheses.stream().filter(this::areFreeIn).toList();
        Collection<Map<Variable, BigFraction>> samples =
                samples(free, List.of(Formula.and(turning), claim)).values();
        Map<Variable, List<BigFraction>> grid = new LinkedHashMap<>();
        for (Variable turns : free) {
            List<BigFraction> values = samples.stream()
                    .map(sample -> Objects.requireNonNull(sample.get(turns)))
                    .distinct()
                    .toList();
            grid.put(turns, values.isEmpty() ? List.of(BigFraction.ZERO) : values);
        }
        return grid;
    }

    /** Confines a variable to these values. */
    static Definition definition(Variable turns, List<BigFraction> values) {
        return new Definition(
                turns,
                Polynomial.product(
                        values.stream().map(value -> offset(turns, value)).toList()),
                Truth.TRUE);
    }

    private static Polynomial offset(Variable turns, BigFraction value) {
        return Polynomial.of(turns).subtract(Polynomial.of(value.getNumerator()));
    }
}

package org.realqe.qe.internal.learn;

import static org.realqe.qe.internal.sat.ClauseSolver.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.sat.ClauseSolver;
import org.realqe.qe.internal.simplex.HalfSpace;
import org.realqe.qe.internal.simplex.LinearForm;

/**
 * Formulas as clauses: each distinct part has a literal that implies it (Plaisted and Greenbaum). The literal of a
 * quantified part implies its body for some values of its variables, which no other quantifier may bind. That is all of
 * an existential part's meaning, and a consequence of a universal one's.
 */
final class Skeleton {
    /** Half-spaces and universal parts that together imply a formula. */
    record Implicant(Set<HalfSpace> halves, List<Quantified> universal) {}

    private final Columns columns;
    private final LinearSolver solver;
    private final Map<Formula, Integer> literals = new HashMap<>();

    Skeleton(Columns columns, LinearSolver solver) {
        this.columns = columns;
        this.solver = solver;
    }

    void require(Formula formula) {
        for (Formula part : formula.conjuncts()) {
            solver.add(literal(part));
        }
    }

    int literal(Formula formula) {
        Budget.spend(5);
        Integer known = literals.get(formula);
        if (known == null) {
            known = encode(formula);
            literals.put(formula, known);
        }
        return known;
    }

    private int encode(Formula formula) {
        if (formula instanceof Atom atom) {
            int[] sides = halves(atom).stream().mapToInt(solver::literal).toArray();
            if (sides.length == 1) {
                return sides[0];
            }
            if (atom.relation() == Relation.NE) {
                return gate(false, sides);
            }
            int both = gate(true, sides);
            solver.hint(both, not(sides[0]), not(sides[1]));
            return both;
        }
        if (formula instanceof Junction junction) {
            int[] parts = new int[junction.parts().size()];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = literal(junction.parts().get(i));
            }
            int gate = gate(junction instanceof And, parts);
            if (junction instanceof Or) {
                hull(junction.parts()).forEach(half -> solver.add(not(gate), solver.literal(half)));
            }
            return gate;
        }
        if (formula instanceof Quantified quantified) {
            return gate(true, literal(quantified.body()));
        }
        return formula == Truth.TRUE ? ClauseSolver.TRUE : not(ClauseSolver.TRUE);
    }

    /** For each direction in which all the cases are bounded, the weakest bound. It holds with no choice among them. */
    private Collection<HalfSpace> hull(List<Formula> cases) {
        Map<LinearForm, HalfSpace> weakest = bounds(cases.get(0));
        for (int i = 1; i < cases.size() && !weakest.isEmpty(); i++) {
            Map<LinearForm, HalfSpace> own = bounds(cases.get(i));
            weakest.keySet().retainAll(own.keySet());
            own.forEach((direction, half) ->
                    weakest.computeIfPresent(direction, (_, old) -> half.isWithin(old) ? old : half));
        }
        return weakest.values();
    }

    private Map<LinearForm, HalfSpace> bounds(Formula formula) {
        Map<LinearForm, HalfSpace> found = new LinkedHashMap<>();
        for (Formula part : formula.conjuncts()) {
            Budget.spend(15);
            if (part instanceof Atom atom && atom.relation() != Relation.NE) {
                halves(atom).forEach(half -> found.put(half.form().direction(), half));
            }
        }
        return found;
    }

    private int gate(boolean conjunction, int... parts) {
        int gate = solver.newBoolean();
        if (conjunction) {
            for (int part : parts) {
                solver.add(not(gate), part);
            }
        } else {
            int[] clause = Arrays.copyOf(parts, parts.length + 1);
            clause[parts.length] = not(gate);
            solver.add(clause);
        }
        return gate;
    }

    /** An equation is both of its two, and its negation either. */
    private List<HalfSpace> halves(Atom atom) {
        LinearForm form = columns.form(atom.polynomial());
        Relation relation = atom.relation();
        HalfSpace first = new HalfSpace(relation.holds(1) ? form : form.negate(), relation.isStrict());
        return !relation.isOrder()
                ? List.of(first, new HalfSpace(first.form().negate(), first.strict()))
                : List.of(first);
    }

    /** Why a formula holds whose conjuncts the solver has just made true. */
    Implicant implicant(Formula formula) {
        Implicant found = new Implicant(new LinkedHashSet<>(), new ArrayList<>());
        Set<Formula> taken = new HashSet<>();
        // Atoms first, so that disjunctions can use them again.
        formula.conjuncts().stream().filter(Atom.class::isInstance).forEach(atom -> collect(atom, taken, found));
        collect(formula, taken, found);
        return found;
    }

    private void collect(Formula formula, Set<Formula> taken, Implicant found) {
        Budget.spend(12);
        if (!taken.add(formula)) {
            return;
        }
        if (formula instanceof Atom atom) {
            List<HalfSpace> halves = halves(atom);
            found.halves.addAll(
                    atom.relation() == Relation.NE
                            ? List.of(halves.get(solver.isTrue(solver.literal(halves.get(0))) ? 0 : 1))
                            : halves);
        } else if (formula instanceof And and) {
            and.parts().forEach(part -> collect(part, taken, found));
        } else if (formula instanceof Junction or) {
            collect(cheapestTrue(or.parts(), taken), taken, found);
        } else if (formula instanceof Quantified quantified && quantified.quantifier() == Quantifier.EXISTS) {
            collect(quantified.body(), taken, found);
        } else if (formula instanceof Quantified quantified) {
            found.universal.add(quantified);
        }
    }

    private Formula cheapestTrue(List<Formula> parts, Set<Formula> taken) {
        Formula best = null;
        long least = Long.MAX_VALUE;
        for (Formula part : parts) {
            if (solver.isTrue(literal(part))) {
                long size = part instanceof Atom atom ? atom.polynomial().totalDegree() : part.size();
                long cost = taken.contains(part) ? 0 : part.isQuantifierFree() ? size : size << 20;
                best = cost < least ? part : best;
                least = Math.min(cost, least);
            }
        }
        return Objects.requireNonNull(best);
    }
}

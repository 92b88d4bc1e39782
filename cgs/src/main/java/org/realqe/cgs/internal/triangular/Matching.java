package org.realqe.cgs.internal.triangular;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * A largest matching of unknowns to equations that contain them, later unknowns first. It looks only at which variables
 * occur, so it guesses which are dependent and in what order to solve, and decides nothing.
 */
public final class Matching {
    private final List<Polynomial> equations;
    private final List<Variable> unknowns;

    /** For each equation the index of its unknown, or -1. */
    private final int[] partner;

    /** Equations, and all the unknowns in them. */
    public record Block(List<Polynomial> equations, List<Variable> unknowns) {}

    public Matching(List<Polynomial> equations, List<Variable> unknowns) {
        this.equations = equations;
        this.unknowns = unknowns;
        partner = equations.stream().mapToInt(equation -> -1).toArray();
        for (int unknown = unknowns.size() - 1; unknown >= 0; unknown--) {
            augment(unknown, new HashSet<>());
        }
    }

    private boolean augment(int unknown, Set<Integer> visited) {
        Budget.spend(equations.size());
        for (int i = 0; i < partner.length; i++) {
            if (equations.get(i).contains(unknowns.get(unknown))
                    && visited.add(i)
                    && (partner[i] < 0 || augment(partner[i], visited))) {
                partner[i] = unknown;
                return true;
            }
        }
        return false;
    }

    public List<Variable> unmatched() {
        return unknowns.stream().filter(v -> equationOf(v) < 0).toList();
    }

    /** The equations in the fewest unknowns that seem to determine those; all the equations if none do. */
    public Block firstBlock() {
        Set<Variable> best = new LinkedHashSet<>(unknowns);
        for (Polynomial equation : equations) {
            Set<Variable> needed = new LinkedHashSet<>();
            if (collect(equation, needed) && needed.size() < best.size()) {
                best = needed;
            }
        }
        Set<Variable> chosen = best;
        List<Polynomial> inside = new ArrayList<>();
        for (Polynomial equation : equations) {
            if (unknowns.stream().filter(equation::contains).allMatch(chosen::contains)) {
                inside.add(equation);
            }
        }
        return new Block(inside, unknowns.stream().filter(chosen::contains).toList());
    }

    /** Adds the unknowns that this equation depends on; false if one of them has no equation. */
    private boolean collect(Polynomial equation, Set<Variable> needed) {
        for (Variable v : unknowns) {
            if (equation.contains(v) && needed.add(v)) {
                int next = equationOf(v);
                if (next < 0 || !collect(equations.get(next), needed)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int equationOf(Variable v) {
        Budget.spend(partner.length);
        for (int i = 0; i < partner.length; i++) {
            if (partner[i] >= 0 && unknowns.get(partner[i]).equals(v)) {
                return i;
            }
        }
        return -1;
    }
}

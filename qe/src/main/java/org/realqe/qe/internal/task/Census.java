package org.realqe.qe.internal.task;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;

/** How heavily each variable occurs in a formula. Choices among variables and methods are guessed from it. */
public final class Census {
    private static final int[] ABSENT = new int[3];

    /** For each variable: its highest degree, the sum of its exponents over all terms, and its number of atoms. */
    private final Map<Variable, int[]> counts = new HashMap<>();

    private int terms;

    private Census() {}

    public static Census of(Formula formula) {
        Census census = new Census();
        for (Atom atom : formula.atoms()) {
            census.add(atom.polynomial());
        }
        return census;
    }

    private void add(Polynomial polynomial) {
        List<Variable> variables = polynomial.variables();
        Budget.spend((long) variables.size() * (3 + polynomial.size() / 2));
        terms += polynomial.size();
        for (int i = 0; i < variables.size(); i++) {
            int[] count = counts.computeIfAbsent(variables.get(i), _ -> new int[3]);
            count[2]++;
            for (int term = 0; term < polynomial.size(); term++) {
                int exponent = polynomial.exponent(term, i);
                count[0] = Math.max(count[0], exponent);
                count[1] += Math.min(exponent, 100);
            }
        }
    }

    public int degree(Variable variable) {
        return counts.getOrDefault(variable, ABSENT)[0];
    }

    /** The sum of the variable's exponents over all terms. */
    public int weight(Variable variable) {
        return counts.getOrDefault(variable, ABSENT)[1];
    }

    /** The sum of the variable's exponents over the terms of one polynomial. */
    public static int weight(Polynomial polynomial, Variable variable) {
        Census census = new Census();
        census.add(polynomial);
        return census.weight(variable);
    }

    public int atoms(Variable variable) {
        return counts.getOrDefault(variable, ABSENT)[2];
    }

    /** The number of terms in all distinct atoms. */
    public int terms() {
        return terms;
    }

    /** The number of monomials within the degrees of all variables. */
    public double box() {
        double box = 1;
        for (int[] count : counts.values()) {
            box *= 1.0 + count[0];
        }
        return box;
    }

    /** The number of variables, free and bound. */
    public int variables() {
        return counts.size();
    }
}

package org.realqe.qe.internal.shrink;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** Sets of a task's variables, as bits, in which the terms of certain polynomials have degrees of one parity. */
final class Parities {
    static final int MOST_VARIABLES = 64;

    private final List<Variable> variables;
    private final List<Long> basis = new ArrayList<>();

    Parities(List<Variable> variables) {
        this.variables = variables;
        for (int i = 0; i < variables.size(); i++) {
            basis.add(1L << i);
        }
    }

    /** Keeps the sets whose negation turns the polynomial into itself or, if that is allowed, into its negative. */
    void require(Polynomial polynomial, boolean mayChangeSign) {
        long first = mayChangeSign ? odd(polynomial, 0) : 0;
        for (int term = 0; term < polynomial.size() && !basis.isEmpty(); term++) {
            keepEven(first ^ odd(polynomial, term));
        }
    }

    /** A basis, over the field of two elements, of the sets that are left. */
    List<List<Variable>> sets() {
        List<List<Variable>> sets = new ArrayList<>();
        for (long bits : basis) {
            List<Variable> set = new ArrayList<>();
            for (int i = 0; i < variables.size(); i++) {
                if ((bits >>> i & 1) != 0) {
                    set.add(variables.get(i));
                }
            }
            sets.add(set);
        }
        return sets;
    }

    private void keepEven(long row) {
        long pivot = 0;
        for (int i = basis.size() - 1; i >= 0; i--) {
            if (Long.bitCount(basis.get(i) & row) % 2 == 0) {
                continue;
            }
            if (pivot == 0) {
                pivot = basis.remove(i);
            } else {
                basis.set(i, basis.get(i) ^ pivot);
            }
        }
    }

    private long odd(Polynomial polynomial, int term) {
        long odd = 0;
        Budget.spend(2L * variables.size());
        for (int i = 0; i < polynomial.variables().size(); i++) {
            int index = polynomial.exponent(term, i) % 2 == 0
                    ? -1
                    : variables.indexOf(polynomial.variables().get(i));
            odd |= index < 0 ? 0 : 1L << index;
        }
        return odd;
    }
}

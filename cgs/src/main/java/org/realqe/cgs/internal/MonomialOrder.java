package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * A block order, graded reverse lexicographic within each block. Earlier blocks, and earlier variables of a block, are
 * greater. The lexicographic order has one block for each variable.
 */
public final class MonomialOrder {
    private final List<List<Variable>> blocks;
    private final List<Variable> variables;

    private MonomialOrder(List<List<Variable>> blocks) {
        List<List<Variable>> kept = new ArrayList<>();
        List<Variable> all = new ArrayList<>();
        for (List<Variable> block : blocks) {
            if (!block.isEmpty()) {
                kept.add(List.copyOf(block));
                all.addAll(block);
            }
        }
        if (new HashSet<>(all).size() != all.size()) {
            throw new IllegalArgumentException("a variable is listed twice in " + all);
        }
        this.blocks = List.copyOf(kept);
        this.variables = List.copyOf(all);
    }

    public static MonomialOrder lex(List<Variable> variables) {
        List<List<Variable>> blocks = new ArrayList<>();
        for (Variable variable : variables) {
            blocks.add(List.of(variable));
        }
        return new MonomialOrder(blocks);
    }

    public static MonomialOrder grevlex(List<Variable> variables) {
        return new MonomialOrder(List.of(variables));
    }

    public static MonomialOrder blocks(List<List<Variable>> blocks) {
        return new MonomialOrder(blocks);
    }

    /** The order in which this one decides first, and the other breaks ties. */
    public MonomialOrder above(MonomialOrder lower) {
        List<List<Variable>> all = new ArrayList<>(blocks);
        all.addAll(lower.blocks);
        return new MonomialOrder(all);
    }

    /** This order, with the other variables of the polynomials as a last block. */
    public MonomialOrder covering(Collection<Polynomial> polynomials) {
        List<Variable> others = others(polynomials);
        return others.isEmpty() ? this : above(grevlex(others));
    }

    /** The variables of the polynomials that this order lacks, sorted. */
    public List<Variable> others(Collection<Polynomial> polynomials) {
        TreeSet<Variable> others = new TreeSet<>();
        for (Polynomial polynomial : polynomials) {
            others.addAll(polynomial.variables());
        }
        variables.forEach(others::remove);
        return List.copyOf(others);
    }

    /** Greatest first. Exponent vectors are indexed like this list. */
    public List<Variable> variables() {
        return variables;
    }

    List<List<Variable>> parts() {
        return blocks;
    }

    /** Compares two exponent vectors. */
    public int compare(int[] left, int[] right) {
        int start = 0;
        for (List<Variable> block : blocks) {
            int end = start + block.size();
            long difference = 0;
            for (int i = start; i < end; i++) {
                difference += left[i] - right[i];
            }
            for (int i = end - 1; difference == 0 && i > start; i--) {
                difference = (long) right[i] - left[i];
            }
            if (difference != 0) {
                return Long.signum(difference);
            }
            start = end;
        }
        return 0;
    }

    /** The coefficients, which are polynomials in the other variables, by descending monomial in this order's. */
    public NavigableMap<int[], Polynomial> terms(Polynomial polynomial) {
        List<Variable> own = polynomial.variables();
        int[] position = own.stream().mapToInt(variables::indexOf).toArray();
        Comparator<int[]> descending = Collections.reverseOrder(this::compare);
        NavigableMap<int[], Polynomial.Builder> builders = new TreeMap<>(descending);
        Budget.spend(60 + polynomial.size() * (40L + 2L * own.size()));
        for (int t = 0; t < polynomial.size(); t++) {
            int[] monomial = new int[variables.size()];
            int[] rest = new int[own.size()];
            for (int v = 0; v < rest.length; v++) {
                if (position[v] < 0) {
                    rest[v] = polynomial.exponent(t, v);
                } else {
                    monomial[position[v]] = polynomial.exponent(t, v);
                }
            }
            builders.computeIfAbsent(monomial, _ -> new Polynomial.Builder(own)).add(polynomial.coefficient(t), rest);
        }
        NavigableMap<int[], Polynomial> terms = new TreeMap<>(descending);
        builders.forEach((monomial, builder) -> terms.put(monomial, builder.build()));
        return terms;
    }

    /** The leading coefficient of a non-zero polynomial, a polynomial in the variables that this order lacks. */
    public Polynomial leadingCoefficient(Polynomial polynomial) {
        return terms(polynomial).firstEntry().getValue();
    }

    @Override
    public String toString() {
        return blocks.toString();
    }
}

package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * Takes rows to a ring with one more variable, the least, and back. Homogeneous rows are completed degree by degree, where
 * every row belongs to the final basis and so cannot swell.
 */
final class Homogenisation {
    final Packing wide;
    private final Packing target;

    Homogenisation(Packing target) {
        Variable extra = Variable.fresh("h", new HashSet<>(target.order.variables()));
        this.target = target;
        this.wide = new Packing(target.order.above(MonomialOrder.lex(List.of(extra))), target.modular);
    }

    /** Whether a homogeneous row is a power of the extra variable. */
    boolean isUnit(Row row) {
        return wide.exponents(row.lead, 0)[target.order.variables().size()] == wide.degree(row.lead, 0);
    }

    /** The rows without the extra variable whose leading monomials are then minimal, ascending. */
    List<Row> dehomogenised(List<Row> rows) {
        List<Row> ascending = convert(rows, wide, target);
        ascending.sort((left, right) -> target.compare(left.lead, 0, right.lead, 0));
        List<Row> minimal = new ArrayList<>();
        for (Row row : ascending) {
            if (Reduction.divisorOf(target, minimal, row.lead, 0) == null) {
                minimal.add(row);
            }
        }
        return minimal;
    }

    /**
     * Repacks rows, which gain a last variable that homogenises them, or lose it, as the new packing demands. To gain it
     * they must come in a degree order.
     */
    static List<Row> convert(List<Row> rows, Packing from, Packing to) {
        int count = to.order.variables().size();
        List<Polynomial> converted = new ArrayList<>();
        for (Row row : rows) {
            Budget.spend(row.terms.size * (4L + count));
            Polynomial.Builder builder = new Polynomial.Builder(to.order.variables());
            for (int t = 0; t < row.terms.size; t++) {
                int at = t * from.words;
                int[] exponents = Arrays.copyOf(from.exponents(row.terms.monomials, at), count);
                if (count > from.order.variables().size()) {
                    exponents[count - 1] = from.degree(row.lead, 0) - from.degree(row.terms.monomials, at);
                }
                builder.add(row.terms.coefficient(t), exponents);
            }
            converted.add(builder.build());
        }
        return GroebnerBasis.pack(to, converted);
    }
}

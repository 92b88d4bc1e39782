package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * Completes the homogenised generators degree by degree, where every row belongs to the final basis and so cannot
 * swell. For an elimination order it starts from a basis for the degree order, whose Hilbert series then says when a
 * degree is complete (Traverso, 1996).
 */
final class Homogenisation implements Route {
    private final Packing target;
    private final List<Row> generators;
    private Packing packing;
    private @Nullable Completion graded;
    private @Nullable Buchberger homogeneous;

    Homogenisation(Packing target, List<Row> generators) {
        this.target = target;
        this.generators = generators;
        this.packing = target;
    }

    @Override
    public boolean step() {
        if (homogeneous != null) {
            return homogeneous.step();
        }
        if (target.order.parts().size() <= 1) {
            homogeneous = homogenise(generators);
        } else if (graded == null) {
            Packing degreeOrder = new Packing(MonomialOrder.grevlex(target.order.variables()), target.modular);
            graded = new Completion(degreeOrder, List.of(), convert(generators, degreeOrder));
            packing = degreeOrder;
        } else if (!graded.step()) {
            List<Row> basis = graded.finish();
            HilbertSeries series = new HilbertSeries(packing, basis);
            homogeneous = homogenise(basis);
            homogeneous.expect(series);
        }
        return true;
    }

    @Override
    public int bits() {
        return homogeneous != null ? homogeneous.bits() : graded != null ? graded.bits() : 0;
    }

    @Override
    public List<Row> finish() {
        while (homogeneous == null || !homogeneous.isDone()) {
            step();
        }
        List<Row> rows = convert(homogeneous.minimalBasis(), target);
        rows.sort((left, right) -> target.compare(left.lead, 0, right.lead, 0));
        List<Row> minimal = new ArrayList<>();
        for (Row row : rows) {
            if (Reduction.divisorOf(target, minimal, row.lead, 0) == null) {
                minimal.add(row);
            }
        }
        return new Buchberger(target, minimal, List.of(), false).finish();
    }

    private Buchberger homogenise(List<Row> rows) {
        Variable extra = Variable.fresh("h", new HashSet<>(target.order.variables()));
        Packing wide = new Packing(target.order.above(MonomialOrder.lex(List.of(extra))), target.modular);
        List<Row> converted = convert(rows, wide);
        packing = wide;
        return new Buchberger(wide, List.of(), converted, false);
    }

    /** Repacks rows, which gain a last variable that homogenises them, or lose it, as the new packing demands. */
    private List<Row> convert(List<Row> rows, Packing to) {
        int count = to.order.variables().size();
        List<Polynomial> converted = new ArrayList<>();
        for (Row row : rows) {
            Budget.spend(row.terms.size * (4L + count));
            Polynomial.Builder builder = new Polynomial.Builder(to.order.variables());
            for (int t = 0; t < row.terms.size; t++) {
                int at = t * packing.words;
                int[] exponents = Arrays.copyOf(packing.exponents(row.terms.monomials, at), count);
                if (count > packing.order.variables().size()) {
                    exponents[count - 1] = packing.degree(row.lead, 0) - packing.degree(row.terms.monomials, at);
                }
                builder.add(row.terms.coefficient(t), exponents);
            }
            converted.add(builder.build());
        }
        return GroebnerBasis.pack(to, converted);
    }
}

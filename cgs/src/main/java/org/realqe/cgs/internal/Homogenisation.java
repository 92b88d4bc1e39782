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
 * Completes the homogenised generators by {@link F4}, degree by degree, where every row belongs to the final basis and
 * so cannot swell. For a degree order, the result is a guess that lies in the ideal, and is proved after the extra
 * variable is dropped. An elimination order starts from the basis for the degree order, whose Hilbert series then proves
 * each degree complete.
 */
final class Homogenisation implements Route {
    private final Packing target;
    private final List<Row> generators;
    private Packing packing;
    private @Nullable Completion graded;
    private @Nullable F4 homogeneous;
    private @Nullable F4 proof;
    private @Nullable List<Row> basis;

    Homogenisation(Packing target, List<Row> generators) {
        this.target = target;
        this.generators = generators;
        this.packing = target;
    }

    @Override
    public boolean step() {
        if (proof != null) {
            basis = proof.step() ? null : F4.interreduced(target, proof.minimalRows());
        } else if (homogeneous != null) {
            if (!homogeneous.step() || holdsAUnit(homogeneous.minimalRows())) {
                dehomogenise(homogeneous.minimalRows());
                homogeneous = null;
            }
        } else if (target.order.parts().size() <= 1) {
            List<Row> rows = homogenise(generators);
            homogeneous = F4.guessing(packing, rows);
        } else if (graded == null) {
            Packing degreeOrder = new Packing(MonomialOrder.grevlex(target.order.variables()), target.modular);
            graded = new Completion(degreeOrder, List.of(), convert(generators, degreeOrder));
            packing = degreeOrder;
        } else if (!graded.step()) {
            List<Row> known = graded.finish();
            HilbertSeries series = new HilbertSeries(packing, known);
            List<Row> rows = homogenise(known);
            homogeneous = F4.driven(packing, rows, series);
        }
        return basis == null;
    }

    @Override
    public int bits() {
        return proof != null
                ? proof.bits()
                : homogeneous != null ? homogeneous.bits() : graded != null ? graded.bits() : 0;
    }

    @Override
    public List<Row> finish() {
        while (basis == null) {
            step();
        }
        return basis;
    }

    /** Whether one of the rows is a power of the extra variable. */
    private boolean holdsAUnit(List<Row> rows) {
        int extra = target.order.variables().size();
        return rows.stream().anyMatch(row -> packing.exponents(row.lead, 0)[extra] == packing.degree(row.lead, 0));
    }

    private void dehomogenise(List<Row> rows) {
        List<Row> reduced = F4.interreduced(target, convert(rows, target));
        if (graded != null || target.modular) {
            basis = reduced;
        } else {
            proof = F4.proving(target, reduced, generators);
        }
    }

    private List<Row> homogenise(List<Row> rows) {
        Variable extra = Variable.fresh("h", new HashSet<>(target.order.variables()));
        Packing wide = new Packing(target.order.above(MonomialOrder.lex(List.of(extra))), target.modular);
        List<Row> converted = convert(rows, wide);
        packing = wide;
        return converted;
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

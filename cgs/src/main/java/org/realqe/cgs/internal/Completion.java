package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.Budget;
import org.realqe.algebra.internal.Polynomial;
import org.realqe.algebra.internal.Variable;

/**
 * Races two ways to the same reduced basis. The direct one is usually quicker, but under an elimination order its
 * intermediate coefficients can double in length at each step. The detour takes a basis for a degree order,
 * homogenises it, and converts it degree by degree. There every row belongs to the final basis, and the known Hilbert
 * series says when a degree is complete (Traverso, 1996).
 */
final class Completion {
    private static final long HEAD_START = 200_000;
    private static final int TAME_BITS = 400;

    private final Packing target;
    private final List<Row> generators;
    private Packing packing;
    private @Nullable Buchberger stage;
    private boolean homogeneous;

    private Completion(Packing target, List<Row> generators) {
        this.target = target;
        this.generators = generators;
        this.packing = target;
    }

    /** The reduced basis, ascending, of the ideal of a known reduced basis and further generators. */
    static List<Row> of(Packing packing, List<Row> known, List<Row> generators) {
        Buchberger direct = new Buchberger(packing, known, generators, false);
        if (packing.order.parts().size() <= 1) {
            return direct.finish();
        }
        List<Row> all = new ArrayList<>(known);
        all.addAll(generators);
        Completion detour = new Completion(packing, all);
        long lead = -HEAD_START;
        while (!direct.isDone()) {
            if (lead <= 0) {
                long steps = stepsOf(direct::step);
                lead += direct.bits() > TAME_BITS ? 2 * steps : steps / 2;
            } else {
                lead -= stepsOf(detour::step);
                if (detour.homogeneous && detour.stage != null && detour.stage.isDone()) {
                    return detour.dehomogenised(detour.stage.minimalBasis());
                }
            }
        }
        return direct.finish();
    }

    private static long stepsOf(BooleanSupplier step) {
        Budget meter = Budget.current().child(Long.MAX_VALUE);
        meter.run(step::getAsBoolean);
        return meter.spent() + 2;
    }

    private boolean step() {
        List<Variable> variables = target.order.variables();
        if (stage == null) {
            packing = new Packing(MonomialOrder.grevlex(variables));
            List<Polynomial> unpacked = new ArrayList<>();
            generators.forEach(row -> unpacked.add(target.unpack(row.terms)));
            stage = new Buchberger(packing, List.of(), GroebnerBasis.pack(packing, unpacked), false);
        } else if (stage.isDone()) {
            List<Row> graded = stage.finish();
            Variable extra = Variable.fresh("h", new HashSet<>(variables));
            Packing wide = new Packing(target.order.above(MonomialOrder.lex(List.of(extra))));
            stage = new Buchberger(wide, List.of(), convert(graded, wide), false);
            stage.expect(new HilbertSeries(packing, graded));
            packing = wide;
            homogeneous = true;
        }
        return stage.step();
    }

    private List<Row> dehomogenised(List<Row> basis) {
        List<Row> rows = convert(basis, target);
        rows.sort((left, right) -> target.compare(left.lead, 0, right.lead, 0));
        List<Row> minimal = new ArrayList<>();
        for (Row row : rows) {
            if (Reduction.divisorOf(target, minimal, row.lead, 0) == null) {
                minimal.add(row);
            }
        }
        return new Buchberger(target, minimal, List.of(), false).finish();
    }

    /** Homogenises by a further last variable, or sets the last variable to 1. */
    private List<Row> convert(List<Row> rows, Packing to) {
        int count = to.order.variables().size();
        List<Polynomial> converted = new ArrayList<>();
        for (Row row : rows) {
            Budget.spend(row.terms.size * (4L + count));
            Polynomial.Builder builder = new Polynomial.Builder(to.order.variables());
            for (int t = 0; t < row.terms.size; t++) {
                int at = t * packing.words;
                int[] exponents = Arrays.copyOf(packing.exponents(row.terms.monomials, at), count);
                if (!homogeneous) {
                    exponents[count - 1] = packing.degree(row.lead, 0) - packing.degree(row.terms.monomials, at);
                }
                builder.add(row.terms.coefficient(t), exponents);
            }
            converted.add(builder.build());
        }
        return GroebnerBasis.pack(to, converted);
    }
}

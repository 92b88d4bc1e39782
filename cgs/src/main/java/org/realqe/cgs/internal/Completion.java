package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/**
 * Races two routes to the same reduced basis. Buchberger's algorithm goes first, and is the quicker while coefficients
 * fit in words. The detour gets more of the work when they outgrow its own: when degrees fall, the direct route's can
 * double in length at each step. In a degree order the detour is modular, and is favoured for any long coefficients.
 */
final class Completion implements Route {
    /** Past so many bits, quadratic work on residues loses to the fast products of integers. */
    private static final int LONGEST_MODULAR = 6000;

    private static final long HEAD_START = 100_000;
    private static final int WORD = 64;
    private static final int LARGEST_SHARE = 16;

    private final Buchberger direct;
    private final Packing packing;
    private final List<Row> all;
    private @Nullable Route detour;
    private Route latest;
    private boolean more = true;
    private long lead = -HEAD_START;

    Completion(Packing packing, List<Row> known, List<Row> generators) {
        this.packing = packing;
        all = new ArrayList<>(known);
        all.addAll(generators);
        direct = new Buchberger(packing, known, generators, false);
        latest = direct;
    }

    /** The reduced basis, ascending, of the ideal of a known reduced basis and further generators. */
    static List<Row> of(Packing packing, List<Row> known, List<Row> generators) {
        return new Completion(packing, known, generators).finish();
    }

    static Route detour(Packing packing, List<Row> generators) {
        return packing.order.parts().size() <= 1
                ? new ModularRoute(packing, generators)
                : new HilbertConversion(packing, generators);
    }

    @Override
    public boolean step() {
        if (lead > 0 && detour == null) {
            detour = detour(packing, all);
        }
        latest = lead <= 0 || detour == null ? direct : detour;
        Budget meter = Budget.current().child(Long.MAX_VALUE);
        more = meter.run(latest::step);
        long steps = meter.spent() + 20;
        lead += lead > 0 ? -steps : steps * eighths() / 8;
        return more;
    }

    /** The steps that the detour gets for eight of the direct route. */
    private long eighths() {
        int bits = direct.bits();
        long swell = 2L * (bits + WORD) / ((detour == null ? 0 : detour.bits()) + WORD);
        long forSwell = direct.isGraded() ? 0 : Math.max(2, swell * swell);
        boolean modularPays = packing.order.parts().size() <= 1 && bits >= WORD / 2 && bits <= LONGEST_MODULAR;
        long forLength = modularPays ? bits / 2 : 0;
        return Math.min(Math.max(forSwell, forLength), 8 * LARGEST_SHARE);
    }

    @Override
    public int bits() {
        return latest.bits();
    }

    @Override
    public List<Row> finish() {
        while (more) {
            step();
        }
        return latest.finish();
    }
}

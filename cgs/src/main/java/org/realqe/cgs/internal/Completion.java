package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;

/**
 * Races two routes to the same reduced basis. Buchberger's algorithm goes first, and is the quicker while coefficients
 * fit in words. The modular route gets more of the work the longer they are, and above all when they outgrow its own:
 * when degrees fall, the direct route's can double in length at each step.
 */
final class Completion implements Route {
    private static final long HEAD_START = 100_000;
    private static final int WORD = 64;
    private static final int LARGEST_SHARE = 16;

    private final Buchberger direct;
    private final Route detour;
    private Route latest;
    private boolean more = true;
    private long lead = -HEAD_START;

    Completion(Packing packing, List<Row> known, List<Row> generators) {
        List<Row> all = new ArrayList<>(known);
        all.addAll(generators);
        direct = new Buchberger(packing, known, generators, false);
        detour = new Homogenisation(packing, all);
        latest = direct;
    }

    /** The reduced basis, ascending, of the ideal of a known reduced basis and further generators. */
    static List<Row> of(Packing packing, List<Row> known, List<Row> generators) {
        return new Completion(packing, known, generators).finish();
    }

    @Override
    public boolean step() {
        latest = lead <= 0 ? direct : detour;
        Budget meter = Budget.current().child(Long.MAX_VALUE);
        more = meter.run(latest::step);
        long steps = meter.spent() + 20;
        lead += lead > 0 ? -steps : steps * eighths() / 8;
        return more;
    }

    /** The steps that the modular route gets for eight of the direct one. */
    private long eighths() {
        long swell = 2L * (direct.bits() + WORD) / (detour.bits() + WORD);
        long forSwell = direct.isGraded() ? 0 : Math.max(2, swell * swell);
        long forLength = direct.bits() < WORD / 2 ? 0 : direct.bits() / 2;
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

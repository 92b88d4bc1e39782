package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;

/**
 * Races two routes to the same reduced basis. The direct one is often quicker, but when degrees fall its intermediate
 * coefficients can double in length at each step. The longer they are than the other route's, the
 * more of the work goes to that.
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
        if (lead > 0) {
            lead -= steps;
        } else if (!direct.isGraded()) {
            long swell = 2L * (direct.bits() + WORD) / (detour.bits() + WORD);
            lead += steps * Math.max(2, Math.min(swell * swell, 8 * LARGEST_SHARE)) / 8;
        }
        return more;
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

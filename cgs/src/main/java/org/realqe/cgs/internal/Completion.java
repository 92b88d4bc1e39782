package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.Budget;

/**
 * Races two routes to the same reduced basis. The direct one is usually quicker, but when degrees fall its intermediate
 * coefficients can double in length at each step. The longer they get, the more of the work goes to the other.
 */
final class Completion implements Route {
    private static final long HEAD_START = 200_000;
    private static final int TAME_BITS = 500;

    private final Buchberger direct;
    private final Route detour;
    private final int patience;
    private final int tameBits;
    private Route latest;
    private boolean more = true;
    private long lead = -HEAD_START;

    Completion(Packing packing, List<Row> known, List<Row> generators) {
        List<Row> all = new ArrayList<>(known);
        all.addAll(generators);
        int bits = 0;
        for (Row row : all) {
            bits = Math.max(bits, row.terms.bits);
        }
        direct = new Buchberger(packing, known, generators, false);
        detour = new Homogenisation(packing, all);
        patience = packing.order.parts().size() <= 1 ? 16 : 2;
        tameBits = TAME_BITS + 2 * bits;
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
        } else {
            lead += direct.bits() > tameBits ? 2 * steps : steps / patience;
        }
        return more;
    }

    @Override
    public List<Row> finish() {
        while (more) {
            step();
        }
        return latest.finish();
    }
}

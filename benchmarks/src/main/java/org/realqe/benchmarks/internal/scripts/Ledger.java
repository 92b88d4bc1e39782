package org.realqe.benchmarks.internal.scripts;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;

/** The checks of one script. Each is counted once: as passed if it ever came to a decision, and else as unsettled. */
final class Ledger {
    private final Map<String, Boolean> decided = new TreeMap<>();

    /** Throws {@link Disagreement} unless the claim holds or is unsettled. */
    void check(String claim, BooleanSupplier holds, Supplier<Object> evidence) {
        attempt(claim, () -> {
            if (!holds.getAsBoolean()) {
                throw new Disagreement(claim, String.valueOf(evidence.get()));
            }
            decided.put(claim, true);
        });
    }

    /** Runs work towards a check, which may prove to be unsettled. */
    void attempt(String claim, Runnable work) {
        try {
            work.run();
        } catch (Unsettled | Undefined open) {
            decided.putIfAbsent(claim, false);
        }
    }

    void addTo(Tally tally) {
        decided.forEach((claim, passed) -> tally.count((passed ? "checked: " : "unsettled: ") + claim));
        tally.count(decided.containsValue(true) ? "answers with a decided check" : "answers without a decided check");
    }
}

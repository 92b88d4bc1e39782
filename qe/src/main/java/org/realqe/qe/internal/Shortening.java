package org.realqe.qe.internal;

import org.realqe.algebra.internal.Budget;
import org.realqe.algebra.internal.LimitExceeded;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** The last step of an elimination: a short formula from cells, or the answer in hand if that takes too long. */
final class Shortening {
    private static final long STEPS = 60_000_000;

    private final Formula assumption;
    private final Trace trace;

    Shortening(Formula assumption, Trace trace) {
        this.assumption = assumption;
        this.trace = trace;
    }

    Formula of(Formula answer) {
        if (answer instanceof Truth) {
            return answer;
        }
        Budget budget = Budget.current();
        long nanos = budget.nanosLeft();
        try {
            Formula shorter = budget.child(STEPS + budget.spent() / 2, nanos - nanos / 4)
                    .tryRun(() -> Cad.simplify(answer, assumption))
                    .orElse(answer);
            trace.note(() -> "shortened from " + answer.size() + " atoms to " + shorter.size());
            return shorter;
        } catch (Budget.Exhausted end) {
            if (end.reason() == Budget.Reason.CANCELLED) {
                throw end;
            }
            return answer;
        } catch (LimitExceeded | OutOfMemoryError tooLarge) {
            return answer;
        }
    }
}

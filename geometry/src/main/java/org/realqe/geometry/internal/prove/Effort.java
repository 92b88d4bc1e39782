package org.realqe.geometry.internal.prove;

import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;

/** Work that improves a verdict in hand, and must not cost it. */
final class Effort {
    private Effort() {}

    /** The result, unless it needs more than these steps or a third of the time that is left. */
    static <T> Optional<T> within(long steps, Supplier<T> work) {
        Budget budget = Budget.current();
        try {
            return budget.child(steps, budget.nanosLeft() / 3).tryRun(work);
        } catch (LimitExceeded tooLarge) {
            return Optional.empty();
        }
    }
}

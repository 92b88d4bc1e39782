package org.realqe.prover.internal.theorem;

import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;

/** Work that may be left undone. */
public final class Effort {
    private Effort() {}

    /** The result, unless it needs more than these steps. A verdict may depend on it, as the clock has no say. */
    public static <T> Optional<T> inSteps(long steps, Supplier<T> work) {
        return within(steps, Long.MAX_VALUE, work);
    }

    /** The result, unless it needs more than these steps or a third of the time left. No verdict may depend on it. */
    public static <T> Optional<T> within(long steps, Supplier<T> work) {
        return within(steps, Budget.current().nanosLeft() / 3, work);
    }

    private static <T> Optional<T> within(long steps, long nanos, Supplier<T> work) {
        try {
            return Budget.current().child(steps, nanos).tryRun(work);
        } catch (LimitExceeded tooLarge) {
            return Optional.empty();
        }
    }
}

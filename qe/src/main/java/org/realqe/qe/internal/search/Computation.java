package org.realqe.qe.internal.search;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work that yields the next goal. Each attempt that runs out of steps earns the next one more. */
final class Computation extends Goal {
    static final long FIRST_STEPS = 1_000_000;
    private static final int GROWTH = 4;

    final Supplier<Goal> work;
    long steps = FIRST_STEPS;
    boolean running;
    private @Nullable Goal next;

    Computation(Supplier<Goal> work) {
        this.work = work;
    }

    void finish(Goal result) {
        next = result;
    }

    void allowMore() {
        steps = Math.min(steps * GROWTH, 1L << 56);
    }

    @Override
    @Nullable
    Computation ready() {
        return next == null && !running ? this : null;
    }

    @Override
    long load() {
        return next == null ? spent + steps : super.load();
    }

    @Override
    Iterator<Goal> candidates() {
        return next == null ? Collections.emptyIterator() : List.of(next).iterator();
    }

    @Override
    void settle() {
        if (next != null && next.answer != null) {
            answer = next.answer;
            next = Goal.known(answer);
        }
    }
}

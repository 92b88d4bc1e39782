package org.realqe.qe.internal.search;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work that yields the next goal. Most is done within a first short attempt. The rest starts again as a {@link
 * Coroutine}, which is given a slice of steps at a time.
 */
final class Computation extends Goal {
    static final long FIRST_STEPS = 500_000;

    final Supplier<Goal> work;
    long steps = FIRST_STEPS;
    boolean running;

    @Nullable
    Coroutine coroutine;

    private @Nullable Goal next;

    Computation(Supplier<Goal> work) {
        this.work = work;
    }

    void finish(Goal result) {
        next = result;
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
        if (next != null) {
            promise = next.promise;
            if (next.answer != null) {
                answer = next.answer;
                relyOn(next);
                next = Goal.known(answer);
            }
        }
    }
}

package org.realqe.qe.internal.search;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.realqe.logic.internal.Formula;

/** One goal, and then another that is made from its answer. */
final class Sequel extends Goal {
    private Goal current;
    private @Nullable Function<Formula, Goal> next;

    Sequel(Goal first, Function<Formula, Goal> next) {
        this.current = first;
        this.next = next;
    }

    @Override
    Iterator<Goal> candidates() {
        return List.of(current).iterator();
    }

    @Override
    void settle() {
        if (current.answer != null && next != null) {
            relyOn(current);
            current = next.apply(current.answer);
            next = null;
        }
        answer = current.answer;
        if (answer != null) {
            relyOn(current);
        }
        promise = current.promise;
    }
}

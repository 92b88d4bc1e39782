package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;

/** Tries several ways to one result in turn, with more steps each round. */
final class Rounds {
    private static final long FIRST_STEPS = 2_000_000;
    private static final int GROWTH = 4;

    /** Ten million steps for each way: enough for an easy problem, and little beside a hard one. */
    static final int FEW = 2;

    /** More steps than can be taken. */
    static final int ALL = 20;

    private Rounds() {}

    /** The first result. A way that ends without one is not tried again. */
    static <T> Optional<T> first(List<Supplier<Optional<T>>> ways, int rounds) {
        List<Supplier<Optional<T>>> alive = new ArrayList<>(ways);
        long steps = FIRST_STEPS;
        for (int round = 0; round < rounds && !alive.isEmpty(); round++, steps *= GROWTH) {
            for (Supplier<Optional<T>> way : List.copyOf(alive)) {
                Optional<Optional<T>> end = attempt(steps, way);
                if (end.isPresent() && end.get().isPresent()) {
                    return end.get();
                }
                end.ifPresent(nothing -> alive.remove(way));
            }
        }
        return Optional.empty();
    }

    private static <T> Optional<Optional<T>> attempt(long steps, Supplier<Optional<T>> way) {
        try {
            return Budget.attempt(steps, way);
        } catch (LimitExceeded tooLarge) {
            return Optional.of(Optional.empty());
        }
    }
}

package org.realqe.qe.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

class SearchTest {
    private static Goal costing(long steps, AtomicLong counter, Formula answer) {
        return Goal.computed(() -> {
            for (long done = 0; done < steps; done += 1000) {
                counter.addAndGet(1000);
                Budget.spend(1000);
            }
            return Goal.known(answer);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anEndlessFavouriteLosesToARivalAndLeavesNoThread(int threads) {
        Race race = new Race(List.of(
                new Race.Runner(costing(Long.MAX_VALUE, new AtomicLong(), Truth.FALSE), 1),
                new Race.Runner(costing(20_000_000, new AtomicLong(), Truth.TRUE), 0.1)));
        assertEquals(Truth.TRUE, Search.answer(race, threads));
        assertTrue(Thread.getAllStackTraces().keySet().stream()
                .noneMatch(each -> each.getName().equals("realqe-search")));
    }

    @Test
    void pausedWorkGoesOnWhereItStoppedAndStepsFollowTheWeights() {
        AtomicLong winner = new AtomicLong();
        AtomicLong loser = new AtomicLong();
        Search.answer(
                new Race(List.of(
                        new Race.Runner(costing(100_000_000, winner, Truth.TRUE), 1),
                        new Race.Runner(costing(Long.MAX_VALUE, loser, Truth.FALSE), 0.25))),
                1);
        assertEquals(1e8, winner.get(), 1e6);
        assertEquals(2.5e7, loser.get(), 5e6);
    }

    @Test
    void moreRivalsThanCanBePausedStillEnd() {
        List<Race.Runner> runners = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            runners.add(
                    new Race.Runner(costing(i == 39 ? 30_000_000 : Long.MAX_VALUE, new AtomicLong(), Truth.TRUE), 1));
        }
        assertEquals(Truth.TRUE, Search.answer(new Race(runners), 1));
    }

    @Test
    void aLimitEndsTheSearchOnlyWhenNoRivalIsLeft() {
        Supplier<Goal> tooLarge = () -> {
            throw new LimitExceeded("too large");
        };
        Race race = new Race(List.of(
                new Race.Runner(Goal.computed(tooLarge), 1),
                new Race.Runner(costing(5_000_000, new AtomicLong(), Truth.TRUE), 0.1)));
        assertEquals(Truth.TRUE, Search.answer(race, 1));
        assertThrows(LimitExceeded.class, () -> Search.answer(Goal.computed(tooLarge), 2));
    }

    @Test
    void aFailureWhileChoosingWorkIsTheOneReportedOnAnyThread() {
        for (int round = 0; round < 200; round++) {
            Goal failing = Goal.known(Truth.TRUE).then(answer -> {
                // Long enough for the other thread to queue for the lock.
                LockSupport.parkNanos(1_000_000);
                throw new LimitExceeded("too large");
            });
            Goal goal = costing(3_000_000, new AtomicLong(), Truth.TRUE).then(answer -> failing);
            assertThrows(
                    LimitExceeded.class,
                    () -> Search.answer(new Race(List.of(new Race.Runner(Goal.computed(() -> goal), 1))), 3));
        }
    }
}

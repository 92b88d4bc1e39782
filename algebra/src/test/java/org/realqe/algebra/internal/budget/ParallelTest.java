package org.realqe.algebra.internal.budget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private final Set<Thread> seen = ConcurrentHashMap.newKeySet();

    private int square(int i) {
        seen.add(Thread.currentThread());
        for (int k = 0; k < 30; k++) {
            Budget.spend(10_000);
        }
        return i * i;
    }

    private int endless() {
        while (true) {
            square(0);
        }
    }

    private void assertAssistantsHaveEnded() {
        seen.remove(Thread.currentThread());
        seen.forEach(thread -> assertFalse(thread.isAlive()));
    }

    @Test
    void valuesAndStepsDoNotDependOnTheThreads() {
        List<Integer> squares = IntStream.range(0, 500).mapToObj(i -> i * i).toList();
        for (int threads = 1; threads <= 4; threads++) {
            Budget budget = Budget.unlimited().withThreads(threads);
            assertEquals(squares, budget.run(() -> Parallel.map(500, this::square)));
            assertEquals(500 * 300_000, budget.spent());
            assertTrue(seen.size() <= threads);
            assertEquals(threads - 1, budget.idleThreads().get());
            assertAssistantsHaveEnded();
            seen.clear();
        }
    }

    @Test
    void littleWorkStartsNoThread() {
        Budget.unlimited().withThreads(4).run(() -> Parallel.map(1000, i -> seen.add(Thread.currentThread())));
        assertEquals(Set.of(Thread.currentThread()), seen);
    }

    @Test
    void theEndOfTheBudgetStopsEveryThread() {
        Budget budget = Budget.unlimited().withThreads(3).child(50_000_000);
        assertEquals(Optional.empty(), budget.tryRun(() -> Parallel.map(3, i -> endless())));
        assertAssistantsHaveEnded();
    }

    @Test
    void whatAnAssistantThrowsReachesTheCaller() {
        Budget budget = Budget.unlimited().withThreads(2);
        assertThrows(
                ArithmeticException.class,
                () -> budget.run(() -> Parallel.map(2, i -> i == 0 ? endless() : square(i) / (i - 1))));
        assertAssistantsHaveEnded();
    }

    @Test
    void assistantsRestWhileTheCallerIsPaused() {
        Thread caller = Thread.currentThread();
        AtomicLong assisted = new AtomicLong();
        AtomicInteger pauses = new AtomicInteger();
        Budget paused = Budget.unlimited().withThreads(2).refilled(spent -> {
            assertEquals(caller, Thread.currentThread());
            while (seen.stream().anyMatch(thread -> thread != caller && thread.getState() == Thread.State.RUNNABLE)) {
                Thread.yield();
            }
            assertTrue(assisted.get() <= spent + 3_000_000);
            pauses.incrementAndGet();
            return 1_000_000;
        });
        paused.run(() -> Parallel.map(200, i -> {
            square(i);
            return Thread.currentThread() == caller ? 0 : assisted.addAndGet(300_000);
        }));
        assertTrue(pauses.get() > 10);
    }
}

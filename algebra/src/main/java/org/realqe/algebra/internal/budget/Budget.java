package org.realqe.algebra.internal.budget;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds work by steps, by a deadline and by cancellation. A step is about ten nanoseconds of work. Methods are given
 * steps rather than time, so that a run on one thread repeats exactly.
 *
 * <p>A budget is bound to a thread for the extent of {@link #run}; work outside any is unbounded. What a child spends,
 * its ancestors spend too.
 */
public final class Budget {
    private static final long UNLIMITED = Long.MAX_VALUE / 4;
    private static final long STEPS_BETWEEN_CHECKS = 10_000;
    private static final int MEMO_ENTRIES = 100_000;
    private static final ThreadLocal<@Nullable Meter> METER = new ThreadLocal<>();

    private final @Nullable Budget parent;
    private volatile long limit;
    private @Nullable LongUnaryOperator refill;
    private final boolean timed;
    private final long deadline;
    private Map<Object, Map<Object, Object>> memos;
    private AtomicInteger idleThreads;
    private final AtomicLong spent = new AtomicLong();
    private volatile boolean cancelled;

    private Budget(@Nullable Budget parent, long limit, boolean timed, long deadline) {
        this.parent = parent;
        this.limit = limit;
        this.timed = timed;
        this.deadline = deadline;
        this.memos = parent == null ? new ConcurrentHashMap<>() : parent.memos;
        this.idleThreads = parent == null ? new AtomicInteger() : parent.idleThreads;
    }

    public static Budget unlimited() {
        return new Budget(null, UNLIMITED, false, 0);
    }

    /** A budget that ends when {@link System#nanoTime} reaches the deadline. */
    public static Budget until(long deadline) {
        return new Budget(null, UNLIMITED, true, deadline);
    }

    /** The budget of this thread, or a new unlimited one. */
    public static Budget current() {
        Meter meter = METER.get();
        return meter == null ? unlimited() : meter.budget;
    }

    public Budget child(long steps) {
        return new Budget(this, Math.min(steps, UNLIMITED), false, 0);
    }

    /** A child that also ends after the given time. */
    public Budget child(long steps, long nanos) {
        return new Budget(this, Math.min(steps, UNLIMITED), nanos < UNLIMITED, System.nanoTime() + nanos);
    }

    /**
     * A child that asks for steps whenever it has none, telling how many it has spent. The function may block, which
     * pauses the work.
     */
    public Budget refilled(LongUnaryOperator moreSteps) {
        Budget child = new Budget(this, -1, false, 0);
        child.refill = moreSteps;
        return child;
    }

    /** A child under which {@link Parallel} work may use so many threads, the one that runs it included. */
    public Budget withThreads(int threads) {
        return withIdleThreads(new AtomicInteger(threads - 1));
    }

    /** A child under which {@link Parallel} work borrows threads from this count, and rests while it is negative. */
    public Budget withIdleThreads(AtomicInteger idle) {
        Budget child = child(UNLIMITED);
        child.idleThreads = idle;
        return child;
    }

    AtomicInteger idleThreads() {
        return idleThreads;
    }

    /** As {@link #refilled}, but it shares only the memos: its steps are for its maker to {@link #charge}. */
    Budget detached(LongUnaryOperator moreSteps) {
        Budget budget = new Budget(null, -1, false, 0);
        budget.memos = memos;
        budget.refill = moreSteps;
        return budget;
    }

    /** Pays for another thread's work, on the thread that this budget may pause. */
    void charge(long steps) {
        add(steps);
        check();
    }

    private void add(long steps) {
        for (Budget payer = this; payer != null; payer = payer.parent) {
            payer.spent.addAndGet(steps);
        }
    }

    /** Charges the thread's budget, and throws {@link Exhausted} if it or an ancestor has ended. */
    public static void spend(long steps) {
        Meter meter = METER.get();
        if (meter != null) {
            meter.pending += Math.min(steps, 1L << 50);
            if (meter.pending >= STEPS_BETWEEN_CHECKS) {
                meter.settle();
                meter.budget.check();
            }
        }
    }

    /** The result of the work, or nothing if it needs more than these steps. */
    public static <T> Optional<T> attempt(long steps, Supplier<T> work) {
        return current().child(steps).tryRun(work);
    }

    /** As {@link #run}, but empty if this budget ends. The end of an ancestor still throws. */
    public <T> Optional<T> tryRun(Supplier<T> work) {
        try {
            return Optional.of(run(work));
        } catch (Exhausted end) {
            if (end.budget != this) {
                throw end;
            }
            return Optional.empty();
        }
    }

    /**
     * For work that improves a result already in hand, and so must never cost it: nothing if it needs more than these
     * steps or half the time left, or passes a limit on size.
     */
    public static <T> Optional<T> ifAffordable(long steps, Supplier<T> work) {
        Budget budget = current();
        try {
            return budget.child(steps, budget.nanosLeft() / 2).tryRun(work);
        } catch (LimitExceeded tooLarge) {
            return Optional.empty();
        } catch (Exhausted end) {
            if (end.reason() != Reason.TIME) {
                throw end;
            }
            return Optional.empty();
        }
    }

    /** Does the work on this thread under this budget. */
    public <T> T run(Supplier<T> work) {
        Meter outer = METER.get();
        if (outer != null) {
            outer.settle();
        }
        check();
        Meter meter = new Meter(this);
        METER.set(meter);
        try {
            return work.get();
        } finally {
            meter.settle();
            if (outer == null) {
                METER.remove();
            } else {
                METER.set(outer);
            }
        }
    }

    /** Ends this budget and its descendants, from any thread. */
    public void cancel() {
        cancelled = true;
    }

    public long spent() {
        return spent.get();
    }

    /** The time to the nearest deadline of this budget and its ancestors; {@link Long#MAX_VALUE} if none has one. */
    public long nanosLeft() {
        long own = timed ? deadline - System.nanoTime() : Long.MAX_VALUE;
        return parent == null ? own : Math.min(own, parent.nanosLeft());
    }

    /**
     * The value of a pure function, remembered for as long as the root budget lives. The table is any constant that
     * names the function, and must always be used with the same types.
     */
    @SuppressWarnings("unchecked")
    public static <K, V> V memo(Object table, K key, Function<K, V> function) {
        Meter meter = METER.get();
        if (meter == null) {
            return function.apply(key);
        }
        Map<Object, Object> memo = meter.budget.memos.computeIfAbsent(table, _ -> new ConcurrentHashMap<>());
        V value = (V) memo.get(key);
        if (value == null) {
            value = function.apply(key);
            if (memo.size() >= MEMO_ENTRIES) {
                memo.clear();
            }
            memo.put(key, value);
        }
        return value;
    }

    /** Ancestors go first, so that the exception names the outermost budget that has ended. */
    private void check() {
        if (parent != null) {
            parent.check();
        }
        if (refill != null && spent.get() > limit) {
            long more = refill.applyAsLong(spent.get());
            limit = spent.get() + more;
        }
        if (cancelled) {
            throw new Exhausted(this, Reason.CANCELLED);
        }
        if (refill == null && spent.get() > limit) {
            throw new Exhausted(this, Reason.STEPS);
        }
        if (timed && System.nanoTime() - deadline >= 0) {
            throw new Exhausted(this, Reason.TIME);
        }
    }

    /** One thread's steps that are not yet charged. */
    private static final class Meter {
        private final Budget budget;
        private long pending;

        Meter(Budget budget) {
            this.budget = budget;
        }

        void settle() {
            budget.add(pending);
            pending = 0;
        }
    }

    /** Why a budget ended. */
    public enum Reason {
        STEPS,
        TIME,
        CANCELLED
    }

    /** Unwinds the work of a budget that has ended. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient Budget budget;
        private final Reason reason;

        private Exhausted(Budget budget, Reason reason) {
            super(reason == Reason.CANCELLED ? "cancelled" : "out of time", null, false, false);
            this.budget = budget;
            this.reason = reason;
        }

        public Reason reason() {
            return reason;
        }
    }
}

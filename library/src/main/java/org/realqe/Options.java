package org.realqe;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

/** How to compute. Start from {@link #DEFAULT}; each {@code with} method returns a changed copy. */
public final class Options {
    private static final long FOREVER_NANOS = 1L << 60;

    /** The automatic choice of method on one thread, with no assumption and no time limit. */
    public static final Options DEFAULT = new Options(Settings.DEFAULT, FOREVER_NANOS, null);

    private final Settings settings;
    private final long timeoutNanos;
    private final @Nullable BooleanSupplier cancelled;

    private Options(Settings settings, long timeoutNanos, @Nullable BooleanSupplier cancelled) {
        this.settings = settings;
        this.timeoutNanos = timeoutNanos;
        this.cancelled = cancelled;
    }

    /** Prefers one method. */
    public Options withMethod(Method method) {
        MethodChoice choice = MethodChoice.valueOf(method.name());
        return with(new Settings(choice, settings.threads(), settings.assumption(), settings.trace()));
    }

    /**
     * Computes on up to so many threads. With one, and time enough, the same call always gives the same answer.
     *
     * @throws IllegalArgumentException if the number is not positive
     */
    public Options withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("the number of threads must be positive, not " + threads);
        }
        return with(new Settings(settings.method(), threads, settings.assumption(), settings.trace()));
    }

    /**
     * Assumes a condition on the free variables. Answers need only be right where it holds, and points satisfy it.
     *
     * @throws IllegalArgumentException if the condition has a quantifier
     */
    public Options withAssumption(Formula assumption) {
        if (!assumption.isQuantifierFree()) {
            throw new IllegalArgumentException("an assumption must be free of quantifiers");
        }
        return with(new Settings(settings.method(), settings.threads(), assumption.internal(), settings.trace()));
    }

    /** Tells the listener each step, as a line for people. It is called on the computing threads, one at a time. */
    public Options withProgress(Consumer<String> listener) {
        Objects.requireNonNull(listener, "listener");
        Object turn = new Object();
        Trace trace = line -> {
            String text = line.get();
            synchronized (turn) {
                listener.accept(text);
            }
        };
        return with(new Settings(settings.method(), settings.threads(), settings.assumption(), trace));
    }

    /**
     * Limits the time of each call. When it runs out, an elimination that has a right but long answer returns that;
     * any other call throws {@link AbortedException}.
     */
    public Options withTimeout(Duration timeout) {
        return new Options(settings, nanos(timeout), cancelled);
    }

    /** The duration, brought into a range in which sums of times do not overflow. */
    static long nanos(Duration duration) {
        if (duration.isNegative()) {
            return 0;
        }
        return duration.toSeconds() >= FOREVER_NANOS / 1_000_000_000 ? FOREVER_NANOS : duration.toNanos();
    }

    /**
     * Ends a call with {@link AbortedException} once the test holds. The calling thread makes the test about a hundred
     * times a second. Interrupting that thread cancels too.
     */
    public Options withCancellation(BooleanSupplier cancelled) {
        return new Options(settings, timeoutNanos, Objects.requireNonNull(cancelled, "cancelled"));
    }

    /** The condition that is assumed; true if there is none. */
    public Formula assumption() {
        return new Formula(settings.assumption());
    }

    private Options with(Settings changed) {
        return new Options(changed, timeoutNanos, cancelled);
    }

    /** For use inside a call. */
    Settings settings() {
        return settings(Truth.TRUE);
    }

    /** With a further assumption. Steps that no listener hears go to the job of the call. */
    Settings settings(org.realqe.logic.internal.Formula further) {
        return new Settings(
                settings.method(),
                settings.threads(),
                further == Truth.TRUE
                        ? settings.assumption()
                        : org.realqe.logic.internal.Formula.and(settings.assumption(), further),
                hasListener() ? settings.trace() : LibraryCall.worker().latest);
    }

    int threads() {
        return settings.threads();
    }

    @SuppressWarnings("ReferenceEquality") // Identity is meant.
    boolean hasListener() {
        return settings.trace() != Trace.SILENT;
    }

    boolean needsWatching() {
        return timeoutNanos < FOREVER_NANOS || cancelled != null;
    }

    /** {@link Long#MAX_VALUE} if there is no limit. */
    long timeoutNanos() {
        return timeoutNanos < FOREVER_NANOS ? timeoutNanos : Long.MAX_VALUE;
    }

    boolean isCancelled() {
        return cancelled != null && cancelled.getAsBoolean();
    }
}

package org.realqe;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

/** How to compute. Start from {@link #DEFAULT}; each {@code with} method returns a changed copy. */
public final class Options {
    private static final Duration FOREVER = Duration.ofNanos(1L << 60);

    /** The automatic choice of method on one thread, with no assumption and no time limit. */
    public static final Options DEFAULT = new Options(Settings.DEFAULT, FOREVER, () -> false);

    private final Settings settings;
    private final Duration timeout;
    private final BooleanSupplier cancelled;

    private Options(Settings settings, Duration timeout, BooleanSupplier cancelled) {
        this.settings = settings;
        this.timeout = timeout;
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
        Duration bounded = timeout.compareTo(FOREVER) > 0 ? FOREVER : timeout;
        return new Options(settings, bounded.isNegative() ? Duration.ZERO : bounded, cancelled);
    }

    /**
     * Ends a call with {@link AbortedException} once the test holds. The calling thread makes the test about a hundred
     * times a second. Interrupting that thread cancels too.
     */
    public Options withCancellation(BooleanSupplier cancelled) {
        return new Options(settings, timeout, Objects.requireNonNull(cancelled, "cancelled"));
    }

    private Options with(Settings changed) {
        return new Options(changed, timeout, cancelled);
    }

    Settings settings() {
        return settings;
    }

    boolean isTimed() {
        return timeout.compareTo(FOREVER) < 0;
    }

    long timeoutNanos() {
        return timeout.toNanos();
    }

    boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}

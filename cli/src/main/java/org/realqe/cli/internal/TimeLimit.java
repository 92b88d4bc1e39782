package org.realqe.cli.internal;

import java.math.BigDecimal;

/** A {@code --timeout}. */
record TimeLimit(long nanos) {
    private static final long FOREVER = 1L << 60;
    static final TimeLimit NONE = new TimeLimit(FOREVER);

    /** Enough to print a long answer and to give back a full heap. */
    static final long TIME_TO_FINISH = 350_000_000;

    static TimeLimit parse(String seconds) {
        double value = isDecimal(seconds) ? Double.parseDouble(seconds) : 0;
        if (value <= 0) {
            throw new UsageError(
                    "--timeout takes a positive number of seconds, such as 10 or 0.5, not '" + seconds + "'");
        }
        return new TimeLimit((long) Math.min(Math.ceil(value * 1e9), (double) FOREVER));
    }

    private static boolean isDecimal(String text) {
        try {
            return new BigDecimal(text).signum() > 0;
        } catch (NumberFormatException notANumber) {
            return false;
        }
    }

    boolean isFinite() {
        return nanos < FOREVER;
    }

    /** The part of the time in which to compute; the rest is for printing and ending. */
    long workNanos() {
        return nanos - Math.min(TIME_TO_FINISH, nanos / 5);
    }

    /** The limit as {@link #parse} reads it. */
    String seconds() {
        return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
    }
}

package org.realqe.cli.internal.process;

import java.math.BigDecimal;

/** A {@code --timeout}. */
public record TimeLimit(long nanos) {
    private static final long FOREVER = 1L << 60;
    public static final TimeLimit NONE = new TimeLimit(FOREVER);

    public static TimeLimit parse(String seconds) {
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

    /** The limit as {@link #parse} reads it. */
    public String seconds() {
        return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
    }
}

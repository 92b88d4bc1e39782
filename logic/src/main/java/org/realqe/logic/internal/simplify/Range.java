package org.realqe.logic.internal.simplify;

import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.logic.internal.Signs;

/** An interval with rational ends; a missing end is infinite. */
record Range(
        @Nullable BigFraction low,
        boolean lowOpen,
        @Nullable BigFraction high,
        boolean highOpen) {
    static final Range ALL = new Range(null, true, null, true);

    /** The signs of {@code t - threshold} for t in this range. */
    int signsAbout(BigFraction threshold) {
        int fromLow = low == null ? -1 : low.compareTo(threshold);
        int fromHigh = high == null ? 1 : high.compareTo(threshold);
        boolean inside = (fromLow < 0 || (fromLow == 0 && !lowOpen)) && (fromHigh > 0 || (fromHigh == 0 && !highOpen));
        return (fromLow < 0 ? Signs.NEGATIVE : 0) | (fromHigh > 0 ? Signs.POSITIVE : 0) | (inside ? Signs.ZERO : 0);
    }

    /** Narrowed to where {@code t - threshold} has the given signs, which must be among {@link #signsAbout}. */
    Range narrow(BigFraction threshold, int signs) {
        boolean open = (signs & Signs.ZERO) == 0;
        boolean newLow = (signs & Signs.NEGATIVE) == 0 && (low == null || low.compareTo(threshold) <= 0);
        boolean newHigh = (signs & Signs.POSITIVE) == 0 && (high == null || high.compareTo(threshold) >= 0);
        return new Range(
                newLow ? threshold : low,
                newLow ? open : lowOpen,
                newHigh ? threshold : high,
                newHigh ? open : highOpen);
    }
}

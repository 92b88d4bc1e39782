package org.realqe.batch.internal;

import java.util.Locale;

/** The {@code status} of a result, the most informative first. */
public enum ResultStatus {
    SOLVED,
    INVALID,
    TIMEOUT,
    MEMORY,
    FAILED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

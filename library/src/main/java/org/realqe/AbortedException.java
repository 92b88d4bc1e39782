package org.realqe;

/** A computation ended without an answer. */
public final class AbortedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why it ended. */
    private final Reason reason;

    AbortedException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** Why it ended. */
    public Reason reason() {
        return reason;
    }

    /** The ways in which a computation ends early. */
    public enum Reason {
        /** The time given to {@link Options#withTimeout} ran out. */
        TIMEOUT,
        /** The test given to {@link Options#withCancellation} held, or the calling thread was interrupted. */
        CANCELLED,
        /** Memory ran out, or a degree or size passed what can be represented. */
        TOO_LARGE
    }
}

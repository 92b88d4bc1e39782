package org.realqe.geometry.internal.figure;

/** A word or operator was applied to values that it has no meaning for. The reader adds the place in the file. */
public final class Misuse extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public Misuse(String reason) {
        super(reason);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}

package org.realqe.algebra.internal.budget;

/** A degree or a size has passed what the program can represent. The message says which. */
public final class LimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LimitExceeded(String message) {
        super(message);
    }
}

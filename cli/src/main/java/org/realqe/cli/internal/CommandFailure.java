package org.realqe.cli.internal;

/** Ends a command with one of the {@link Status} values and a sentence for standard error. */
final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final int status;

    CommandFailure(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    int status() {
        return status;
    }
}

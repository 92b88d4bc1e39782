package org.realqe.cli.internal.process;

/** Ends a command with one of the {@link Status} values and a sentence for standard error. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final int status;

    public CommandFailure(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    public int status() {
        return status;
    }
}

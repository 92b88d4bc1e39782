package org.realqe.cli.internal.process;

/** The command line asks for something impossible. The message says what, and the exit status is 2. */
public final class UsageError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageError(String message) {
        super(message, null, false, false);
    }
}

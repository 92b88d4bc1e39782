package org.realqe.cli.internal;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.formats.internal.input.InputError;

/** The exit statuses, and the one place where a failure becomes a status and a message. */
final class Status {
    static final int ANSWERED = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int OUT_OF_RESOURCES = 3;

    static final String OUT_OF_TIME = "out of time";
    static final String OUT_OF_MEMORY = "out of memory";

    private Status() {}

    static int report(Throwable failure, Session session) {
        if (failure instanceof InputError) {
            session.note(message(failure));
        } else {
            session.note("realqe: " + message(failure));
        }
        if (System.getenv("REALQE_DEBUG") != null) {
            failure.printStackTrace(session.err());
        }
        return of(failure);
    }

    static int of(Throwable failure) {
        if (failure instanceof CommandFailure known) {
            return known.status();
        }
        if (failure instanceof InputError
                || failure instanceof UsageError
                || failure instanceof InvalidPathException
                || failure instanceof UncheckedIOException) {
            return BAD_INPUT;
        }
        boolean exhausted = failure instanceof Budget.Exhausted
                || failure instanceof LimitExceeded
                || failure instanceof StackOverflowError
                || isOutOfMemory(failure);
        return exhausted ? OUT_OF_RESOURCES : FAILED;
    }

    static String message(Throwable failure) {
        if (isOutOfMemory(failure)) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return OUT_OF_MEMORY + " at " + megabytes + " MB; allow more with, for example, REALQE_MEMORY=8g";
        }
        if (failure instanceof StackOverflowError) {
            return OUT_OF_MEMORY + ": the computation is nested too deeply";
        }
        if (failure instanceof Budget.Exhausted) {
            return OUT_OF_TIME;
        }
        if (of(failure) == FAILED && !(failure instanceof CommandFailure)) {
            StackTraceElement[] trace = failure.getStackTrace();
            String place = trace.length == 0 ? "" : " at " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
            return "internal failure, which is a bug: " + failure + place;
        }
        return String.valueOf(failure.getMessage());
    }

    /** Class initialisers, thread pools and libraries wrap the error in one of their own. */
    static boolean isOutOfMemory(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof OutOfMemoryError || (cause != null && isOutOfMemory(cause));
    }
}

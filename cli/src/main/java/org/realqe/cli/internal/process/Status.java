package org.realqe.cli.internal.process;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.realqe.AbortedException;
import org.realqe.SyntaxException;

/** The exit statuses, and the one place where a failure becomes a status and a message. */
public final class Status {
    public static final int ANSWERED = 0;
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int OUT_OF_RESOURCES = 3;

    public static final String OUT_OF_TIME = "out of time";

    private Status() {}

    public static int report(Throwable failure, Session session) {
        if (failure instanceof SyntaxException) {
            session.note(message(failure));
        } else {
            session.note("realqe: " + message(failure));
        }
        if (System.getenv("REALQE_DEBUG") != null) {
            failure.printStackTrace(session.err());
        }
        return of(failure);
    }

    public static int of(Throwable failure) {
        if (failure instanceof CommandFailure known) {
            return known.status();
        }
        if (failure instanceof SyntaxException
                || failure instanceof UsageError
                || failure instanceof InvalidPathException
                || failure instanceof UncheckedIOException) {
            return BAD_INPUT;
        }
        boolean exhausted = failure instanceof AbortedException || isOutOfMemory(failure);
        return exhausted ? OUT_OF_RESOURCES : FAILED;
    }

    public static String message(Throwable failure) {
        if (isOutOfMemory(failure)) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return "out of memory at " + megabytes + " MB; allow more with, for example, REALQE_MEMORY=8g";
        }
        if (failure instanceof NoClassDefFoundError && failure.getCause() instanceof ClassNotFoundException missing) {
            return "this command needs realqe-extras.jar beside realqe.jar; missing is " + missing.getMessage();
        }
        if (failure instanceof AbortedException aborted && aborted.reason() != AbortedException.Reason.TOO_LARGE) {
            return OUT_OF_TIME;
        }
        if (of(failure) == FAILED && !(failure instanceof CommandFailure)) {
            StackTraceElement[] trace = failure.getStackTrace();
            String place = trace.length == 0 ? "" : " at " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
            return "internal failure, which is a bug: " + failure + place;
        }
        return String.valueOf(failure.getMessage());
    }

    /** The library gives the error as the cause of its exception. */
    public static boolean isOutOfMemory(Throwable failure) {
        return failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
    }
}

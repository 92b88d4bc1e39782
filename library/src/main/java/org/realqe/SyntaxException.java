package org.realqe;

import java.io.IOException;
import org.realqe.formats.internal.input.InputError;

/** A text could not be read. The message says why, and shows the place. */
public final class SyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The line, from 1. */
    private final int line;

    /** The column, from 1. */
    private final int column;

    /** What is wrong. */
    private final String reason;

    /** A mistake in a whole text or file, which has no line or column. */
    public SyntaxException(String name, String reason) {
        this(new InputError(name, reason));
    }

    /** A file or stream that could not be fetched. */
    public SyntaxException(String name, IOException cause) {
        this(org.realqe.formats.internal.input.Source.unreadable(name, cause));
    }

    SyntaxException(InputError error) {
        super(error.getMessage(), error);
        this.line = error.line();
        this.column = error.column();
        this.reason = error.reason();
    }

    /** What is wrong, without where. */
    public String reason() {
        return reason;
    }

    /** The line of the mistake, counted from 1; 0 if it concerns the text as a whole. */
    public int line() {
        return line;
    }

    /** The column of the mistake, counted from 1; 0 if it concerns the text as a whole. */
    public int column() {
        return column;
    }
}

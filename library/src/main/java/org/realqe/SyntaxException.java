package org.realqe;

import org.realqe.formats.internal.input.InputError;

/** A text could not be read. The message says why, and shows the place. */
public final class SyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The line, from 1. */
    private final int line;

    /** The column, from 1. */
    private final int column;

    SyntaxException(InputError error) {
        super(error.getMessage());
        this.line = error.line();
        this.column = error.column();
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

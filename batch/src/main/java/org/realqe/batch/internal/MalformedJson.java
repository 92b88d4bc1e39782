package org.realqe.batch.internal;

/** A text is not the JSON that was expected. The message says why; the line and column count from 1. */
public final class MalformedJson extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    MalformedJson(String reason, int line, int column) {
        super(reason, null, false, false);
        this.line = line;
        this.column = column;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}

package org.realqe.formats.internal.input;

/** Input that cannot be read. The message gives the file, line and column, then the line with a caret under it. */
public final class InputError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final int column;
    private final String reason;
    private final boolean unsupported;

    /** An error about a whole file; its line and column are 0. */
    public InputError(String file, String reason) {
        this(file, 0, 0, reason, "", false);
    }

    InputError(String file, int line, int column, String reason, String excerpt, boolean unsupported) {
        super(line == 0 ? file + ": " + reason : file + ":" + line + ":" + column + ": " + reason + "\n" + excerpt);
        this.file = file;
        this.line = line;
        this.column = column;
        this.reason = reason;
        this.unsupported = unsupported;
    }

    public String file() {
        return file;
    }

    /** From 1. */
    public int line() {
        return line;
    }

    /** From 1, in code points. */
    public int column() {
        return column;
    }

    /** Whether the input may be correct, but is outside real arithmetic or past a limit. */
    public boolean isUnsupported() {
        return unsupported;
    }

    /** What is wrong, without where. */
    public String reason() {
        return reason;
    }
}

package org.realqe.cli.internal.shell;

/** Something wrong at a place in an entry. The message shows the place. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int offset;
    private final String summary;

    Mistake(Entry entry, int offset, String reason) {
        super(entry.place(offset) + ": " + reason + "\n" + entry.excerpt(offset));
        this.offset = offset;
        this.summary = entry.place(offset) + ": " + reason;
    }

    int offset() {
        return offset;
    }

    /** The place and the reason, on one line. */
    String summary() {
        return summary;
    }
}

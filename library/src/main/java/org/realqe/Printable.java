package org.realqe;

/** A result that writes itself as its command prints it, with its formulas in any syntax. */
public interface Printable {
    /** What the command prints. */
    Printout text(Syntax syntax);

    /** What the command prints with {@code --json}: one object on one line. */
    Printout json(Syntax syntax);

    /** As {@link #text(Syntax)}. Each result of this library takes every format; another class may take only a syntax. */
    default Printout text(Format format) {
        return text(format.constant().orElseThrow(() -> new UnsupportedOperationException(format.label())));
    }

    /** As {@link #json(Syntax)}, in the formats that {@link #text(Format)} takes. */
    default Printout json(Format format) {
        return json(format.constant().orElseThrow(() -> new UnsupportedOperationException(format.label())));
    }
}

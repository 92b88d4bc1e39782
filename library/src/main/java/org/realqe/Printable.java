package org.realqe;

/** A result that writes itself as its command prints it, with its formulas in any syntax. */
public interface Printable {
    /** What the command prints. */
    Printout text(Syntax syntax);

    /** What the command prints with {@code --json}: one object on one line. */
    Printout json(Syntax syntax);
}

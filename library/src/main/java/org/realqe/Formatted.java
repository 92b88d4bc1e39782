package org.realqe;

/** A result of the library. It writes itself in every format, and so in every syntax. */
abstract class Formatted implements Printable {
    @Override
    public abstract Printout text(Format format);

    @Override
    public abstract Printout json(Format format);

    @Override
    public Printout text(Syntax syntax) {
        return text(Format.of(syntax));
    }

    @Override
    public Printout json(Syntax syntax) {
        return json(Format.of(syntax));
    }
}

package org.realqe.logic.internal;

/** The two quantifiers. */
public enum Quantifier {
    EXISTS,
    FORALL;

    public Quantifier dual() {
        return this == EXISTS ? FORALL : EXISTS;
    }
}

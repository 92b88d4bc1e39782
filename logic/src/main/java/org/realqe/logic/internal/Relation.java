package org.realqe.logic.internal;

import java.util.List;

/** How a polynomial compares with zero: a proper, non-empty set of signs. */
public enum Relation {
    LT("<"),
    EQ("="),
    LE("<="),
    GT(">"),
    NE("!="),
    GE(">=");

    private static final List<Relation> ALL = List.of(values());
    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    /** The relation of a set of {@link Signs}, which must be neither empty nor full. */
    public static Relation of(int signs) {
        return ALL.get(signs - 1);
    }

    /** The allowed signs, as a set of {@link Signs}. */
    public int signs() {
        return ordinal() + 1;
    }

    public boolean holds(int sign) {
        return (signs() & Signs.of(sign)) != 0;
    }

    public Relation negate() {
        return of(Signs.ANY ^ signs());
    }

    /** The relation that {@code -p} has when {@code p} has this one. */
    public Relation mirror() {
        return of(Signs.mirror(signs()));
    }

    /** Whether zero is excluded, so that the atom describes an open set. */
    public boolean isStrict() {
        return !holds(0);
    }

    /** Whether it tells positive from negative, as {@code =} and {@code !=} do not. */
    public boolean isOrder() {
        return holds(1) != holds(-1);
    }

    public String symbol() {
        return symbol;
    }
}

package org.realqe.formats.internal.smt;

import java.util.List;

/**
 * An s-expression and where it stands.
 *
 * @param text a symbol without its bars, a string without its quotes; empty for a list
 */
public record Sexp(SexpKind kind, String text, List<Sexp> items, int start, int end) {
    public enum SexpKind {
        LIST,
        SYMBOL,
        KEYWORD,
        NUMBER,
        STRING,
        BITS
    }

    public boolean isList() {
        return kind == SexpKind.LIST;
    }

    public int size() {
        return items.size();
    }

    public Sexp get(int index) {
        return items.get(index);
    }

    /** The symbol that a list begins with, or else the empty string. */
    public String head() {
        return !items.isEmpty() && items.get(0).kind == SexpKind.SYMBOL ? items.get(0).text : "";
    }
}

package org.realqe.formats.internal.smt;

import java.util.List;
import java.util.Optional;
import org.realqe.formats.internal.input.Source;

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

    /** The expression as its source has it. */
    public String written(Source source) {
        return source.text().substring(start, end);
    }

    /** What follows a keyword in a list. */
    public Optional<Sexp> attribute(String keyword) {
        for (int i = 1; i + 1 < items.size(); i++) {
            if (items.get(i).kind == SexpKind.KEYWORD && items.get(i).text.equals(keyword)) {
                return Optional.of(items.get(i + 1));
            }
        }
        return Optional.empty();
    }

    /** The symbol that a list begins with, or else the empty string. */
    public String head() {
        return !items.isEmpty() && items.get(0).kind == SexpKind.SYMBOL ? items.get(0).text : "";
    }
}

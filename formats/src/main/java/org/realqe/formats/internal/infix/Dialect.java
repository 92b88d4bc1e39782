package org.realqe.formats.internal.infix;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How the infix syntaxes differ in their words. */
public enum Dialect {
    TEXT('#', '"', "_'"),
    SYNRAC('#', '`', "_"),
    TARSKI(';', '"', "_"),
    QEPCAD('#', '\0', "_"),
    REDLOG('%', '\0', "_"),
    MATHEMATICA('\0', '\0', "$");

    final char lineComment;
    final char quote;

    /** What names may hold besides letters and digits. */
    final String nameSigns;

    Dialect(char lineComment, char quote, String nameSigns) {
        this.lineComment = lineComment;
        this.quote = quote;
        this.nameSigns = nameSigns;
    }

    /** Whether square brackets group, and a name before a bracket is a factor. */
    boolean isBracketed() {
        return this == TARSKI || this == QEPCAD;
    }

    boolean multipliesByJuxtaposition() {
        return this != SYNRAC && this != REDLOG;
    }

    /** How a function is applied. */
    String call(String function, String argument) {
        return this == MATHEMATICA ? function + "[" + argument + "]" : function + "(" + argument + ")";
    }

    /** The native spelling of a reserved word. */
    public @Nullable String keyword(String word) {
        if (word.length() > 8 || word.length() < 2) {
            return null;
        }
        String lower = word.toLowerCase(Locale.ROOT);
        if (lower.equals("true") || lower.equals("false")) {
            return lower;
        }
        return switch (this) {
            case TEXT ->
                switch (lower) {
                    case "and", "or", "not", "exists", "forall" -> lower;
                    case "implies" -> "->";
                    case "iff" -> "<->";
                    default -> null;
                };
            case SYNRAC ->
                switch (word) {
                    case "and", "or", "not" -> word;
                    case "implies" -> "->";
                    default -> null;
                };
            case TARSKI -> word.equals("ex") ? "exists" : word.equals("all") ? "forall" : null;
            case REDLOG ->
                switch (lower) {
                    case "and", "or", "not" -> lower;
                    case "impl" -> "->";
                    case "repl" -> "<-";
                    case "equiv" -> "<->";
                    case "equal" -> "=";
                    case "neq" -> "!=";
                    case "leq" -> "<=";
                    case "geq" -> ">=";
                    case "lessp" -> "<";
                    case "greaterp" -> ">";
                    default -> null;
                };
            case QEPCAD, MATHEMATICA -> null;
        };
    }
}

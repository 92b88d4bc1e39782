package org.realqe.formats.internal.infix;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How the infix syntaxes differ in their words. */
public enum Dialect {
    TEXT('#', '"', "_'"),
    SYNRAC('#', '`', "_"),
    TARSKI(';', '"', "_"),
    QEPCAD('#', '\0', "_"),
    REDLOG('%', '\0', "_"),
    MATHEMATICA('\0', '\0', "$"),
    SYMPY('#', '\0', "_"),
    LATEX('%', '\0', "");

    final char lineComment;
    final char quote;

    /** What names may hold besides letters and digits. */
    final String nameSigns;

    Dialect(char lineComment, char quote, String nameSigns) {
        this.lineComment = lineComment;
        this.quote = quote;
        this.nameSigns = nameSigns;
    }

    public char lineComment() {
        return lineComment;
    }

    /** Whether square brackets group, and a name before a bracket is a factor. */
    boolean isBracketed() {
        return this == TARSKI || this == QEPCAD;
    }

    boolean multipliesByJuxtaposition() {
        return this != SYNRAC && this != REDLOG && this != SYMPY;
    }

    /** Whether a fractional power of a negative number is complex there, and so undefined here. */
    boolean hasPrincipalPowers() {
        return this == MATHEMATICA || this == SYNRAC || this == SYMPY;
    }

    boolean opensString(char c) {
        return c == '"' ? this != TEXT && this != TARSKI && this != LATEX : c == '\'' && this == SYMPY;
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
            case SYMPY -> List.of("and", "or", "not", "exists", "forall").contains(word) ? word : null;
            case QEPCAD, MATHEMATICA, LATEX -> null;
        };
    }
}

package org.realqe.formats.internal.infix;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.input.Typography;

/** The ways to spell signs. Each table holds a spelling and then its native one, and has the longest first. */
public final class Spellings {
    static final List<String> COMMON = List.of(
            "<==>", "<->", "<=>", "<->", "<->", "<->", "==>", "->", "<==", "<-", "->", "->", "=>", "->", "<=", "<=",
            ">=", ">=", "!=", "!=", "/=", "!=", "<>", "!=", "~=", "!=", "=\u0338", "!=", "\u0338=", "!=", "==", "=",
            "**", "^", "&&", "and", "/\\", "and", "||", "or", "\\/", "or", ":=", ":=", "//", "//", "!", "not", "~",
            "not");

    private static final List<String> MATHEMATICA = List.of(
            "===", "=", "//.", "/.", "->", "rule", ":>", "rule", "/@", "/@", "@@", "@@", "/;", "/;", "\\(", "(", "\\)",
            ")", "@", "@", "_", "_", "?", "?", "%", "%", "\uF522", "rule", "\uF523", "->", "\uF431", "=", "\uF7D9",
            "=");

    private static final List<String> MAPLE = List.of(
            "&implies",
            "&implies",
            "&and",
            "&and",
            "&not",
            "not",
            "&iff",
            "&iff",
            "&or",
            "&or",
            "&E",
            "&E",
            "&A",
            "&A",
            "..",
            "..",
            "%",
            "%");

    private static final List<String> SYMPY =
            List.of("&&", "and", "||", "or", ">>", ">>", "<<", "<<", "&", "and", "|", "or", "~", "~");

    private static final List<String> REDLOG = List.of("<<", "<<", ">>", ">>");

    /** Of words, between which any blanks may stand. */
    private static final List<String> PHRASES = List.of(
            "for all",
            "forall",
            "for every",
            "forall",
            "for each",
            "forall",
            "for any",
            "forall",
            "for some",
            "exists",
            "there exists",
            "exists",
            "there exist",
            "exists",
            "there is",
            "exists",
            "there are",
            "exists",
            "such that",
            "such that",
            "so that",
            "such that",
            "s.t.",
            "such that",
            "if and only if",
            "<->");

    /** Several words that stand for one sign, and the offset after them. */
    public record Phrase(String sign, int end) {}

    private Spellings() {}

    /** Those that come before the common ones. */
    static List<String> own(Dialect dialect) {
        return switch (dialect) {
            case MATHEMATICA -> MATHEMATICA;
            case SYNRAC -> MAPLE;
            case SYMPY -> SYMPY;
            case REDLOG -> REDLOG;
            default -> List.of();
        };
    }

    static @Nullable String single(char c) {
        return switch (c) {
            case '∃' -> "exists";
            case '∀' -> "forall";
            case '∧', '⋀' -> "and";
            case '∨', '⋁' -> "or";
            case '¬' -> "not";
            case '→', '⇒', '⟹', '⟶' -> "->";
            case '⇐', '⟸' -> "<-";
            case '↔', '⇔', '⟺', '⟷', '⧦' -> "<->";
            case '≤', '≦', '⩽' -> "<=";
            case '≥', '≧', '⩾' -> ">=";
            case '≠' -> "!=";
            case '⩵' -> "=";
            case '⊤' -> "true";
            case '⊥' -> "false";
            default -> "+-*/^()[]{},.:;=<>|&$#'√∛∜∈∉∄∞∪∖".indexOf(c) >= 0 ? String.valueOf(c) : null;
        };
    }

    /** The phrase that begins at the offset, in either case. */
    public static @Nullable Phrase phrase(String text, int from, int limit) {
        for (int i = 0; i < PHRASES.size(); i += 2) {
            int end = match(PHRASES.get(i), text, from, limit);
            if (end > 0
                    && (end == limit || text.charAt(end - 1) == '.' || !Character.isLetterOrDigit(text.charAt(end)))) {
                return new Phrase(PHRASES.get(i + 1), end);
            }
        }
        return null;
    }

    private static int match(String words, String text, int from, int limit) {
        int at = from;
        for (int i = 0; i < words.length(); i++) {
            if (at == limit || lower(text, at) != words.charAt(i)) {
                return -1;
            }
            do {
                at++;
            } while (words.charAt(i) == ' ' && at < limit && lower(text, at) == ' ');
        }
        return at;
    }

    private static char lower(String text, int at) {
        return text.charAt(at) == '\n' ? ' ' : Character.toLowerCase(Typography.plain(text.charAt(at)));
    }
}

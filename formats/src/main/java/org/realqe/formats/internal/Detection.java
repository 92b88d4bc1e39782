package org.realqe.formats.internal;

import java.util.Locale;
import org.realqe.formats.internal.infix.QepcadParser;
import org.realqe.formats.internal.input.Typography;

/** Tells a syntax from signs that the native one never shows. Without any, the text is native. */
final class Detection {
    private static final int EXAMINED = 1 << 16;

    private Detection() {}

    static Syntax of(String text) {
        if (QepcadParser.afterDescription(text) >= 0) {
            return Syntax.QEPCAD;
        }
        String code = code(text);
        String lower = code.toLowerCase(Locale.ROOT);
        if (startsWithAny(
                        code, "(set-", "(declare-", "(define-", "(assert ", "(assert(", "(check-sat", "(push", "(let(")
                || startsWithAny(code, "(and ", "(and(", "(or ", "(or(", "(=", "(<", "(>", "(distinct ", "(not(=")
                || startsWithAny(code, "(exists((", "(forall((")) {
            return Syntax.SMT2;
        }
        if (code.startsWith("(*")
                || hasWord(code, "Exists[", "ForAll[", "Resolve[", "Reduce[", "Sqrt[", "Abs[", "Root[", "Implies[")
                || hasWord(code, "Min[", "Max[", "CylindricalDecomposition[", "Inequality[")
                || code.replace("/\\", "").contains("\\[")) {
            return Syntax.MATHEMATICA;
        }
        if (hasWord(code, "Ex(", "All(", "Impl(", "Equiv(", "with(", "qe(")
                || startsWithAny(code, "And(", "Or(", "Not(")
                || (code.startsWith("[[") && (code.endsWith("]]:") || code.endsWith("]];")))) {
            return Syntax.SYNRAC;
        }
        if (code.startsWith("%")
                || hasWord(lower, "rlqe ", "rlqe(", "rlset ", "rlcad ", "load_package ", "ex(", "all(")) {
            return Syntax.REDLOG;
        }
        if (startsWithAny(code, "(E ", "(A ", "(F ", "(G ", "(C ", "(X") && code.contains(")[")) {
            return Syntax.QEPCAD;
        }
        boolean bracketed = code.startsWith("[")
                && (code.contains("/\\")
                        || code.contains("\\/")
                        || (code.endsWith("]") && !hasWord(lower, "and", "or", "not", "exists", "forall")));
        return bracketed || code.contains("_root_") || startsWithAny(code, "(epc", "(def ", "(qepcad-", "ex ", "all ")
                ? Syntax.TARSKI
                : Syntax.TEXT;
    }

    /** The beginning of the text without comments or quoted names, and with blanks only between words. */
    private static String code(String text) {
        StringBuilder code = new StringBuilder();
        boolean blank = false;
        boolean lineStart = true;
        for (int i = 0; i < text.length() && code.length() < EXAMINED; i++) {
            char c = Typography.plain(text.charAt(i));
            boolean slot = code.length() >= 5 && code.indexOf("Root[", code.length() - 5) >= 0;
            if ((c == '#' && !slot) || (c == ';' && lineStart) || c == '"') {
                int end = text.indexOf(c == '"' ? '"' : '\n', i + 1);
                i = end < 0 ? text.length() : end;
                code.append(c == '"' ? "q" : "");
                blank = true;
                lineStart = c != '"';
            } else if (c == ' ' || c == '\n') {
                blank = true;
                lineStart |= c == '\n';
            } else {
                boolean between = code.length() > 0 && isWordPart(code.charAt(code.length() - 1)) && isWordPart(c);
                code.append(blank && between ? " " : "").append(c);
                blank = false;
                lineStart = false;
            }
        }
        return code.toString();
    }

    private static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    private static boolean startsWithAny(String code, String... beginnings) {
        for (String beginning : beginnings) {
            if (code.startsWith(beginning)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasWord(String code, String... words) {
        for (String word : words) {
            for (int at = code.indexOf(word); at >= 0; at = code.indexOf(word, at + 1)) {
                if (at == 0 || !isWordPart(code.charAt(at - 1))) {
                    return true;
                }
            }
        }
        return false;
    }
}

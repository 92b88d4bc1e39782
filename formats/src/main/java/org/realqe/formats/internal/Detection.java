package org.realqe.formats.internal;

import java.util.Locale;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.script.QepcadParser;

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
        boolean latex = isLatex(text, false);
        if (code.contains("Symbol('")) {
            return Syntax.SYMPY;
        }
        if (code.startsWith("(*")
                || hasWord(code, "Exists[", "ForAll[", "Resolve[", "Reduce[", "Sqrt[", "Abs[", "Root[", "Implies[")
                || hasWord(code, "Min[", "Max[", "CylindricalDecomposition[", "Inequality[")
                || (!latex && code.replace("/\\", "").contains("\\["))) {
            return Syntax.MATHEMATICA;
        }
        boolean maple = hasWord(code, "Ex(", "All(", "Impl(", "Equiv(", "with(", "qe(")
                || hasWord(
                        code, "QuantifierEliminate(", "QuantifierElimination(", "PartialCylindricalAlgebraicDecompose(")
                || code.contains("&E([")
                || code.contains("&A([");
        if (!maple && !latex && !code.startsWith("%") && !hasWord(lower, "rlqe", "rlset") && isSympy(code)) {
            return Syntax.SYMPY;
        }
        if (maple
                || startsWithAny(code, "And(", "Or(", "Not(")
                || (code.startsWith("[[") && (code.endsWith("]]:") || code.endsWith("]];")))) {
            return Syntax.SYNRAC;
        }
        if (hasWord(
                        lower,
                        "rlqe ",
                        "rlqe(",
                        "rlset ",
                        "rlcad ",
                        "load_package ",
                        "rlqea ",
                        "rlqea(",
                        "rlgqe ",
                        "rlgqe(")
                || hasWord(lower, "rlposqe ", "rlposqe(", "rlsimpl(", "rlcad(", "rlex(", "rlall(")
                || (!latex && (code.startsWith("%") || hasWord(lower.replace("for all(", ""), "ex(", "all(")))) {
            return Syntax.REDLOG;
        }
        if (latex) {
            return Syntax.LATEX;
        }
        if (isMathematica(code)) {
            return Syntax.MATHEMATICA;
        }
        if ((startsWithAny(code, "(E", "(A", "(F", "(G", "(C", "(X") && code.contains(")["))
                || code.contains("Enter a variable list")) {
            return Syntax.QEPCAD;
        }
        String command = code.startsWith(">") ? code.substring(1) : code;
        boolean bracketed = code.startsWith("[")
                && (code.contains("/\\")
                        || code.contains("\\/")
                        || (code.endsWith("]")
                                && !hasWord(lower, "and", "or", "not", "exists", "forall")
                                && (!code.contains(",") || hasWord(code, "ex ", "all "))));
        return bracketed
                        || code.contains("_root_")
                        || startsWithAny(
                                command,
                                "(epc",
                                "(def ",
                                "(def(",
                                "(qepcad-",
                                "(display",
                                "(exclose",
                                "(t-neg[",
                                "(t-and[",
                                "(t-or[",
                                "ex ",
                                "all ")
                ? Syntax.TARSKI
                : Syntax.TEXT;
    }

    /** For a text that is known not to be native, so that weaker signs count. Native if it shows none. */
    static Syntax ofPasted(String text) {
        Syntax shown = of(text);
        String code = code(text);
        if (shown == Syntax.LATEX || shown == Syntax.SYMPY || shown == Syntax.MATHEMATICA) {
            return shown;
        } else if (isLatex(text, true)) {
            return Syntax.LATEX;
        }
        boolean python = hasWord(
                        code,
                        "And(",
                        "Or(",
                        "Not(",
                        "Implies(",
                        "Xor(",
                        "Equivalent(",
                        "Exists(",
                        "ForAll(",
                        "S(",
                        "Lt(",
                        "Le(",
                        "Gt(",
                        "Ge(",
                        "Pow(",
                        "real_root(",
                        "Contains(")
                || (hasName(code, "oo") && (code.contains("&") || code.contains("|")))
                || code.contains(")>>(");
        boolean maple =
                shown == Syntax.SYNRAC && (!python || code.contains(":=") || hasWord(code, "Ex(", "All(", "with("));
        return maple ? Syntax.SYNRAC : python ? Syntax.SYMPY : Syntax.TEXT;
    }

    private static boolean isSympy(String code) {
        return hasWord(code, "Eq(", "Ne(", "Rational(", "Symbol(", "symbols(", "CRootOf(", "Piecewise(", "Interval(")
                || hasWord(code, "from sympy", "import sympy", "reduce_inequalities(")
                || code.startsWith(">>>")
                || (hasName(code, "oo")
                        && (code.contains(")&(") || code.contains(")|(") || startsWithAny(code, "And(", "Or(")));
    }

    private static boolean isMathematica(String code) {
        return hasWord(code, "Minimize[", "Maximize[", "MinValue[", "MaxValue[", "ArgMin[", "ArgMax[", "FindInstance[")
                || hasWord(code, "NMinimize[", "NMaximize[", "Solve[", "NSolve[", "Subscript[", "Simplify[", "Element[")
                || hasWord(
                        code,
                        "Greater[",
                        "GreaterEqual[",
                        "Less[",
                        "LessEqual[",
                        "Equal[",
                        "Unequal[",
                        "Plus[",
                        "Times[")
                || hasWord(code, "Power[", "Surd[", "CubeRoot[", "Piecewise[", "Table[", "Sum[", "Notebook[")
                || startsWithAny(code, "In[", "Out[", "D[")
                || code.contains("_]:=");
    }

    /**
     * Outside comments and quotes: a command, a script in braces, or a leading dollar sign. A command straight after a
     * slash may be the native {@code /\} and a name, so it counts only if {@code weak}.
     */
    private static boolean isLatex(String text, boolean weak) {
        boolean first = true;
        for (int i = 0; i + 1 < Math.min(text.length(), EXAMINED); i++) {
            char c = text.charAt(i);
            char next = text.charAt(i + 1);
            if (c == '%' || c == '#' || c == '"' || (c == ';' && !weak && (i == 0 || text.charAt(i - 1) != '\\'))) {
                int end = text.indexOf(c == '"' ? '"' : '\n', i + 1);
                i = end < 0 ? text.length() : end;
                continue;
            }
            boolean command = c == '\\' && Character.isLetter(next) && (weak || i == 0 || text.charAt(i - 1) != '/');
            boolean opens =
                    first && (c == '$' || (c == '\\' && (next == '(' || (next == '[' && text.contains("\\]")))));
            if (command
                    || ((c == '^' || c == '_') && next == '{')
                    || (opens && (c != '$' || text.indexOf('$', i + 1) > 0))) {
                return true;
            }
            first &= Typography.plain(c) == ' ' || c == '\n';
        }
        return false;
    }

    private static boolean hasName(String code, String name) {
        for (int at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + 1)) {
            int end = at + name.length();
            if ((at == 0 || !isWordPart(code.charAt(at - 1)))
                    && (end == code.length() || !isWordPart(code.charAt(end)))) {
                return true;
            }
        }
        return false;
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

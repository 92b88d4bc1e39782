package org.realqe.formats.internal.latex;

import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;

/** A place in the body of a TeX text, with the means to read its commands, groups and arguments. */
abstract class TexCursor {
    static final String UPRIGHT = " text textrm textit textbf textnormal mbox hbox mathrm mathit mathsf mathtt"
            + " mathbf mathbb Bbb mathcal operatorname boldsymbol bm ";

    final Source source;
    final String text;
    int at;
    int limit;

    /** Where the token being read began. */
    int start;

    TexCursor(Source source) {
        this.source = source;
        this.text = source.text();
        int body = text.indexOf("\\begin{document}");
        int end = text.indexOf("\\end{document}");
        this.at = body < 0 ? 0 : body + "\\begin{document}".length();
        this.limit = end < at ? text.length() : end;
    }

    final boolean findsDelimiter() {
        for (int i = at; i < limit; i++) {
            char c = text.charAt(i);
            if (c == '$' || text.startsWith("\\(", i) || text.startsWith("\\[", i)) {
                return true;
            }
            i = c == '%' ? lineEnd(i) : c == '\\' ? i + 1 : i;
        }
        return false;
    }

    final int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? limit : end;
    }

    final char peek(int ahead) {
        return at + ahead < limit ? Typography.plain(text.charAt(at + ahead)) : '\0';
    }

    final boolean skipBlanks() {
        while (at < limit && (peek(0) == ' ' || peek(0) == '\n' || peek(0) == '%')) {
            at = peek(0) == '%' ? lineEnd(at) : at + 1;
        }
        return at < limit;
    }

    final String commandName() {
        int from = ++at;
        while (peek(0) < 0x80 && Character.isLetter(peek(0))) {
            at++;
        }
        at += at == from && at < limit ? 1 : 0;
        return at - from == 1
                ? String.valueOf(Typography.plain(text.charAt(from)))
                : Typography.name(text.substring(from, at));
    }

    /** The text between the braces that come next. */
    final String group() {
        if (!skipBlanks() || peek(0) != '{') {
            throw source.error(at, "expected '{'");
        }
        int open = at;
        for (int depth = 0; depth > 0 || at == open; at++) {
            if (at >= limit) {
                throw source.error(open, "this '{' is never closed");
            }
            depth += peek(0) == '{' ? 1 : peek(0) == '}' ? -1 : 0;
        }
        return text.substring(open + 1, at - 1);
    }

    /** A group, a command, or one character. */
    final String argument() {
        if (!skipBlanks() || peek(0) == '{') {
            return group();
        }
        int from = at;
        if (peek(0) == '\\') {
            if (LatexWords.isAmong(commandName(), UPRIGHT)) {
                group();
            }
        } else {
            at += Character.charCount(text.codePointAt(at));
        }
        return text.substring(from, at);
    }

    /** The letters and digits of a subscript or name. */
    final String flat(String raw) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < raw.length(); i++) {
            char c = Typography.plain(raw.charAt(i));
            if (c == '\\') {
                int from = i + 1;
                while (i + 1 < raw.length() && Character.isLetter(raw.charAt(i + 1))) {
                    i++;
                }
                String command = raw.substring(from, i + 1);
                String letter = command.isEmpty() ? "" : LatexWords.letter(command);
                out.append(letter != null ? letter : LatexWords.isAmong(command, UPRIGHT + "rm it ") ? "" : command);
            } else if (Character.isLetterOrDigit(c) || Character.isSurrogate(c) || "_',".indexOf(c) >= 0) {
                out.append(c == ',' ? '_' : c);
            } else if ("{} \n".indexOf(c) < 0) {
                throw source.error(
                        start, "a name and its subscript may hold letters, digits and commas, but no arithmetic");
            }
        }
        if (out.length() == 0) {
            throw source.error(start, "a name or subscript cannot be empty");
        }
        return Typography.name(out.toString());
    }

    @Nullable
    final String nextSign() {
        if (!skipBlanks()) {
            return null;
        }
        return peek(0) == '\\' ? LatexWords.sign(commandName()) : String.valueOf(Typography.plain(text.charAt(at++)));
    }
}

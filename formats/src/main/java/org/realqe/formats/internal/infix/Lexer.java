package org.realqe.formats.internal.infix;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;

/** Cuts a slice of a source into tokens, one at a time. */
public final class Lexer implements Supplier<Token> {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private final Source source;
    private final String text;
    private final Dialect dialect;
    private final Warnings warnings;
    private final int limit;
    private final boolean phrases;
    private int at;
    private int count;

    /** Whether a backslash has joined this line to the last. */
    private boolean joined;

    /** Reads a slice of a larger language, which keeps its own phrases. */
    public Lexer(Source source, Dialect dialect, Warnings warnings, int from, int to) {
        this(source, source.text(), dialect, warnings, from, to, false);
    }

    /** Reads a text in place of the source's own: the same, with some parts made blank. */
    public Lexer(Source source, String text, Dialect dialect, Warnings warnings) {
        this(source, text, dialect, warnings, 0, text.length(), dialect == Dialect.TEXT);
    }

    private Lexer(Source source, String text, Dialect dialect, Warnings warnings, int from, int to, boolean phrases) {
        this.source = source;
        this.text = text;
        this.dialect = dialect;
        this.warnings = warnings;
        this.at = from;
        this.limit = to;
        this.phrases = phrases;
    }

    @Override
    public Token get() {
        Budget.spend(20);
        int previous = at;
        joined = false;
        skipBlanks();
        int start = at;
        if (start >= limit) {
            return new Token(TokenKind.END, "", previous, previous, true, true);
        }
        if (++count > Source.MAX_TOKENS) {
            throw source.tooLong(start);
        }
        char c = peek(0);
        TokenKind kind = TokenKind.SYMBOL;
        String word;
        Spellings.Phrase phrase = phrases && "fFtTsSiI".indexOf(c) >= 0 ? Spellings.phrase(text, at, limit) : null;
        if (phrase != null) {
            word = phrase.sign();
            at = phrase.end();
        } else if (dialect.opensString(c)) {
            kind = TokenKind.STRING;
            word = string();
        } else if (isDigit(c) || (c == '.' && isDigit(peek(1)) && dialect != Dialect.QEPCAD && !followsName(start))) {
            kind = TokenKind.NUMBER;
            word = number();
        } else if (SUPERSCRIPTS.indexOf(c) >= 0 || (c == '⁻' && SUPERSCRIPTS.indexOf(peek(1)) >= 0)) {
            kind = TokenKind.SUPERSCRIPT;
            word = superscript();
        } else if (c == dialect.quote && c != 0) {
            kind = TokenKind.QUOTED;
            word = quoted();
        } else if (dialect.isBracketed() && lookingAt("_root_")) {
            at += "_root_".length();
            word = "_root_";
        } else if (c == '°' && dialect == Dialect.TEXT) {
            kind = TokenKind.NAME;
            word = "°";
            at++;
        } else if (namePart(true) > 0) {
            word = name();
            String keyword = dialect.keyword(word);
            kind = keyword == null ? TokenKind.NAME : kind;
            word = keyword == null ? word : keyword;
        } else {
            word = symbol();
        }
        boolean startsLine = false;
        for (int i = previous; i < at; i++) {
            startsLine |= i < start && text.charAt(i) == '\n';
            if (i >= start && text.charAt(i) >= 0x80 && source.isEncodingGuessed()) {
                warnings.add(i, "the file is not UTF-8, so this was read as Windows-1252; save it as UTF-8 to be sure");
            }
        }
        return new Token(kind, word, start, at, start > previous, startsLine && !joined);
    }

    private char peek(int ahead) {
        return at + ahead < limit ? Typography.plain(text.charAt(at + ahead)) : '\0';
    }

    private boolean lookingAt(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (peek(i) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean followsName(int offset) {
        return offset > 0 && Character.isLetterOrDigit(text.charAt(offset - 1));
    }

    private void skipBlanks() {
        while (at < limit) {
            char c = peek(0);
            if (c == ' ' || c == '\n') {
                at++;
            } else if (c == '\\' && isSkippedEscape(peek(1))) {
                at += 2;
                joined |= text.charAt(at - 1) == '\n';
            } else if ((c == dialect.lineComment && c != 0) || (c == '#' && dialect == Dialect.TARSKI)) {
                int end = text.indexOf('\n', at);
                at = end < 0 ? limit : Math.min(end, limit);
            } else if ((dialect == Dialect.MATHEMATICA || dialect == Dialect.SYNRAC) && lookingAt("(*")) {
                skipNestedComment();
            } else if (dialect == Dialect.REDLOG && atCommentStatement()) {
                while (at < limit && peek(0) != ';' && peek(0) != '$') {
                    at++;
                }
                at = Math.min(at + 1, limit);
            } else {
                return;
            }
        }
    }

    /** A line that goes on, and the marks of Mathematica's boxes. */
    private boolean isSkippedEscape(char c) {
        return dialect == Dialect.MATHEMATICA ? "\n !*".indexOf(c) >= 0 : dialect == Dialect.SYMPY && c == '\n';
    }

    /** Of the escapes, those that give a character by its number matter; any other stands for its second character. */
    private String string() {
        int start = at;
        String quote = String.valueOf(peek(0));
        quote = dialect == Dialect.SYMPY && lookingAt(quote.repeat(3)) ? quote.repeat(3) : quote;
        StringBuilder out = new StringBuilder();
        for (at += quote.length(); !lookingAt(quote); at++) {
            if (at >= limit) {
                throw source.error(start, "this quotation is never closed");
            }
            boolean escape = peek(0) == '\\' && dialect != Dialect.REDLOG && at + 1 < limit;
            int digits = !escape ? 0 : peek(1) == 'u' ? 4 : peek(1) == 'U' ? 8 : 0;
            long code = digits == 0 ? -1 : 0;
            for (int i = 0; i < digits && code >= 0; i++) {
                int digit = Character.digit(peek(2 + i), 16);
                code = digit < 0 ? -1 : 16 * code + digit;
            }
            boolean numbered = code >= 0 && code <= Character.MAX_CODE_POINT;
            at += numbered ? digits + 1 : escape ? 1 : 0;
            out.appendCodePoint(numbered ? (int) code : text.charAt(at));
        }
        at += quote.length();
        return out.toString().replace('%', '％');
    }

    private boolean atCommentStatement() {
        return text.regionMatches(true, at, "comment", 0, 7) && !Character.isLetterOrDigit(peek(7)) && peek(7) != '_';
    }

    private void skipNestedComment() {
        int start = at;
        int depth = 0;
        do {
            if (at >= limit) {
                throw source.error(start, "this comment is never closed");
            }
            int step = lookingAt("(*") ? 1 : lookingAt("*)") ? -1 : 0;
            depth += step;
            at += step == 0 ? 1 : 2;
        } while (depth > 0);
    }

    private String number() {
        StringBuilder out = new StringBuilder();
        digits(out);
        if (peek(0) == '.' && (isDigit(peek(1)) || dialect == Dialect.MATHEMATICA || dialect == Dialect.SYMPY)) {
            out.append('.');
            at++;
            digits(out);
        }
        if (dialect == Dialect.MATHEMATICA && peek(0) == '`') {
            // A mark of precision, which an exact number does not need.
            do {
                at++;
            } while (isDigit(peek(0)) || peek(0) == '.');
        }
        boolean letter = (peek(0) == 'e' || peek(0) == 'E') && !dialect.isBracketed() && dialect != Dialect.LATEX;
        int mark = dialect == Dialect.MATHEMATICA ? (lookingAt("*^") ? 2 : 0) : letter ? 1 : 0;
        int sign = peek(mark) == '-' || peek(mark) == '+' ? 1 : 0;
        if (mark > 0 && isDigit(peek(mark + sign))) {
            out.append(peek(mark) == '-' ? "e-" : "e");
            at += mark + sign;
            digits(out);
        }
        if ((peek(0) == '_' || peek(0) == '\'' || peek(0) == '.') && isDigit(peek(1))) {
            throw source.error(at, "write numbers without separators between groups of digits");
        }
        return out.toString();
    }

    private void digits(StringBuilder out) {
        for (; isDigit(peek(0)); at++) {
            out.append(peek(0));
        }
    }

    private String superscript() {
        StringBuilder out = new StringBuilder();
        if (peek(0) == '⁻') {
            out.append('-');
            at++;
        }
        for (; SUPERSCRIPTS.indexOf(peek(0)) >= 0; at++) {
            out.append(SUPERSCRIPTS.indexOf(peek(0)));
        }
        return out.toString();
    }

    /** A doubled quote stands for itself. A percent sign marks the program's own names, so it is kept apart. */
    private String quoted() {
        int start = at++;
        StringBuilder out = new StringBuilder();
        while (peek(0) != dialect.quote || peek(1) == dialect.quote) {
            if (at >= limit || peek(0) == '\n') {
                throw source.error(start, "this quotation is never closed");
            }
            out.append(text.charAt(at));
            at += peek(0) == dialect.quote ? 2 : 1;
        }
        at++;
        if (out.length() == 0) {
            throw source.error(start, "a name cannot be empty");
        }
        return out.toString().replace('%', '％');
    }

    /** The length of the character or escape here if it can start or continue a name, else 0. */
    private int namePart(boolean first) {
        if (at >= limit) {
            return 0;
        }
        char c = peek(0);
        if (dialect == Dialect.REDLOG && c == '!' && at + 1 < limit && peek(1) != '=' && peek(1) != '\n') {
            return 2;
        }
        if (dialect == Dialect.MATHEMATICA && c == '\\') {
            String meaning = namedCharacter();
            return meaning != null && meaning.length() == 1 && Character.isLetter(meaning.charAt(0))
                    ? text.indexOf(']', at) + 1 - at
                    : 0;
        }
        if (dialect == Dialect.MATHEMATICA && c == '`') {
            return first ? 0 : 1;
        }
        int point = Character.isSurrogate(c) ? text.codePointAt(at) : c;
        int type = Character.getType(point);
        boolean inner = Character.isDigit(point)
                || (c >= '₀' && c <= '₉')
                || c == '\''
                || (c != '\u0338' && (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK));
        boolean sign = dialect.nameSigns.indexOf(c) >= 0 && !(dialect.isBracketed() && lookingAt("_root_"));
        boolean fits = inner ? !first && (sign || c != '\'') : sign || Character.isLetter(point);
        return fits ? Character.charCount(point) : 0;
    }

    private String name() {
        StringBuilder out = new StringBuilder();
        for (int length = namePart(true); length > 0; length = namePart(false)) {
            String part = text.substring(at, at + length);
            if (peek(0) == '!') {
                out.append(part.charAt(1) == '%' ? '％' : part.charAt(1));
            } else if (peek(0) == '\\') {
                out.append(namedCharacter());
            } else {
                out.append(dialect == Dialect.REDLOG && peek(0) < 0x80 ? part.toLowerCase(Locale.ROOT) : part);
            }
            at += length;
        }
        for (String context : dialect == Dialect.MATHEMATICA ? List.of("Global`", "System`") : List.<String>of()) {
            if (out.length() > context.length() && out.indexOf(context) == 0) {
                out.delete(0, context.length());
            }
        }
        return out.indexOf("％") >= 0 ? out.toString() : Typography.name(out.toString());
    }

    /** The meaning of Mathematica's {@code \[Name]}. */
    private @Nullable String namedCharacter() {
        int end = 2;
        while (end < 30 && Character.isLetter(peek(end))) {
            end++;
        }
        return peek(1) == '[' && end < 30 && at + end < limit && text.charAt(at + end) == ']'
                ? NamedCharacters.meaning(text.substring(at + 2, at + end))
                : null;
    }

    private String symbol() {
        char c = peek(0);
        if (dialect == Dialect.MATHEMATICA) {
            String meaning = c == '\\' ? namedCharacter() : null;
            if (meaning != null) {
                at = text.indexOf(']', at) + 1;
                return meaning;
            }
            if (c == '=' && peek(1) != '=' && peek(1) != '\u0338') {
                at++;
                return ":=";
            }
            if (lookingAt("/.") && !isDigit(peek(2))) {
                at += 2;
                return "/.";
            }
        }
        for (List<String> spellings : List.of(Spellings.own(dialect), Spellings.COMMON)) {
            for (int i = 0; i < spellings.size(); i += 2) {
                if (lookingAt(spellings.get(i))) {
                    at += spellings.get(i).length();
                    return spellings.get(i + 1);
                }
            }
        }
        boolean without = c == '\\' && dialect == Dialect.TEXT && (peek(1) == '{' || peek(1) == ' ');
        String single = without ? "∖" : Spellings.single(c);
        if (single == null && dialect == Dialect.TEXT && !phrases) {
            single = FigureSigns.symbol(c).orElse(null);
        }
        if (single == null) {
            String hint = source.isEncodingGuessed() && c >= 0x80 ? "; the file is not UTF-8, so save it as that" : "";
            throw source.error(at, "unexpected character " + Typography.describe(text.codePointAt(at)) + hint);
        }
        at++;
        return single;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}

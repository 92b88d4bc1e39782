package org.realqe.formats.internal.latex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.Lexer;
import org.realqe.formats.internal.infix.NameRules;
import org.realqe.formats.internal.infix.Spellings;
import org.realqe.formats.internal.infix.Token;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;

/**
 * Cuts TeX's mathematics into native tokens. Each letter is a name, with its subscript and primes. A token is {@link
 * Token#spaced} after a space that TeX would set, and {@link Token#startsLine} after a wide one.
 */
final class LatexLexer extends TexCursor {
    static final String ROW = "\\\\";

    private static final int MAX_NESTED_POWERS = 4;

    private static final String SILENT =
            " displaystyle textstyle scriptstyle limits nolimits nonumber notag noindent par"
                    + " big Big bigg Bigg bigm Bigm middle mathrel mathbin mathop boxed allowbreak centering ! ";
    private static final String ROWS = " cases dcases rcases array ";
    private static final String DISPLAYS =
            " equation equation* displaymath align align* gather gather* multline multline*"
                    + " eqnarray eqnarray* flalign flalign* ";

    private final Warnings warnings;
    private final List<Token> tokens = new ArrayList<>();

    /** What each open {@code \left} began with. */
    private final List<String> fences = new ArrayList<>();

    private final Map<String, String> variants = new HashMap<>();
    private boolean spaced;
    private boolean wide;

    /** Whether the text marks where its formulas are, so that prose may stand between them. */
    private boolean hasDelimiters;

    private boolean prose;
    private boolean inText;
    private int nestedPowers;
    private int afterDisplay = -1;

    private LatexLexer(Source source, Warnings warnings) {
        super(source);
        this.warnings = warnings;
    }

    /** All the tokens, the last being the end. A semicolon stands between two displays. */
    static List<Token> tokens(Source source, Warnings warnings) {
        LatexLexer lexer = new LatexLexer(source, warnings);
        lexer.hasDelimiters = lexer.findsDelimiter();
        lexer.prose = lexer.hasDelimiters;
        while (lexer.skipBlanks()) {
            lexer.next();
        }
        int end = lexer.tokens.isEmpty()
                ? 0
                : lexer.tokens.get(lexer.tokens.size() - 1).end();
        lexer.tokens.add(new Token(TokenKind.END, "", end, end, true, true));
        return lexer.tokens;
    }

    private void emit(TokenKind kind, String word) {
        Budget.spend(20);
        if (tokens.size() >= Source.MAX_TOKENS) {
            throw source.tooLong(start);
        }
        tokens.add(new Token(kind, word, start, at, spaced, wide));
        spaced = false;
        wide = false;
    }

    private void sign(String sign) {
        emit(TokenKind.SYMBOL, sign);
    }

    private void space(boolean isWide) {
        spaced = true;
        wide |= isWide;
    }

    private void next() {
        Budget.spend(5);
        start = at;
        char c = peek(0);
        if (c == '\\') {
            command(commandName());
        } else if (c == '$') {
            at += peek(1) == '$' ? 2 : 1;
            delimiter(prose, at - start == 2);
        } else if (c == '~' || (c == '&' && peek(1) != '&')) {
            at++;
            space(c == '~');
            if (c == '&') {
                sign("&");
            }
        } else if (c == '|' || c == '_' || c == '^') {
            at++;
            sign(String.valueOf(c));
            checkScript();
        } else if (Character.isLetter(text.codePointAt(at)) && c != 'ℝ') {
            letters();
        } else if (c == '&' && peek(1) == '&') {
            at += 2;
            sign("&&");
        } else {
            Token token = new Lexer(
                            source,
                            Dialect.LATEX,
                            warnings,
                            at,
                            c == 'ℝ' || (c == '/' && peek(1) == '\\') ? at + 1 : limit)
                    .get();
            at = token.end();
            emit(token.kind(), token.text());
        }
    }

    /** TeX raises one digit only, which is seldom what the author of {@code x^10} means. */
    private void checkScript() {
        if (text.charAt(start) == '^'
                && skipBlanks()
                && Character.isDigit(peek(0))
                && (Character.isDigit(peek(1)) || (peek(1) == '.' && Character.isDigit(peek(2))))) {
            throw source.error(at, "TeX raises one digit only; put the whole exponent in braces");
        }
    }

    private void delimiter(boolean opens, boolean display) {
        if (opens && display && afterDisplay == tokens.size()) {
            sign(";");
        }
        afterDisplay = !opens && display ? tokens.size() : -1;
        prose = !opens && hasDelimiters;
        space(true);
    }

    private void command(String name) {
        String sign = LatexWords.sign(name);
        String letter = name.isEmpty() ? null : LatexWords.letter(name);
        if (sign != null) {
            sign(sign);
        } else if (letter != null) {
            name(plainForm(letter, name));
        } else if (name.isBlank() || LatexWords.isAmong(name, " , : ; > quad qquad enspace thinspace space ")) {
            space(!name.equals(",") && !name.equals("thinspace"));
        } else if (LatexWords.isAmong(name, " ( ) [ ] ")) {
            delimiter(name.equals("(") || name.equals("["), name.equals("[") || name.equals("]"));
        } else if (name.equals("\\")) {
            if (peek(0) == '[' && Character.isDigit(peek(1)) && text.indexOf(']', at) > 0) {
                at = text.indexOf(']', at) + 1;
            }
            sign(ROW);
        } else if (LatexWords.isAmong(name, " left bigl Bigl biggl Biggl right bigr Bigr biggr Biggr ")) {
            fence(name.equals("left") || name.endsWith("l"));
        } else if (name.equals("begin") || name.equals("end")) {
            environment(group().strip(), name.equals("begin"));
        } else if (LatexWords.isAmong(name, " label tag hspace vspace phantom ")) {
            group();
            space(true);
        } else if (LatexWords.isAmong(name, " bar hat tilde overline widehat widetilde ")) {
            name(flat(argument()) + "_" + name.replace("wide", "").replace("overline", "bar"));
        } else if (LatexWords.isAmong(name, UPRIGHT)) {
            upright(name);
        } else if (name.equals("not")) {
            negated();
        } else if (!LatexWords.isAmong(name, SILENT)) {
            throw source.error(start, Typography.quote("\\" + name) + LatexWords.refusal(name));
        }
    }

    /** A variant such as {@code \varepsilon} is the plain letter, unless the text has both. */
    private String plainForm(String letter, String command) {
        return !command.startsWith("var") || command.equals("varpi")
                ? letter
                : variants.computeIfAbsent(command, key -> {
                    String plain = LatexWords.letter(key.substring("var".length()));
                    return plain == null || text.contains("\\" + key.substring("var".length())) || text.contains(plain)
                            ? letter
                            : plain;
                });
    }

    private void negated() {
        String sign = nextSign();
        int index = sign == null
                ? -1
                : List.of("=", "<", ">", "<=", ">=", "∈", "exists").indexOf(sign);
        if (index < 0) {
            throw source.error(start, "expected a relation after \\not");
        }
        sign(List.of("!=", ">=", "<=", ">", "<", "∉", "∄").get(index));
    }

    /** Only a brace may go without its partner: a square bracket before rows can mean 'or'. */
    private void fence(boolean opens) {
        String sign = nextSign();
        if (sign == null
                || !List.of("(", ")", "[", "]", "\\{", "\\}", "|", "|(", ")|", ".")
                        .contains(sign)) {
            throw source.error(start, "this bracket is not read; write a norm with \\sqrt");
        }
        String partner = opens || fences.isEmpty() ? "" : fences.remove(fences.size() - 1);
        if (opens) {
            fences.add(sign);
        }
        if (sign.equals(".") && !opens && partner.equals("\\{")) {
            sign("\\}");
        } else if (sign.equals(".")) {
            throw source.error(
                    start, "only a brace may stand without its partner; write \\land or \\lor between the rows");
        } else {
            sign(sign.equals("|") ? (opens ? "|(" : ")|") : sign);
        }
    }

    private void environment(String name, boolean opens) {
        if (LatexWords.isAmong(name, ROWS)) {
            if (opens && name.equals("array")) {
                group();
            }
            sign(opens ? "\\{" : "\\}");
        } else if (LatexWords.isAmong(name, DISPLAYS) || name.equals("math")) {
            delimiter(opens, !name.equals("math"));
        } else if (!LatexWords.isAmong(name, " aligned split gathered ")) {
            throw source.error(
                    start, "the environment " + Typography.quote(name) + " is not read; give the formula alone");
        }
    }

    private void upright(String font) {
        skipBlanks();
        int open = at;
        String raw = argument();
        boolean mathematical = !font.startsWith("text") && !font.endsWith("box");
        String word = font.equals("mathit") ? null : LatexWords.word(raw.strip());
        if (LatexWords.isAmong(font, " mathbb Bbb ")
                || (font.equals("mathbf") && raw.strip().equals("R"))) {
            if (!raw.strip().equals("R")) {
                throw source.error(start, "variables range over the real numbers, \\mathbb{R}");
            }
            name("ℝ");
        } else if (word != null) {
            sign(word);
        } else if (mathematical
                && raw.strip().indexOf(' ') < 0
                && !raw.contains("~")
                && !raw.contains("\\,")
                && !raw.contains(".")) {
            if (font.equals("operatorname")) {
                throw source.error(start, Typography.quote(raw) + LatexWords.refusal(raw));
            }
            String name = flat(raw);
            name(name, font.equals("mathit") ? TokenKind.QUOTED : TokenKind.NAME);
        } else if (text.charAt(open) == '{') {
            prose(open + 1, at - 1);
        } else {
            throw source.error(open, "expected '{'");
        }
    }

    /** Reads the text inside a formula, which may hold formulas of its own between dollar signs. */
    private void prose(int from, int to) {
        if (inText) {
            throw source.error(start, "text cannot be nested");
        }
        int outer = limit;
        boolean was = prose;
        boolean delimited = hasDelimiters;
        at = from;
        limit = to;
        prose = true;
        inText = true;
        hasDelimiters = true;
        space(true);
        while (skipBlanks()) {
            next();
        }
        space(true);
        at = to + 1;
        limit = outer;
        prose = was;
        inText = false;
        hasDelimiters = delimited;
    }

    private void letters() {
        Spellings.Phrase phrase = Spellings.phrase(text, at, limit);
        int end = at;
        while (end < limit && end < at + 40 && Character.isLetter(text.charAt(end))) {
            end++;
        }
        boolean whole = at == 0 || !Character.isLetter(text.charAt(at - 1));
        String run = Typography.name(text.substring(at, end));
        String word = whole && (prose || run.length() > 2 || run.equals(run.toLowerCase(Locale.ROOT)))
                ? LatexWords.word(run)
                : null;
        if (whole && (phrase != null || word != null)) {
            at = phrase != null ? phrase.end() : end;
            sign(phrase != null ? phrase.sign() : String.valueOf(word));
        } else if (prose
                && LatexWords.isAmong(run.toLowerCase(Locale.ROOT), " real reals number numbers we have holds ")) {
            at = end;
            space(true);
        } else if (prose || (whole && run.length() > 1 && NameRules.isTranscendental(run))) {
            throw source.error(start, Typography.quote(run) + LatexWords.refusal(run));
        } else {
            if (whole && run.length() > 4) {
                warnings.add(
                        start,
                        Typography.quote(run) + " is read as a product of letters; for one name write \\mathit{" + run
                                + "}");
            }
            String letter = Character.toString(text.codePointAt(at));
            if (source.isEncodingGuessed() && letter.charAt(0) >= 0x80) {
                warnings.add(
                        at, "the file is not UTF-8, so this was read as Windows-1252; save it as UTF-8 to be sure");
            }
            at += letter.length();
            int from = at;
            while (Character.isDigit(peek(0)) || (peek(0) >= '₀' && peek(0) <= '₉')) {
                at++;
            }
            name(Typography.name(letter + text.substring(from, at)));
        }
    }

    private void name(String stem) {
        name(stem, TokenKind.NAME);
    }

    /** Digits below a letter join it, as in {@code x1}; any other subscript follows an underscore. */
    private void name(String stem, TokenKind kind) {
        StringBuilder name = new StringBuilder(stem);
        int primes = 0;
        int power = -1;
        int afterPower = -1;
        int end = at;
        while (!stem.equals("ℝ") && skipBlanks() && "_'^".indexOf(peek(0)) >= 0) {
            int mark = at++;
            String script = text.charAt(mark) == '^' || text.charAt(mark) == '_' ? argument() : "\\prime";
            if (script.replace("\\prime", "").isBlank() && !script.isBlank()) {
                primes += script.replace(" ", "").length() / "\\prime".length();
            } else if (text.charAt(mark) == '_') {
                if (at - mark == 2 && Character.isDigit(peek(-1)) && Character.isDigit(peek(0))) {
                    throw source.error(mark, "TeX lowers one digit only; put the whole subscript in braces");
                }
                String index = flat(script);
                boolean joined = name.length() == 1 && index.chars().allMatch(Character::isDigit);
                name.append(joined ? "" : "_").append(index);
            } else if (power < 0 && skipBlanks() && peek(0) == '_') {
                power = mark;
                afterPower = at;
            } else {
                break;
            }
            end = at;
        }
        at = end;
        emit(kind, name + "'".repeat(primes));
        if (power >= 0) {
            // An exponent that came before the subscript.
            int outer = limit;
            if (++nestedPowers > MAX_NESTED_POWERS) {
                throw source.error(power, "write the subscript before the exponent");
            }
            at = power;
            limit = afterPower;
            while (skipBlanks()) {
                next();
            }
            nestedPowers--;
            at = end;
            limit = outer;
        }
    }
}

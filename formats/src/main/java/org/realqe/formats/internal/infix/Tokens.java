package org.realqe.formats.internal.infix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;

/** A stream of tokens with lookahead, and the errors for finding the wrong one. */
public final class Tokens {
    private final Source source;
    private final Supplier<Token> lexer;
    private final List<Token> ahead = new ArrayList<>();
    private int taken;
    private Token last;
    private int brackets;

    public Tokens(Source source, Supplier<Token> lexer, int from) {
        this.source = source;
        this.lexer = lexer;
        this.last = new Token(TokenKind.END, "", from, from, false, false);
    }

    public Token peek() {
        return peek(0);
    }

    public Token peek(int distance) {
        Budget.spend(1);
        while (ahead.size() <= taken + distance) {
            ahead.add(lexer.get());
        }
        return ahead.get(taken + distance);
    }

    public Token take() {
        last = peek();
        if (2 * ++taken >= ahead.size()) {
            ahead.subList(0, taken).clear();
            taken = 0;
        }
        brackets += Binders.isOpening(last) ? 1 : Binders.isClosing(last) ? -1 : 0;
        return last;
    }

    /** How many brackets are open. */
    public int depth() {
        return brackets;
    }

    public Token last() {
        return last;
    }

    public boolean isInsideBrackets() {
        return brackets > 0;
    }

    public boolean atEnd() {
        return peek().kind() == TokenKind.END;
    }

    public boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            take();
        }
        return found;
    }

    public Token expect(String symbol) {
        if (!peek().is(symbol)) {
            throw expected("'" + symbol + "'");
        }
        return take();
    }

    public void close(Token opening) {
        String closing =
                opening.is("(") ? ")" : opening.is("[") ? "]" : opening.text().replace('{', '}');
        if (atEnd()) {
            throw source.error(opening.start(), "this '" + opening.text() + "' is never closed");
        }
        expect(closing);
    }

    public void expectEnd() {
        if (!atEnd()) {
            throw expected("an operator or the end");
        }
    }

    public Node.Name name() {
        if (!peek().isName()) {
            throw expected("a variable");
        }
        Token token = take();
        return new Node.Name(token.start(), token.text(), token.kind() == TokenKind.QUOTED);
    }

    public int smallInteger(String what) {
        String text = peek().text();
        if (peek().kind() != TokenKind.NUMBER || text.length() > 6 || text.contains(".") || text.contains("e")) {
            throw expected(what);
        }
        return Integer.parseInt(take().text());
    }

    public InputError expected(String what) {
        Token found = peek();
        if (found.kind() == TokenKind.END) {
            return source.error(last.end(), "expected " + what + ", found the end");
        }
        String spelling = Typography.quote(source.text().substring(found.start(), found.end()));
        String hint = found.is(":=") && found.end() == found.start() + 1
                ? "; an equation is written with '=='"
                : found.kind() == TokenKind.NUMBER && last.kind() == TokenKind.NUMBER
                        ? "; write numbers without blanks between groups of digits"
                        : commaHint(source, found.start());
        return source.error(found.start(), "expected " + what + ", found " + spelling + hint);
    }

    /** Advice if a comma between digits stands at or just before the offset. */
    public static String commaHint(Source source, int offset) {
        String text = source.text();
        for (int comma = Math.max(1, offset - 1); comma <= offset && comma + 1 < text.length(); comma++) {
            if (text.charAt(comma) == ','
                    && Character.isDigit(text.charAt(comma - 1))
                    && Character.isDigit(text.charAt(comma + 1))) {
                return "; a comma cannot be part of a number: write 1.5 for a decimal, and 1500 without a separator";
            }
        }
        return "";
    }
}

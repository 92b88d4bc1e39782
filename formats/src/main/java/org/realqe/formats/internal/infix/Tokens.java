package org.realqe.formats.internal.infix;

import java.util.ArrayList;
import java.util.List;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;

/** A stream of tokens with lookahead, and the errors for finding the wrong one. */
final class Tokens {
    private final Source source;
    private final Lexer lexer;
    private final List<Token> ahead = new ArrayList<>();
    private Token last;
    private int brackets;

    Tokens(Source source, Dialect dialect, Warnings warnings, int from, int to) {
        this.source = source;
        this.lexer = new Lexer(source, dialect, warnings, from, to);
        this.last = new Token(TokenKind.END, "", from, from, false, false);
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int distance) {
        while (ahead.size() <= distance) {
            ahead.add(lexer.next());
        }
        return ahead.get(distance);
    }

    Token take() {
        peek();
        last = ahead.remove(0);
        if (last.kind() == TokenKind.SYMBOL && last.text().length() == 1) {
            brackets += "([{".contains(last.text()) ? 1 : ")]}".contains(last.text()) ? -1 : 0;
        }
        return last;
    }

    Token last() {
        return last;
    }

    boolean isInsideBrackets() {
        return brackets > 0;
    }

    boolean atEnd() {
        return peek().kind() == TokenKind.END;
    }

    boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            take();
        }
        return found;
    }

    Token expect(String symbol) {
        if (!peek().is(symbol)) {
            throw expected("'" + symbol + "'");
        }
        return take();
    }

    void close(Token opening) {
        String closing = opening.is("(") ? ")" : opening.is("[") ? "]" : opening.is("{") ? "}" : opening.text();
        if (atEnd()) {
            throw source.error(opening.start(), "this '" + opening.text() + "' is never closed");
        }
        expect(closing);
    }

    void expectEnd() {
        if (!atEnd()) {
            throw expected("an operator or the end");
        }
    }

    Node.Name name() {
        if (!peek().isName()) {
            throw expected("a variable");
        }
        Token token = take();
        return new Node.Name(token.start(), token.text(), token.kind() == TokenKind.QUOTED);
    }

    int smallInteger(String what) {
        String text = peek().text();
        if (peek().kind() != TokenKind.NUMBER || text.length() > 6 || text.contains(".") || text.contains("e")) {
            throw expected(what);
        }
        return Integer.parseInt(take().text());
    }

    InputError expected(String what) {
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
    static String commaHint(Source source, int offset) {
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

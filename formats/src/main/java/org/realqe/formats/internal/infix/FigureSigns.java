package org.realqe.formats.internal.infix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.logic.internal.Relation;

/** The signs of a geometry book, as calls of words: {@code ∠ABC}, {@code △ABC}, {@code l ⊥ m}, {@code a : b = 1 : 2}. */
final class FigureSigns {
    private final Parser parser;
    private final Tokens tokens;

    FigureSigns(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    /** The token for a character that only figures use. */
    static Optional<String> symbol(char c) {
        return Optional.ofNullable(
                switch (c) {
                    case '∠' -> "∠";
                    case '△', '∆', '▵' -> "△";
                    case '∥', '‖', '⫽' -> "//";
                    case '⟂' -> "false";
                    default -> null;
                });
    }

    static boolean isPrefix(Token token) {
        return token.is("∠") || token.is("△");
    }

    /** As in {@code sin A} and {@code angle ABC}, where no {@code and} can be missing. */
    static boolean isWordAndPoints(Token word, Token next) {
        return word.text().matches("[a-z_]{3,}")
                && (isPrefix(next) || Character.isUpperCase(next.text().charAt(0)));
    }

    /** The operand that comes next, if it is written with a sign or is a keyword in capitals, such as the side OR. */
    Optional<Node> operand() {
        Token token = tokens.peek();
        if (token.isWord("S") && tokens.peek(1).is("△")) {
            tokens.take();
            return operand().map(triangle -> Nodes.call(token.start(), "area", triangle));
        }
        if (isPrefix(token)) {
            tokens.take();
            List<Node> points = tokens.peek().is("(") ? parser.items(tokens.take()) : List.of(points());
            return Optional.of(new Node.Call(token.start(), token.is("∠") ? "angle" : "triangle", points));
        }
        return isCapitals(token) ? Optional.of(points()) : Optional.empty();
    }

    private boolean isCapitals(Token token) {
        return token.kind() == TokenKind.SYMBOL && parser.spelling(token).matches("[A-Z]{2,3}");
    }

    private Node points() {
        Token token = tokens.peek();
        if (isCapitals(token)) {
            return new Node.Name(token.start(), parser.spelling(tokens.take()), false);
        }
        if (!token.isName()) {
            throw tokens.expected("points, as in " + tokens.last().text() + "ABC");
        }
        return tokens.name();
    }

    /** The word for a sign between two operands. Before an operand, ⊥ is falsity. */
    Optional<String> relation(Token token) {
        if (token.is("false") && token.end() == token.start() + 1) {
            return Optional.of("perpendicular");
        }
        return token.is("//") ? Optional.of("parallel") : token.is("∈") ? Optional.of("on") : Optional.empty();
    }

    /** A statement whose first operand is read, and whose sign is next. */
    Node related(Node first, String word) {
        Token sign = tokens.take();
        Node statement = Nodes.call(sign.start(), word, first, parser.expression(Parser.SUM));
        if (relation(tokens.peek()).isPresent() || Parser.relation(tokens.peek()) != null) {
            throw parser.source.error(tokens.peek().start(), "write these as two statements, joined by 'and'");
        }
        return statement;
    }

    /** {@code a : b} is a quotient, and {@code a : b : c = p : q : r} says that a/p = b/q = c/r, which is not zero. */
    Node proportion(Node first) {
        int offset = tokens.peek().start();
        List<Node> left = terms(first);
        if (!tokens.accept("=")) {
            return quotient(left, offset);
        }
        List<Node> right = terms(parser.expression(Parser.SUM));
        if (Parser.relation(tokens.peek()) != null) {
            throw parser.source.error(tokens.peek().start(), "write these as two proportions, joined by 'and'");
        }
        if (right.size() == 1) {
            return Nodes.compare(quotient(left, offset), Relation.EQ, right.getFirst());
        }
        if (right.size() != left.size()) {
            throw parser.source.error(offset, "the two sides of a proportion need the same number of terms");
        }
        List<Node> shares = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            shares.add(Nodes.quotient(left.get(i), right.get(i)));
        }
        shares.add(Nodes.number(offset, 0));
        List<Relation> relations = new ArrayList<>(Collections.nCopies(left.size() - 1, Relation.EQ));
        relations.add(Relation.NE);
        return new Node.Comparison(offset, shares, relations);
    }

    private List<Node> terms(Node first) {
        List<Node> terms = new ArrayList<>(List.of(first));
        while (tokens.accept(":")) {
            terms.add(parser.expression(Parser.SUM));
        }
        return terms;
    }

    private Node quotient(List<Node> terms, int offset) {
        if (terms.size() > 2) {
            throw parser.source.error(offset, "a ratio of three or more terms can only equal another, as in 3 : 4 : 5");
        }
        return Nodes.quotient(terms.getFirst(), terms.getLast());
    }
}

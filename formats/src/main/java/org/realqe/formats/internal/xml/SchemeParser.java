package org.realqe.formats.internal.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Numerals;
import org.realqe.formats.internal.input.Source;

/** Reads the text of one element of a scheme: arithmetic, names such as {@code $A}, and calls in square brackets. */
final class SchemeParser {
    private static final int MAX_DEPTH = 200;
    private static final int MAX_DIGITS = 10_000;

    private final Source source;
    private final Element element;
    private final String text;
    private final Set<String> known;
    private int position;
    private int depth;

    SchemeParser(Source source, Element element, Set<String> known) {
        this.source = source;
        this.element = element;
        this.text = element.text();
        this.known = known;
        if (!element.children().isEmpty()) {
            throw source.error(element.children().get(0).offset(), "<" + element.name() + "> holds text only");
        }
    }

    /** Names to be declared, between commas. */
    List<Node.Name> names() {
        List<Node.Name> names = new ArrayList<>();
        while (peek() != 0) {
            names.add(name());
            accept(',');
        }
        return names;
    }

    Node expression() {
        Node node = sum();
        if (peek() != 0) {
            throw error("expected an operator or the end of <" + element.name() + ">");
        }
        return node;
    }

    private Node sum() {
        List<Node> terms = new ArrayList<>(List.of(product()));
        while (peek() == '+' || peek() == '-') {
            terms.add(product());
        }
        return terms.size() == 1
                ? terms.get(0)
                : new Node.Operation(terms.get(0).offset(), Operator.SUM, terms);
    }

    private Node product() {
        List<Node> factors = new ArrayList<>(List.of(signed()));
        while (peek() == '*' || peek() == '/') {
            int at = offset();
            boolean divides = text.charAt(position++) == '/';
            factors.add(divides ? new Node.Operation(at, Operator.RECIPROCAL, List.of(signed())) : signed());
        }
        return factors.size() == 1
                ? factors.get(0)
                : new Node.Operation(factors.get(0).offset(), Operator.PRODUCT, factors);
    }

    private Node signed() {
        if (++depth > MAX_DEPTH) {
            throw error("this is nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        int at = offset();
        Node node;
        if (accept('-')) {
            node = new Node.Operation(at, Operator.NEGATE, List.of(signed()));
        } else if (accept('+')) {
            node = signed();
        } else {
            node = primary();
            node = accept('^') ? new Node.Operation(at, Operator.POWER, List.of(node, signed())) : node;
        }
        depth--;
        return node;
    }

    private Node primary() {
        if (accept('(')) {
            Node inner = sum();
            expect(')');
            return inner;
        }
        if (isDigit(peek())) {
            return numeral();
        }
        Node.Name name = name();
        char close = accept('[') ? ']' : accept('(') ? ')' : 0;
        if (close == 0) {
            if (!known.contains(name.text())) {
                throw source.error(name.offset(), "undefined name " + name.text() + ": nothing before this defines it");
            }
            return name;
        }
        List<Node> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(','));
        expect(close);
        return new Node.Call(name.offset(), name.text(), arguments);
    }

    private Node numeral() {
        int at = offset();
        int from = position;
        skipDigits();
        if (text.startsWith(".", position)) {
            position++;
            skipDigits();
        }
        if (position - from > MAX_DIGITS) {
            throw source.error(at, "this number has more than " + MAX_DIGITS + " digits");
        }
        return new Node.Numeral(at, Numerals.parse(text.substring(from, position)));
    }

    private void skipDigits() {
        while (position < text.length() && isDigit(text.charAt(position))) {
            position++;
        }
    }

    private Node.Name name() {
        int at = offset();
        int from = position;
        if (peek() != '$' && !Character.isLetter(peek())) {
            throw error("expected a name or a number");
        }
        do {
            position++;
        } while (position < text.length()
                && (Character.isLetterOrDigit(text.charAt(position)) || text.charAt(position) == '_'));
        return new Node.Name(at, text.substring(from, position), true);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The next character that is not a space, or 0 at the end. */
    private char peek() {
        while (position < text.length()
                && (Character.isWhitespace(text.charAt(position)) || Character.isSpaceChar(text.charAt(position)))) {
            position++;
        }
        return position < text.length() ? text.charAt(position) : 0;
    }

    private boolean accept(char c) {
        boolean found = peek() == c;
        position += found ? 1 : 0;
        return found;
    }

    private void expect(char c) {
        if (!accept(c)) {
            throw error("expected '" + c + "'");
        }
    }

    private int offset() {
        peek();
        return element.textOffset() + position;
    }

    private InputError error(String message) {
        return source.error(offset(), message);
    }
}

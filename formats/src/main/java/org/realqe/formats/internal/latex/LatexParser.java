package org.realqe.formats.internal.latex;

import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.HandNotation;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.Parser;
import org.realqe.formats.internal.infix.TextParser;
import org.realqe.formats.internal.infix.Token;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.infix.TreeInterpreter;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Truth;

/** Formulas as LaTeX sets them, bare or between delimiters. Each display of a document is a problem. */
public final class LatexParser extends Parser {
    private static final List<String> FACTORS = List.of(
            "(", "{", "\\{", "|(", "√", "\\frac", "\\sqrt", "\\min", "\\max", "\\abs", "\\sign", "\\root", "\\crootof");

    private final HandNotation hand = new HandNotation(this, true);

    /** Whether a plain bar is open at this depth of brackets, so that the next one closes it. */
    private boolean inBars;

    /** For each depth of brackets, the last factor that stood after a wide space or a zero. */
    private final Map<Integer, Integer> wideProducts = new HashMap<>();

    private LatexParser(Source source, Warnings warnings, List<Token> all) {
        super(source, Dialect.LATEX, warnings, stream(all), 0);
    }

    private static Supplier<Token> stream(List<Token> all) {
        var rest = all.iterator();
        return () -> rest.hasNext() ? rest.next() : all.get(all.size() - 1);
    }

    public static List<Problem> read(Source source) {
        Warnings warnings = new Warnings(source);
        LatexParser parser = new LatexParser(source, warnings, DisplayRows.joined(LatexLexer.tokens(source, warnings)));
        List<Problem> problems = new ArrayList<>();
        TreeInterpreter interpreter = new TreeInterpreter(source, Dialect.LATEX, warnings);
        boolean more;
        do {
            Node node = parser.hand.whole();
            Token sign = parser.tokens.peek();
            more = sign.is(";") && !parser.spelling(sign).equals(";");
            if (!parser.tokens.accept(";") || !more) {
                parser.tokens.expectEnd();
            }
            problems.add(interpreter.problem(node).with(Truth.TRUE, Optional.empty(), warnings.drain()));
        } while (more && !parser.tokens.atEnd());
        return problems;
    }

    @Override
    protected int level(Token token) {
        if (token.is("∈") || token.is("∉")) {
            return RELATION;
        } else if (token.is("|")) {
            return !inBars && hand.opensBars() ? PRODUCT : 0;
        } else if (token.is("[")) {
            // It may also end an interval that is open on the right.
            Token next = tokens.peek(1);
            return next.kind() == TokenKind.END
                            || next.startsLine()
                            || (next.kind() == TokenKind.SYMBOL && !next.is("-") && !FACTORS.contains(next.text()))
                    ? 0
                    : PRODUCT;
        }
        return token.kind() == TokenKind.SYMBOL && FACTORS.contains(token.text()) ? PRODUCT : super.level(token);
    }

    @Override
    protected Node comparison(Node first) {
        return tokens.peek().is("∈") || tokens.peek().is("∉") ? hand.membership(first) : super.comparison(first);
    }

    @Override
    protected void juxtaposed(Node previous) {
        Token next = tokens.peek();
        if (next.startsLine()
                || (previous instanceof Node.Numeral numeral && numeral.value().signum() == 0)) {
            wideProducts.put(tokens.depth(), next.start());
        }
        if (Nodes.is(previous, Operator.RECIPROCAL)) {
            warnings.add(next.start(), TextParser.DIVISOR_ENDS);
        }
        if (previous instanceof Node.Numeral && next.is("\\frac") && isWholeFraction()) {
            throw source.error(
                    next.start(), "this may be a mixed number or a product; write + or \\cdot before the fraction");
        }
        boolean call = next.is("(") && !next.spaced() && previous instanceof Node.Name;
        if (call
                && tokens.peek(1).kind() != TokenKind.SYMBOL
                && (tokens.peek(2).is(")") || tokens.peek(2).is(","))) {
            throw source.error(
                    previous.offset(), "this looks like a function, which is not known; for a product write \\cdot");
        } else if (call && "fgh".contains(tokens.last().text())) {
            warnings.add(previous.offset(), "this is read as a product, not as a function");
        }
    }

    private boolean isWholeFraction() {
        return tokens.peek(1).kind() == TokenKind.NUMBER
                ? tokens.peek(1).text().length() > 1
                : tokens.peek(2).kind() == TokenKind.NUMBER
                        && tokens.peek(3).is("}")
                        && tokens.peek(5).kind() == TokenKind.NUMBER
                        && tokens.peek(6).is("}");
    }

    /** Without this check, {@code x > 0 \quad y > 0} would be a chain through a product. */
    @Override
    protected void chained(Token previous) {
        int wideProduct = wideProducts.getOrDefault(tokens.depth(), -1);
        if (wideProduct > previous.start()) {
            throw source.error(wideProduct, "write \\land here to join two comparisons, or \\cdot for a product");
        }
    }

    @Override
    protected Node primary() {
        Token token = tokens.peek();
        if (!token.is("(") && !token.is("[") && !token.is("{") && !token.is("\\{") && !token.is("|(")) {
            return super.primary();
        }
        boolean outer = inBars;
        inBars = false;
        tokens.take();
        Node inner;
        if (token.is("(")) {
            inner = hand.parenthesis(token);
        } else if (token.is("|(")) {
            inner = Nodes.call(token.start(), "abs", expression(SUM));
            tokens.expect(")|");
        } else if (token.is("{")) {
            inner = hand.conditions();
            inner = tokens.accept("\\over") ? Nodes.quotient(inner, expression(SUM)) : inner;
            tokens.close(token);
        } else {
            List<Node> items = items(token);
            if (items.isEmpty()) {
                throw source.error(token.start(), "there is nothing between these brackets");
            }
            inner = items.size() == 1 ? items.get(0) : new Operation(token.start(), Operator.LIST, items);
        }
        inBars = outer;
        return inner;
    }

    @Override
    protected Node special() {
        Token head = tokens.peek();
        int at = head.start();
        if (hand.atQuantifier()) {
            return hand.quantification();
        } else if (head.isName()) {
            if (head.isWord("ℝ")) {
                throw source.error(at, "the reals are a set, which may follow \\in");
            }
            return tokens.name();
        } else if (tokens.accept("|")) {
            boolean outer = inBars;
            inBars = true;
            Node inner = expression(SUM);
            inBars = outer;
            tokens.close(head);
            return Nodes.call(at, "abs", inner);
        } else if (head.kind() != TokenKind.SYMBOL || !head.text().startsWith("\\") || !FACTORS.contains(head.text())) {
            throw tokens.expected("a number, a name or '('");
        }
        enter(tokens.take());
        Node node = switch (head.text()) {
            case "\\frac" -> fraction(head);
            case "\\sqrt" -> radical(head);
            case "\\abs" -> Nodes.call(at, "abs", argument());
            case "\\sign" -> Nodes.sign(argument());
            case "\\root", "\\crootof" -> root(head);
            default -> extremum(head);
        };
        leave();
        return node;
    }

    /** What a command takes: a group, or else one digit or letter. */
    private Node argument() {
        Token token = tokens.peek();
        if (token.kind() == TokenKind.NUMBER && token.text().length() > 1) {
            throw source.error(token.start(), "TeX takes one digit only here; put the whole number in braces");
        }
        return primary();
    }

    private Node fraction(Token head) {
        Token digits = tokens.peek();
        if (digits.kind() == TokenKind.NUMBER
                && digits.text().length() == 2
                && !digits.text().contains(".")) {
            int both = tokens.smallInteger("two digits");
            return Nodes.quotient(number(digits.start(), both / 10), number(digits.start(), both % 10));
        }
        boolean differential = digits.is("{") && tokens.peek(1).isWord("d");
        Node top = argument();
        if (differential
                && tokens.peek().is("{")
                && tokens.peek(1).isWord("d")
                && tokens.peek(2).isName()) {
            throw source.error(
                    head.start(), "a derivative is not computed here; write it out, or \\cdot after a variable d");
        }
        return Nodes.quotient(top, argument());
    }

    private Node radical(Token head) {
        if (!tokens.peek().is("[")) {
            return Nodes.call(head.start(), "sqrt", argument());
        }
        Node degree = primary();
        return Nodes.call(head.start(), Nodes.SURD, argument(), degree);
    }

    private Node extremum(Token head) {
        if (tokens.peek().is("_")) {
            throw source.error(
                    head.start(),
                    "an extremum over a set is not a term; the commands 'minimize' and 'maximize' find one");
        }
        return new Call(head.start(), head.text().substring(1), arguments());
    }

    private List<Node> arguments() {
        if (!tokens.peek().is("(")
                && !tokens.peek().is("\\{")
                && !tokens.peek().is("{")
                && !tokens.peek().is("[")) {
            throw tokens.expected("the arguments in brackets");
        }
        return elements(primary());
    }

    /** {@code root_k(p)}, {@code root(p, x, k)}, and SymPy's {@code CRootOf(p, k)}, which counts from 0. */
    private Node root(Token head) {
        Node index = tokens.accept("_") ? argument() : null;
        List<Node> arguments = new ArrayList<>(arguments());
        if (index != null) {
            arguments.add(index);
        }
        if (head.is("\\root")) {
            return new Call(head.start(), "root", arguments);
        }
        List<Node.Name> variables = Nodes.freeNames(arguments.get(0), source);
        if (arguments.size() != 2 || variables.size() != 1 || !(arguments.get(1) instanceof Node.Numeral k)) {
            throw source.error(head.start(), "CRootOf takes a polynomial in one variable and a number from 0");
        }
        return Nodes.call(
                head.start(),
                Nodes.REPEATED_ROOT,
                arguments.get(0),
                variables.get(0),
                new Node.Numeral(k.offset(), k.value().add(1)));
    }
}

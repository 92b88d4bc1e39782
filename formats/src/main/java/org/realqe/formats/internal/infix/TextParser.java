package org.realqe.formats.internal.infix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** The native syntax. Offsets in its trees and errors are those of the whole source, also when it reads a slice. */
public final class TextParser extends Parser {
    /** The warning for a factor that stands beside a divisor. */
    public static final String DIVISOR_ENDS = "a/b c is read as (a/b)*c; write a/(b*c) to divide by both";

    /** Names known to be variables, so that {@code x(x + 1)} is a product and not a call. */
    private final Set<String> variables = new HashSet<>();

    private final boolean wholeFormula;
    private final HandNotation hand;

    /** For each depth of brackets and bars, the last factor that stood after a blank. */
    private final Map<Integer, Integer> spacedProducts = new HashMap<>();

    private int scientific = -1;
    private int bars;

    /** Whether {@code &} or {@code |} joins formulas. */
    private boolean python;

    private int infinity = -1;

    /** Present in the language of figures. */
    private Optional<FigureSigns> signs = Optional.empty();

    /** How many quantifiers are open. Within one, a colon is no sign of a ratio. */
    private int quantifiers;

    private TextParser(Source source, int from, int to, Warnings warnings, boolean wholeFormula) {
        super(
                source,
                Dialect.TEXT,
                warnings,
                wholeFormula
                        ? new Lexer(source, source.text(), Dialect.TEXT, warnings)
                        : new Lexer(source, Dialect.TEXT, warnings, from, to),
                from);
        this.hand = new HandNotation(this, wholeFormula);
        this.wholeFormula = wholeFormula;
    }

    /** The one expression, a formula or a term, between two offsets. */
    public static Node parse(Source source, int from, int to, Warnings warnings) {
        return new TextParser(source, from, to, warnings, false).whole();
    }

    private Node whole() {
        Node node = wholeFormula ? hand.whole() : expression();
        if (!tokens.accept(";")) {
            tokens.accept(".");
        }
        tokens.expectEnd();
        if (infinity >= 0 && python) {
            throw source.error(infinity, "write ∞ for infinity, or \"oo\" for a variable of that name");
        } else if (infinity >= 0) {
            warnings.add(infinity, "'oo' is read as a variable; for infinity write ∞, or read this as SymPy");
        }
        if (scientific >= 0 && (variables.contains("e") || variables.contains("E"))) {
            warnings.add(scientific, "the e of this number is read as a power of ten; write *e for the variable");
        }
        return node;
    }

    /** The expressions, separated by commas, between two offsets; none if the slice is blank. They may have {@link FigureSigns}. */
    public static List<Node> parseList(Source source, int from, int to, Warnings warnings) {
        TextParser parser = new TextParser(source, from, to, warnings, false);
        parser.signs = Optional.of(new FigureSigns(parser));
        List<Node> nodes = new ArrayList<>();
        if (!parser.tokens.atEnd()) {
            do {
                nodes.add(parser.expression());
            } while (parser.tokens.accept(","));
        }
        parser.tokens.expectEnd();
        return nodes;
    }

    public static List<Problem> read(Source source) {
        Warnings warnings = new Warnings(source);
        Node node = new TextParser(source, 0, source.text().length(), warnings, true).whole();
        Problem problem = new TreeInterpreter(source, Dialect.TEXT, warnings).problem(node);
        return List.of(problem.with(Truth.TRUE, Optional.empty(), warnings.drain()));
    }

    /** Reads a term, as the problem that says that a variable is equal to it. */
    public static Problem readTerm(Source source, Variable value) {
        Warnings warnings = new Warnings(source);
        Node term = new TextParser(source, 0, source.text().length(), warnings, true).whole();
        Node name = new Node.Name(0, value.name(), true);
        return new TreeInterpreter(source, Dialect.TEXT, warnings)
                .problem(new Node.Comparison(term.offset(), List.of(name, term), List.of(Relation.EQ)))
                .with(Truth.TRUE, Optional.empty(), warnings.drain());
    }

    @Override
    protected boolean ownsFunctions() {
        return wholeFormula;
    }

    @Override
    protected Node special() {
        Token token = tokens.peek();
        if (hand.atQuantifier()) {
            quantifiers++;
            Node quantified = hand.quantification();
            quantifiers--;
            return quantified;
        }
        Optional<Node> figure = signs.flatMap(FigureSigns::operand);
        if (figure.isPresent()) {
            return figure.get();
        }
        if (tokens.accept("|")) {
            bars++;
            Node inner = expression(SUM);
            bars--;
            tokens.close(token);
            return new Node.Call(token.start(), "abs", List.of(inner));
        }
        if (!token.isName()) {
            throw tokens.expected("a number, a name or '('");
        }
        Node.Name name = tokens.name();
        Token next = tokens.peek();
        boolean function =
                NameRules.isFunction(name.text()) || (!wholeFormula && NameRules.isTranscendental(name.text()));
        if (function && token.kind() == TokenKind.NAME && name.text().length() > 2 && next.kind() == TokenKind.NUMBER) {
            throw source.error(
                    token.start(),
                    "write the argument of '" + name.text() + "' in brackets, as in " + name.text() + "(" + next.text()
                            + "...)");
        }
        if (token.kind() == TokenKind.QUOTED
                || !next.is("(")
                || next.startsLine()
                || variables.contains(name.text())
                || isFactor(token)) {
            noteVariable(name);
            infinity = token.isWord("oo") && wholeFormula ? token.start() : infinity;
            return name;
        }
        List<Node> arguments = items(tokens.take());
        for (int i = 1; arguments.size() > 2 && i < arguments.size(); i++) {
            String hint = Tokens.commaHint(source, arguments.get(i).offset());
            if (!hint.isEmpty()
                    && source.text()
                            .startsWith(", ", arguments.get(i == 1 ? 2 : 1).offset() - 2)) {
                warnings.add(arguments.get(i).offset() - 1, "this comma separates two arguments" + hint);
            }
        }
        return new Node.Call(token.start(), token.text(), arguments);
    }

    /** A letter, a blank and a bracket that holds more than a name, as in {@code a (b + 1)}, are a product. */
    private boolean isFactor(Token name) {
        return wholeFormula
                && name.text().length() == 1
                && tokens.peek().spaced()
                && !"fgh".contains(name.text())
                && !tokens.peek(2).is(")");
    }

    /** A slice belongs to a larger language, whose functions may share a name with a variable. */
    @Override
    protected void noteVariable(Node.Name name) {
        if (wholeFormula && !NameRules.isFunction(name.text())) {
            variables.add(name.text());
        }
    }

    @Override
    protected Node suffix(Node operand) {
        if (tokens.last().kind() == TokenKind.NUMBER && tokens.last().text().contains("e")) {
            scientific = operand.offset();
        }
        Node node = operand;
        for (int count = 0; tokens.peek().is(".") && isMember(tokens.peek(), tokens.peek(1)); count++) {
            Token dot = tokens.take();
            if (count == 8) {
                throw source.error(dot.start(), "too many members in a row");
            }
            node = new Node.Member(node.offset(), node, tokens.take().text());
        }
        return node;
    }

    private static boolean isMember(Token dot, Token next) {
        return !dot.spaced() && !next.spaced() && next.kind() == TokenKind.NAME;
    }

    @Override
    protected void juxtaposed(Node previous) {
        Token next = tokens.peek();
        if (next.startsLine()) {
            throw source.error(next.start(), "an operator such as 'and' or '*' is missing before this line");
        }
        if (next.spaced() && !(signs.isPresent() && FigureSigns.isWordAndPoints(tokens.last(), next))) {
            spacedProducts.put(tokens.depth() + bars, next.start());
        }
        if (previous instanceof Node.Operation inverse && inverse.operator() == Operator.RECIPROCAL) {
            // A larger language may read two names as a word and its argument, so it warns of those itself.
            boolean names = next.kind() == TokenKind.NAME
                    && inverse.operands().get(0) instanceof Node.Name name
                    && !name.quoted();
            if (wholeFormula || !names) {
                warnings.add(next.start(), DIVISOR_ENDS);
            }
        }
    }

    /** Without this check, a forgotten {@code and} would make {@code x > 0 y > 0} a chain through {@code 0*y}. */
    @Override
    protected void chained(Token previous) {
        int spacedProduct = spacedProducts.getOrDefault(tokens.depth() + bars, -1);
        if (spacedProduct > previous.start()) {
            throw source.error(spacedProduct, "write 'and' here to join two comparisons, or '*' for a product");
        }
    }

    @Override
    protected Node primary() {
        Token token = tokens.peek();
        if (wholeFormula && tokens.accept("(")) {
            return hand.parenthesis(token);
        }
        if (wholeFormula && tokens.accept("{")) {
            Node inner = hand.conditions();
            tokens.close(token);
            return inner;
        }
        return super.primary();
    }

    @Override
    protected int level(Token token) {
        if (!wholeFormula) {
            if (atProportion(token) || signs.flatMap(s -> s.relation(token)).isPresent()) {
                return RELATION;
            }
            return FigureSigns.isPrefix(token) ? PRODUCT : super.level(token);
        }
        if (token.is("&") || (token.is("|") && bars == 0)) {
            boolean factor = token.is("|") && hand.opensBars();
            python |= !factor;
            return factor ? PRODUCT : token.is("&") ? AND : OR;
        }
        return atMembership(token) ? RELATION : super.level(token);
    }

    private boolean atProportion(Token token) {
        return signs.isPresent() && quantifiers == 0 && token.is(":");
    }

    /** A variable may be called {@code in}, and is then a factor. */
    private boolean atMembership(Token token) {
        if (!token.isWord("in") || variables.contains("in")) {
            return token.is("∈") || token.is("∉");
        }
        Token next = tokens.peek(1);
        return Binders.isOpening(next)
                || next.is("]")
                || (Ranges.isReals(next) && super.level(tokens.peek(2)) < RELATION);
    }

    @Override
    protected Node comparison(Node first) {
        Optional<String> word = signs.flatMap(s -> s.relation(tokens.peek()));
        if (word.isPresent() || atProportion(tokens.peek())) {
            FigureSigns figure = signs.orElseThrow();
            return word.isPresent() ? figure.related(first, word.get()) : figure.proportion(first);
        }
        return atMembership(tokens.peek()) ? hand.membership(first) : super.comparison(first);
    }
}

package org.realqe.formats.internal.infix;

import static org.realqe.formats.internal.infix.Nodes.number;
import static org.realqe.formats.internal.infix.Nodes.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.Numerals;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Relation;

/**
 * Precedence climbing over the operators that all infix syntaxes share. A subclass reads what begins with a name or a
 * sign of its own. Long sums and conjunctions become one node, so only nesting uses the stack.
 */
public abstract class Parser {
    public static final int MAX_NESTING = 1000;

    protected static final int IFF = 1;
    protected static final int IMPLIES = 2;
    protected static final int OR = 3;
    protected static final int AND = 4;
    protected static final int RELATION = 5;
    protected static final int SUM = 6;
    protected static final int PRODUCT = 7;

    protected final Source source;
    protected final Dialect dialect;
    protected final Warnings warnings;
    protected final Tokens tokens;
    private int nesting;

    /** While the bound of a quantifier is read, the depth of brackets at which it stands. */
    private int boundDepth = Integer.MIN_VALUE;

    protected Parser(Source source, Dialect dialect, Warnings warnings, Supplier<Token> lexer, int from) {
        this.source = source;
        this.dialect = dialect;
        this.warnings = warnings;
        this.tokens = new Tokens(source, lexer, from);
    }

    /** An operand that is not a number, a truth value or a parenthesis. */
    protected abstract Node special();

    /** What the syntax lets follow an operand, more tightly than any operator. */
    protected Node suffix(Node operand) {
        return operand;
    }

    /** Whether the next token belongs to another statement. */
    protected boolean atStatementEnd() {
        return false;
    }

    /** A comparison whose first operand is read, and whose relation is next. */
    protected Node comparison(Node first) {
        Relation only = relation(tokens.peek());
        if (only != null && dialect.isBracketed() && tokens.peek(1).is("_root_")) {
            return indexedRoot(first, only);
        }
        int offset = tokens.peek().start();
        List<Node> operands = new ArrayList<>(List.of(first));
        List<Relation> relations = new ArrayList<>();
        for (Relation next = relation(tokens.peek());
                next != null && !atStatementEnd();
                next = relation(tokens.peek())) {
            Token sign = tokens.take();
            relations.add(next);
            operands.add(expression(SUM));
            if (relation(tokens.peek()) != null) {
                chained(sign);
            }
        }
        return new Node.Comparison(offset, operands, relations);
    }

    /** {@code x < _root_2 p}, in the syntaxes of QEPCAD and Tarski. */
    private Node indexedRoot(Node variable, Relation relation) {
        tokens.take();
        int offset = tokens.take().start();
        int sign = tokens.accept("-") ? -1 : 1;
        Node index = new Node.Numeral(offset, new BigFraction(sign * tokens.smallInteger("the number of a root")));
        Node comparison = new Node.Comparison(offset, List.of(variable, expression(SUM)), List.of(relation));
        return new Node.Call(offset, Nodes.INDEXED_ROOT, List.of(comparison, index));
    }

    /** Called when a further relation follows the operand after this one. */
    protected void chained(Token previous) {}

    /** Called before a factor that follows another with no sign between them. */
    protected void juxtaposed(Node previous) {}

    /** Called for a name that a quantifier binds. */
    protected void noteVariable(Node.Name name) {}

    protected Node expression() {
        return expression(IFF);
    }

    /** A comparison that the body of its quantifier may follow with no sign between them. */
    protected final Node bound() {
        int outer = boundDepth;
        boundDepth = tokens.depth();
        Node bound = expression(RELATION);
        boundDepth = outer;
        return bound;
    }

    /** The token as it is typed. */
    protected final String spelling(Token token) {
        return source.text().substring(token.start(), token.end());
    }

    protected final Node expression(int loosest) {
        return continued(operand(), loosest);
    }

    /** The expression that begins with an operand already read. */
    protected final Node continued(Node first, int loosest) {
        Node left = first;
        for (int level = level(); level >= loosest; level = level()) {
            left = switch (level) {
                case IFF, IMPLIES -> arrow(left, level);
                case OR -> series(left, Operator.OR, level);
                case AND -> series(left, Operator.AND, level);
                case RELATION -> comparison(left);
                case SUM -> series(left, Operator.SUM, level);
                default -> product(left);
            };
        }
        return left;
    }

    /** Expressions separated by commas, up to the bracket that closes the one just taken. */
    protected List<Node> items(Token opening) {
        List<Node> items = new ArrayList<>();
        if (!tokens.peek().is(")")
                && !tokens.peek().is("]")
                && !tokens.peek().is("}")
                && !tokens.peek().is("\\}")) {
            do {
                items.add(expression());
            } while (tokens.accept(",") && !(dialect == Dialect.SYMPY && Binders.isClosing(tokens.peek())));
        }
        tokens.close(opening);
        return items;
    }

    final boolean atConnective() {
        return level() >= IFF && level() <= AND;
    }

    private int level() {
        if (atStatementEnd()) {
            return 0;
        }
        Token token = tokens.peek();
        int level = level(token);
        boolean beside = level == PRODUCT && !token.is("*") && !token.is("/");
        return beside
                        && tokens.depth() == boundDepth
                        && (token.spaced() || token.is("(") || token.is("[") || token.is("|"))
                ? 0
                : level;
    }

    /** How tightly the next token binds to what is before it; 0 if it does not. */
    protected int level(Token token) {
        if (token.kind() != TokenKind.SYMBOL) {
            boolean factor = token.kind() == TokenKind.NUMBER
                    ? dialect != Dialect.TEXT && tokens.last().kind() != TokenKind.NUMBER
                    : token.isName();
            boolean afterNumber = tokens.last().kind() == TokenKind.NUMBER;
            boolean afterFormula = dialect.isBracketed() && tokens.last().is("]");
            return factor && !afterFormula && (dialect.multipliesByJuxtaposition() || (afterNumber && !token.spaced()))
                    ? PRODUCT
                    : 0;
        }
        return switch (token.text()) {
            case "<->" -> IFF;
            case "->", "<-" -> IMPLIES;
            case "or" -> OR;
            case "and" -> AND;
            case "=", "!=", "<", "<=", ">", ">=" -> RELATION;
            case "∈" -> dialect == Dialect.MATHEMATICA ? RELATION : 0;
            case "+", "-" -> SUM;
            case "*", "/" -> PRODUCT;
            case "(", "√", "∛", "∜" -> dialect.multipliesByJuxtaposition() ? PRODUCT : 0;
            default -> 0;
        };
    }

    /** Other systems disagree on how arrows group, so there a mixture needs brackets. */
    private Node arrow(Node left, int level) {
        Token arrow = tokens.take();
        enter(arrow);
        Node right = expression(dialect == Dialect.TEXT ? level : OR);
        nesting--;
        if (dialect != Dialect.TEXT && (level() == IFF || level() == IMPLIES)) {
            throw source.error(tokens.peek().start(), "add brackets to show how these implications group");
        }
        return arrow.is("<-")
                ? operation(arrow.start(), Operator.IMPLIES, right, left)
                : operation(arrow.start(), level == IFF ? Operator.IFF : Operator.IMPLIES, left, right);
    }

    private Node series(Node first, Operator operator, int level) {
        List<Node> operands = new ArrayList<>(List.of(first));
        while (level() == level) {
            Token sign = tokens.take();
            Node operand = expression(level + 1);
            operands.add(sign.is("-") ? operation(sign.start(), Operator.NEGATE, operand) : operand);
        }
        return new Operation(first.offset(), operator, operands);
    }

    private Node product(Node first) {
        List<Node> factors = new ArrayList<>(List.of(first));
        while (level() == PRODUCT) {
            Token sign = tokens.peek();
            if (!tokens.accept("*") && !tokens.accept("/")) {
                juxtaposed(factors.get(factors.size() - 1));
                warnOfBareFunction(tokens.last(), sign);
            }
            Node factor = operand();
            factors.add(sign.is("/") ? operation(sign.start(), Operator.RECIPROCAL, factor) : factor);
        }
        return new Operation(first.offset(), Operator.PRODUCT, factors);
    }

    /** Whether {@code min}, {@code max} and {@code root} are this parser's to judge, and not a larger language's. */
    protected boolean ownsFunctions() {
        return !dialect.isBracketed();
    }

    /** Those three may be variables, so {@code max x} is a product. */
    private void warnOfBareFunction(Token word, Token next) {
        if (word.kind() == TokenKind.NAME && next.isName() && NameRules.isFunction(word.text()) && ownsFunctions()) {
            warnings.add(
                    word.start(),
                    Typography.quote(word.text() + " " + next.text()) + " is read as the product " + word.text() + "*"
                            + next.text() + "; for the function write "
                            + dialect.call(word.text(), next.text() + ", ..."));
        }
    }

    /** Prefix operators, then a primary with its powers. */
    protected final Node operand() {
        Token token = tokens.peek();
        enter(token);
        Node node;
        if (tokens.accept("-")) {
            node = operation(token.start(), Operator.NEGATE, operand());
        } else if (tokens.accept("+")) {
            node = operation(token.start(), Operator.SUM, operand());
        } else if (tokens.accept("not")) {
            node = operation(token.start(), Operator.NOT, expression(RELATION));
        } else if (tokens.accept("√")) {
            node = new Node.Call(token.start(), "sqrt", List.of(operand()));
        } else if (tokens.accept("∛") || tokens.accept("∜")) {
            node = Nodes.call(token.start(), Nodes.SURD, operand(), number(token.start(), token.is("∛") ? 3 : 4));
        } else {
            node = powers(suffix(primary()));
        }
        nesting--;
        return node;
    }

    private Node powers(Node base) {
        Token sign = tokens.peek();
        if (sign.kind() == TokenKind.SUPERSCRIPT) {
            return operation(sign.start(), Operator.POWER, base, numeral(tokens.take()));
        }
        if (atStatementEnd() || !tokens.accept("^")) {
            return base;
        }
        boolean bracketed = Binders.isOpening(tokens.peek());
        Node exponent = operand();
        boolean rightToLeft = dialect == Dialect.TEXT || dialect == Dialect.MATHEMATICA || dialect == Dialect.SYMPY;
        if (!bracketed && !rightToLeft && exponent instanceof Operation inner && inner.operator() == Operator.POWER) {
            throw source.error(exponent.offset(), "add parentheses to show how these powers group");
        }
        return operation(sign.start(), Operator.POWER, base, exponent);
    }

    /** An operand without signs before it, and without what {@link #suffix} reads. */
    protected Node primary() {
        Token token = tokens.peek();
        if (token.kind() == TokenKind.NUMBER) {
            return numeral(tokens.take());
        }
        if (tokens.accept("true") || tokens.accept("false")) {
            return new Node.TruthValue(token.start(), token.is("true"));
        }
        if (tokens.accept("∞")) {
            return Nodes.call(token.start(), Nodes.INFINITY);
        }
        if (token.is("(") || (token.is("[") && (dialect.isBracketed() || dialect == Dialect.TEXT))) {
            List<Node> items = items(tokens.take());
            if (items.isEmpty()) {
                throw source.error(token.start(), "there is nothing between these brackets");
            }
            return items.size() == 1 ? items.get(0) : new Operation(token.start(), Operator.LIST, items);
        }
        return special();
    }

    private Node numeral(Token token) {
        try {
            BigFraction value = Numerals.parse(token.text());
            return new Node.Numeral(token.start(), value);
        } catch (LimitExceeded limit) {
            throw source.error(token.start(), String.valueOf(limit.getMessage()));
        }
    }

    protected final void leave() {
        nesting--;
    }

    /** Counts a level of nesting, until {@link #leave}. */
    protected final void enter(Token token) {
        if (++nesting > MAX_NESTING) {
            throw source.error(token.start(), "this is nested deeper than the limit of " + MAX_NESTING + " levels");
        }
    }

    protected static @Nullable Relation relation(Token token) {
        return switch (token.kind() == TokenKind.SYMBOL ? token.text() : "") {
            case "=" -> Relation.EQ;
            case "!=" -> Relation.NE;
            case "<" -> Relation.LT;
            case "<=" -> Relation.LE;
            case ">" -> Relation.GT;
            case ">=" -> Relation.GE;
            default -> null;
        };
    }
}

package org.realqe.formats.internal.infix;

import static org.realqe.formats.internal.infix.Nodes.compare;
import static org.realqe.formats.internal.infix.Nodes.operation;
import static org.realqe.formats.internal.infix.Nodes.shared;

import java.util.ArrayList;
import java.util.List;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.InputError;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/**
 * Reads a quantifier as people write it, up to its body: {@code ∀x, y > 0}, {@code ∃x ∈ [0, 1]}, {@code ∀ 0 < x < 1}. A
 * comma may stand between variables or before the body, so some choices look ahead.
 */
final class Binders {
    private static final int LOOKAHEAD = 200;

    private final Parser parser;
    private final Tokens tokens;
    private final Ranges ranges;

    /** A quantifier with its variables and the conditions that bound them. */
    record Binder(Token word, boolean unique, List<Node.Name> names, List<Node> bounds) {
        Node around(Node body) {
            int at = word.start();
            List<Node> parts = new ArrayList<>(bounds);
            if (word.is("forall")) {
                Node bound = new Operation(at, Operator.AND, parts);
                Node matrix = parts.isEmpty() ? body : operation(at, Operator.IMPLIES, bound, body);
                return new Node.Quantification(at, Quantifier.FORALL, names, matrix);
            }
            parts.add(body);
            Node matrix = parts.size() == 1 ? body : new Operation(at, Operator.AND, parts);
            Node some = new Node.Quantification(at, Quantifier.EXISTS, names, unique ? alone(shared(matrix)) : matrix);
            return word.is("∄") ? operation(at, Operator.NOT, some) : some;
        }

        /** The matrix holds here, and wherever it holds the variables equal copies of their present values. */
        private Node alone(Node matrix) {
            int at = word.start();
            List<Node.Name> copies = new ArrayList<>();
            List<Node> equations = new ArrayList<>();
            for (Node.Name name : names) {
                copies.add(new Node.Name(at, name.text() + "%copy", true));
                equations.add(compare(name, Relation.EQ, copies.get(copies.size() - 1)));
            }
            Node same = new Operation(at, Operator.AND, equations);
            Node only = new Node.Quantification(
                    at, Quantifier.FORALL, names, operation(at, Operator.IMPLIES, matrix, same));
            return operation(
                    at,
                    Operator.AND,
                    matrix,
                    new Node.Quantification(at, Quantifier.EXISTS, copies, operation(at, Operator.AND, same, only)));
        }

        boolean binds(Token name) {
            for (Node.Name bound : names) {
                if (bound.text().equals(name.text())) {
                    return true;
                }
            }
            return false;
        }
    }

    Binders(Parser parser, Ranges ranges) {
        this.parser = parser;
        this.tokens = parser.tokens;
        this.ranges = ranges;
    }

    static boolean isQuantifier(Token token) {
        return token.is("exists") || token.is("forall") || token.is("∄");
    }

    boolean isMembership(int distance) {
        Token token = tokens.peek(distance);
        Token next = tokens.peek(distance + 1);
        return token.is("∈")
                || token.is("∉")
                || (token.isWord("in") && (next.isName() || isOpening(next) || next.is("]")));
    }

    boolean isSuchThat(int distance) {
        Token token = tokens.peek(distance);
        Token next = tokens.peek(distance + 1);
        return token.is("such that")
                || ((token.isWord("with") || token.isWord("where")) && !next.is(":") && !next.is(","));
    }

    /** Reads the quantifier. If it follows its formula, no body can come after a comma. */
    Binder binder(boolean trailing) {
        Token word = tokens.take();
        boolean unique = word.is("exists")
                && tokens.peek().is("not")
                && parser.spelling(tokens.peek()).equals("!");
        if (unique) {
            tokens.take();
        }
        Binder binder = new Binder(word, unique, new ArrayList<>(), new ArrayList<>());
        List<Node> unbounded = new ArrayList<>();
        // TeX may set the variables below the sign.
        boolean below = tokens.accept("_") && tokens.accept("{");
        do {
            segment(binder, unbounded);
        } while (continues(binder, trailing || below));
        if (below) {
            tokens.expect("}");
        }
        return binder;
    }

    private void segment(Binder binder, List<Node> unbounded) {
        int tuple = afterTuple(0);
        Token first = tokens.peek();
        boolean compared = Parser.relation(tokens.peek(1)) != null;
        boolean named = first.isName() && !compared && (binder.names.isEmpty() || afterNames(0) > 0);
        if (tuple > 0 || named) {
            for (int length = tuple > 0 ? tuple : Math.max(1, afterNames(0)); length > 0; length--) {
                if (tokens.peek().isName()) {
                    unbounded.add(bind(binder, tokens.name()));
                } else {
                    tokens.take();
                }
            }
            if (isMembership(0)) {
                binder.bounds.add(ranges.membership(unbounded));
                unbounded.clear();
            }
            return;
        }
        if (!first.isName() && first.kind() != TokenKind.NUMBER && !first.is("-") && binder.names.isEmpty()) {
            throw tokens.expected("a variable");
        }
        if (first.isName()
                && !compared
                && !binder.binds(first)
                && tokens.peek(1).isName()) {
            unbounded.add(bind(binder, tokens.name()));
            return;
        }
        Node bound = parser.bound();
        if (!(bound instanceof Node.Comparison chain)) {
            throw parser.source.error(first.start(), "expected a variable, or a bound such as x > 0");
        }
        compared(binder, unbounded, chain, first.isName() && compared && !binder.binds(first));
        unbounded.clear();
    }

    /** {@code x, y > 0} bounds both, {@code a < x < b} binds what is inside, and any other comparison binds nothing. */
    private void compared(Binder binder, List<Node> unbounded, Node.Comparison chain, boolean newName) {
        List<Node> sides = chain.operands();
        if (sides.size() == 2 && newName && sides.get(0) instanceof Node.Name name) {
            for (Node.Name used : Nodes.freeNames(sides.get(1), parser.source)) {
                for (Node earlier : unbounded) {
                    if (earlier instanceof Node.Name other && other.text().equals(used.text())) {
                        throw unclear(chain);
                    }
                }
            }
            unbounded.add(bind(binder, name));
            Node limit = shared(sides.get(1));
            for (Node variable : unbounded) {
                binder.bounds.add(compare(variable, chain.relations().get(0), limit));
            }
            return;
        }
        if (newName && sides.get(sides.size() - 1) instanceof Node.Numeral) {
            throw unclear(chain);
        }
        for (Node inner : sides.subList(1, sides.size() - 1)) {
            if (inner instanceof Node.Name name && unbounded.isEmpty()) {
                bind(binder, name);
            }
        }
        if (binder.names.isEmpty()) {
            throw unclear(chain);
        }
        binder.bounds.add(chain);
    }

    private InputError unclear(Node bound) {
        return parser.source.error(
                bound.offset(),
                "it is unclear which variables this quantifies; list them, and put the bound after ':'");
    }

    private Node bind(Binder binder, Node.Name name) {
        parser.noteVariable(name);
        binder.names.add(name);
        return name;
    }

    private boolean continues(Binder binder, boolean trailing) {
        Token next = tokens.peek();
        if (next.is(",")) {
            Token after = tokens.peek(1);
            boolean more = !isQuantifier(after)
                    && (trailing
                            || afterNames(1) > 0
                            || afterTuple(1) > 0
                            || endsBeforeBody(1, after.isName() && !binder.binds(after) && isBounded(1)));
            return more && tokens.accept(",");
        }
        return next.isName()
                && !isSuchThat(0)
                && (afterNames(0) > 0 || (binder.bounds.isEmpty() && !binder.binds(next) && endsBeforeBody(0, false)));
    }

    private boolean isBounded(int distance) {
        return Parser.relation(tokens.peek(distance + 1)) != null;
    }

    /** The distance past a run of names, if what follows shows that they are no factors of a product; else 0. */
    private int afterNames(int from) {
        int end = from;
        while (tokens.peek(end).isName() && (end == from || !(isMembership(end) || isSuchThat(end)))) {
            end++;
            if (parser.dialect == Dialect.LATEX
                    && tokens.peek(end).startsLine()
                    && Parser.relation(tokens.peek(end)) == null) {
                return end;
            }
        }
        Token next = tokens.peek(end);
        boolean ends = next.is(",")
                || next.is(":")
                || next.is(".")
                || next.is(")")
                || next.is("}")
                || next.is("not")
                || next.kind() == TokenKind.END
                || isQuantifier(next)
                || isMembership(end)
                || isSuchThat(end)
                || (isOpening(next) && (parser.dialect != Dialect.LATEX || holdsRelation(end)));
        return end > from && ends ? end : 0;
    }

    /** The distance past bracketed names, such as {@code (x, y)}; else 0. */
    int afterTuple(int from) {
        if (!isOpening(tokens.peek(from))) {
            return 0;
        }
        int end = from;
        while (tokens.peek(end + 1).isName() && (end == from || tokens.peek(end).is(","))) {
            end += 2;
        }
        return end > from && isClosing(tokens.peek(end)) ? end + 1 : 0;
    }

    /** Whether a sign that ends a quantifier comes before any that belongs to a body. */
    boolean endsBeforeBody(int from, boolean orComma) {
        int depth = 0;
        boolean related = false;
        for (int i = from; i < from + LOOKAHEAD && tokens.peek(i).kind() != TokenKind.END; i++) {
            Token token = tokens.peek(i);
            Token before = tokens.peek(Math.max(from, i - 1));
            if (depth == 0) {
                if (isConnective(token)) {
                    return false;
                } else if (isClosing(token)) {
                    Token next = tokens.peek(i + 1);
                    return isOpening(next) || next.isName() || next.is("not") || next.is(":") || isQuantifier(next);
                }
                boolean afterBound = related && (before.kind() != TokenKind.SYMBOL || isClosing(before));
                boolean gap = parser.dialect == Dialect.LATEX && token.startsLine() && token.isName();
                if (token.is(":")
                        || (token.is(".") && tokens.peek(i + 1).kind() != TokenKind.END)
                        || (token.is(",") && orComma)
                        || (isQuantifier(token) && (orComma || !before.is(",")))
                        || isSuchThat(i)
                        || (afterBound && (gap || (isOpening(token) && holdsRelation(i))))) {
                    return true;
                }
                related |= Parser.relation(token) != null;
            }
            depth += isOpening(token) ? 1 : isClosing(token) ? -1 : 0;
        }
        return false;
    }

    private boolean holdsRelation(int opening) {
        int depth = 0;
        for (int i = opening; i < opening + LOOKAHEAD && (depth > 0 || i == opening); i++) {
            Token token = tokens.peek(i);
            if (Parser.relation(token) != null || token.is("∈")) {
                return true;
            }
            depth += isOpening(token) ? 1 : isClosing(token) ? -1 : 0;
        }
        return false;
    }

    static boolean isConnective(Token token) {
        return token.is("and") || token.is("or") || token.is("->") || token.is("<-") || token.is("<->");
    }

    static boolean isOpening(Token token) {
        return token.is("(") || token.is("[") || token.is("{") || token.is("\\{");
    }

    static boolean isClosing(Token token) {
        return token.is(")") || token.is("]") || token.is("}") || token.is("\\}");
    }
}
